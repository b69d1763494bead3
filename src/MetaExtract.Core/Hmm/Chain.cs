namespace MetaExtract.Hmm;

/// <summary>A state of the lattice. In a second-order chain several stand for one label.</summary>
/// <param name="Before">
/// The label of the token before; the number of labels at the start of a sequence; or <see cref="Any"/>.
/// </param>
/// <param name="Closes">
/// The next token has another label, or there is none. Only a chain with edges tells this apart.
/// </param>
internal readonly record struct State(int Label, int Before = State.Any, bool Closes = false)
{
    public const int Any = -1;

    /// <summary>A token is alone in its field, first, last, or inside.</summary>
    public const int Places = 4;

    /// <summary>The state's row of the emissions. With edges a label has a row for each place in a field.</summary>
    public int Row(bool edges) => edges ? (Label * Places) + (Before == Label ? 2 : 0) + (Closes ? 0 : 1) : Label;
}

/// <summary>The hidden Markov chain.</summary>
/// <param name="Moves">
/// For each state, the probability of each next state and, if the chain has an end, lastly of ending.
/// </param>
/// <param name="Visits">
/// How often each state was met in training: its weight when states are pooled into labels.
/// </param>
internal sealed record Chain(State[] States, double[] Start, double[][] Moves, double[] Visits)
{
    /// <summary>The visits of a state that was never met, so that it still counts among others like it.</summary>
    public const double Unvisited = 1e-20;

    public bool HasEnd => Moves[0].Length > States.Length;

    public bool HasEdges => States.Any(state => state.Closes);

    /// <summary>A chain whose states are the labels.</summary>
    public static Chain FirstOrder(double[] start, double[][] moves) =>
        new([.. start.Select((_, label) => new State(label))], start, moves, new double[start.Length]);

    /// <summary>Adds up a row over the states into a row over the labels. The end stays last.</summary>
    public double[] ByLabel(double[] row, int labels)
    {
        var sums = new double[labels + row.Length - States.Length];
        for (var state = 0; state < row.Length; state++)
        {
            sums[state < States.Length ? States[state].Label : labels] += row[state];
        }

        return sums;
    }

    /// <summary>The mean of some states' rows, weighted by their visits; null if no state is such.</summary>
    public double[]? Pool(Func<State, bool> such, Func<int, double[]> row)
    {
        int[] states = [.. Enumerable.Range(0, States.Length).Where(state => such(States[state]))];
        var weights = states.Any(state => Visits[state] > 0)
            ? Distribution.Normalise([.. states.Select(state => Visits[state])])
            : Distribution.Uniform(states.Length);
        double[]? mean = null;
        foreach (var (values, weight) in states.Select(row).Zip(weights))
        {
            mean ??= new double[values.Length];
            for (var i = 0; i < values.Length; i++)
            {
                mean[i] += weight * values[i];
            }
        }

        return mean;
    }
}
