using MetaExtract.Sequences;
using Matrix = System.Collections.Generic.IReadOnlyDictionary<
    string,
    System.Collections.Generic.IReadOnlyDictionary<string, double>
>;

namespace MetaExtract.Hmm;

/// <summary>A hidden Markov model. Its matrices are read by name, row first; they are made when first asked for.</summary>
public sealed partial class HmmModel : SequenceModel
{
    internal const int MostStates = 1_000,
        MostCells = 100_000_000;

    private readonly Transitions<double> transitions;
    private readonly double[] logStart,
        logEnd;

    internal HmmModel(IEnumerable<string> labels, Chain chain, Emissions output)
        : base(labels, Array.ConvertAll(chain.States, state => state.Label))
    {
        var (states, edges) = (chain.States.Length, chain.HasEdges);
        (Chain, Output, RowOfState) = (chain, output, Array.ConvertAll(chain.States, state => state.Row(edges)));
        transitions = new Transitions<double>(states).Set(
            [.. chain.Moves.SelectMany(row => row.Take(states), (_, p) => Math.Log(p))],
            states
        );
        logStart = Array.ConvertAll(chain.Start, Math.Log);
        logEnd = Array.ConvertAll(chain.Moves, row => chain.HasEnd ? Math.Log(row[states]) : 0);
    }

    /// <summary>The same as <see cref="SequenceModel.Labels"/>.</summary>
    public IReadOnlyList<string> States => Labels;

    public int Order => Chain.States.Any(state => state.Before != State.Any) ? 2 : 1;

    public EmissionKind Emission => Output.Kind;

    /// <summary>The columns of <see cref="Emissions"/>; none for Gaussian emissions.</summary>
    public IReadOnlyList<string> Symbols =>
        field ??= ((Output as DiscreteEmissions)?.Alphabet.Names.Distinct().ToArray() ?? []).AsReadOnly();

    /// <summary>P(first state).</summary>
    public IReadOnlyDictionary<string, double> Start =>
        field ??= ByName.Of(Labels, label => Chain.ByLabel(Chain.Start, Labels.Count)[label]);

    /// <summary>P(next token's state | state). A row sums to 1 less the state's <see cref="End"/>.</summary>
    public Matrix Transitions => field ??= ByName.Of(Labels, Labels, MovesFrom);

    /// <summary>P(the sequence ends | state), or null for a model that leaves the length open.</summary>
    public IReadOnlyDictionary<string, double>? End =>
        Chain.HasEnd ? field ??= ByName.Of(Labels, label => MovesFrom(label)[^1]) : null;

    /// <summary>P(next field | field, given that another follows), so the diagonal is 0: the matrix A of Ojokoh et al.</summary>
    public Matrix FieldTransitions =>
        field ??= ByName.Of(Labels, Labels, from =>
            Distribution.Normalise([.. MovesFrom(from).Take(Labels.Count).Select((p, to) => to == from ? 0 : p)])
        );

    /// <summary>P(next state | state before, state), by state before, state and next state; null at first order.</summary>
    public IReadOnlyDictionary<string, Matrix>? SecondOrderTransitions =>
        Order == 1
            ? null
            : field ??= ByName.Of<Matrix>(Labels, before =>
                ByName.Of(Labels, Labels, label =>
                    Moves(state => (state.Before, state.Label) == (before, label))
                    ?? Moves(state => (state.Before, state.Label) == (State.Any, label))!
                )
            );

    /// <summary>P(symbol | state); null for Gaussian emissions.</summary>
    public Matrix? Emissions =>
        Output is DiscreteEmissions discrete
            ? field ??= ByName.Of(Labels, Symbols, label => EmissionsOf(discrete, label))
            : null;

    /// <summary>Each state's mean vector; null unless the emissions are Gaussian.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double>>? Means =>
        Output is GaussianEmissions gaussians
            ? field ??= ByName.Of<IReadOnlyList<double>>(Labels, label => gaussians.Rows[label].Mean.AsReadOnly())
            : null;

    /// <summary>Each state's covariance matrix; null unless the emissions are Gaussian.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<IReadOnlyList<double>>>? Covariances =>
        Output is GaussianEmissions gaussians
            ? field ??= ByName.Of<IReadOnlyList<IReadOnlyList<double>>>(Labels, label =>
                Array.ConvertAll(gaussians.Rows[label].Covariance, Array.AsReadOnly).AsReadOnly()
            )
            : null;

    internal Chain Chain { get; }

    internal Emissions Output { get; }

    internal int[] RowOfState { get; }

    public override string ToString() => $"HMM of order {Order} with {Labels.Count} states and {Emission} emissions";

    internal override Lattice<double> Fill(TokenSequence sequence)
    {
        var lattice = Lattice<double>.ForThread.Reset(sequence.Length, transitions);
        Output.Score(sequence, lattice, RowOfState);
        for (var state = 0; sequence.Length > 0 && state < logStart.Length; state++)
        {
            lattice.Scores(0)[state] += logStart[state];
            lattice.Scores(sequence.Length - 1)[state] += logEnd[state];
        }

        return lattice;
    }

    /// <summary>Cuts a text as this model reads it: into its own symbols, into numbers, or as any other model does.</summary>
    internal TokenSequence Split(string text) =>
        Output switch
        {
            DiscreteEmissions { Alphabet: TokenAlphabet alphabet } => alphabet.Split(text),
            GaussianEmissions => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
            _ => null,
        }
            is { } tokens
            ? TokenSequence.FromTokens(tokens)
            : TokenSequence.FromText(text);

    private double[] MovesFrom(int label) => Moves(state => state.Label == label)!;

    private double[]? Moves(Func<State, bool> from) =>
        Chain.Pool(from, state => Chain.ByLabel(Chain.Moves[state], Labels.Count));

    private double[] EmissionsOf(DiscreteEmissions discrete, int label) =>
        [
            .. discrete
                .Alphabet.Names.Zip(
                    Chain.Pool(state => state.Label == label, state => discrete.Rows[RowOfState[state]])!
                )
                .GroupBy(column => column.First, column => column.Second)
                .Select(Enumerable.Sum),
        ];
}
