using System.Collections.ObjectModel;
using MetaExtract.Sequences;
using Matrix = System.Collections.Generic.IReadOnlyDictionary<
    string,
    System.Collections.Generic.IReadOnlyDictionary<string, double>
>;
using Rows = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<double>>;

namespace MetaExtract.Hmm;

/// <summary>
/// A hidden Markov model. Its matrices are read by name, row first; they are made when first asked for.
/// </summary>
public sealed class HmmModel : SequenceModel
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
        double[] logMoves = [.. chain.Moves.SelectMany(row => row.Take(states), (_, p) => Math.Log(p))];
        transitions = new Transitions<double>(states).Set(logMoves, states);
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

    /// <summary>
    /// P(next field | field, given that another follows), so the diagonal is 0: the matrix A of Ojokoh et al.
    /// </summary>
    public Matrix FieldTransitions => field ??= ByName.Of(Labels, Labels, MovesToOtherFields);

    /// <summary>
    /// P(next state | state before, state), by state before, state and next state; null at first order.
    /// </summary>
    public IReadOnlyDictionary<string, Matrix>? SecondOrderTransitions =>
        Order == 1 ? null : field ??= ByName.Of<Matrix>(Labels, TransitionsAfter);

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

    /// <summary>
    /// Counts a model from labelled sequences. The states are the labels, in the order in which they first occur.
    /// </summary>
    /// <exception cref="InputException">
    /// There are no tokens, a sequence has no labels, or a covariance is singular.
    /// </exception>
    public static HmmModel Train(
        IEnumerable<TokenSequence> sequences,
        HmmOptions? options = null,
        CancellationToken cancel = default
    ) => HmmCounter.Train(sequences, options ?? new(), cancel);

    /// <summary>
    /// A model with given probabilities. Its tokens are its symbols, unless those are the 24 of the taxonomy.
    /// </summary>
    /// <param name="end">
    /// For each state, the probability of ending, which with its row of transitions sums to 1. Null leaves the length
    /// open.
    /// </param>
    /// <exception cref="InputException">
    /// A row has the wrong length, or does not hold probabilities that sum to 1.
    /// </exception>
    public static HmmModel FromMatrices(
        IReadOnlyList<string> states,
        IReadOnlyList<string> symbols,
        IReadOnlyList<double> start,
        Rows transitions,
        Rows emissions,
        IReadOnlyList<double>? end = null
    )
    {
        var chain = GivenHmm.ChainOf(states, start, transitions, end);
        return new(states, chain, GivenHmm.EmissionsOf(states, symbols, emissions));
    }

    /// <summary>A model of vectors, with a given mean and covariance for each state.</summary>
    /// <exception cref="InputException">As for <see cref="FromMatrices"/>, or a covariance is singular.</exception>
    public static HmmModel FromGaussians(
        IReadOnlyList<string> states,
        IReadOnlyList<double> start,
        Rows transitions,
        Rows means,
        IReadOnlyList<Rows> covariances,
        IReadOnlyList<double>? end = null
    )
    {
        var chain = GivenHmm.ChainOf(states, start, transitions, end);
        return new(states, chain, GivenHmm.GaussiansOf(states, means, covariances));
    }

    /// <summary>
    /// A start for <see cref="Optimize"/>, with the states S1, S2 and so on. The same seed and sequences give the same
    /// model.
    /// </summary>
    /// <param name="emission">By default Gaussian for vectors, and otherwise the tokens exactly as they are.</param>
    /// <param name="addedVariance">Added to each variance of a Gaussian.</param>
    /// <exception cref="InputException">There are no tokens, or the covariance is singular.</exception>
    public static HmmModel FromSeed(
        IEnumerable<TokenSequence> sequences,
        int stateCount,
        int seed,
        EmissionKind? emission = null,
        double addedVariance = 0,
        CancellationToken cancel = default
    )
    {
        var isInRange = stateCount is > 0 and <= MostStates;
        HmmChecks.Require(isInRange, $"The number of states must be from 1 to {MostStates}.");
        var data = HmmChecks.NotEmpty(sequences);
        var kind = emission ?? (data[0].Vectors is null ? EmissionKind.Token : EmissionKind.Gaussian);
        var drawn = new RandomHmm(data, stateCount, new Random(seed), cancel);
        return kind == EmissionKind.Gaussian ? drawn.OfVectors(addedVariance) : drawn.OfSymbols(kind);
    }

    /// <summary>
    /// A model that fits the sequences better. Their labels are not used, and what this model finds impossible stays
    /// so.
    /// </summary>
    /// <param name="onStep">Called on the calling thread for this model and for each one after it.</param>
    /// <exception cref="InputException">
    /// There are no tokens, a sequence is impossible, or a covariance becomes singular.
    /// </exception>
    public HmmModel Optimize(
        IEnumerable<TokenSequence> sequences,
        OptimizationOptions? options = null,
        Action<OptimizationStep>? onStep = null,
        CancellationToken cancel = default
    ) => HmmOptimiser.Optimise(this, sequences, options ?? new(), onStep, cancel);

    public override string ToString() => $"HMM of order {Order} with {Labels.Count} states and {Emission} emissions";

    internal static string[] NumberedStates(int count) =>
        [.. Enumerable.Range(1, count).Select(number => $"S{number}")];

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

    /// <summary>
    /// Cuts a text as this model reads it: into its own symbols, into numbers, or as any other model does.
    /// </summary>
    internal TokenSequence Split(string text)
    {
        var tokens = Output switch
        {
            DiscreteEmissions { Alphabet: TokenAlphabet alphabet } => alphabet.Split(text),
            GaussianEmissions => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
            _ => null,
        };
        return tokens is null ? TokenSequence.FromText(text) : TokenSequence.FromTokens(tokens);
    }

    private ReadOnlyDictionary<string, IReadOnlyDictionary<string, double>> TransitionsAfter(int before) =>
        ByName.Of(Labels, Labels, label => MovesFromPair(before, label));

    /// <summary>A pair of labels that has no state of its own moves as its last label does.</summary>
    private double[] MovesFromPair(int before, int label) =>
        Moves(state => (state.Before, state.Label) == (before, label))
        ?? Moves(state => (state.Before, state.Label) == (State.Any, label))!;

    private double[] MovesToOtherFields(int label) =>
        Distribution.Normalise([.. MovesFrom(label).Take(Labels.Count).Select((p, to) => to == label ? 0 : p)]);

    private double[] MovesFrom(int label) => Moves(state => state.Label == label)!;

    private double[]? Moves(Func<State, bool> from) =>
        Chain.Pool(from, state => Chain.ByLabel(Chain.Moves[state], Labels.Count));

    private double[] EmissionsOf(DiscreteEmissions discrete, int label)
    {
        var row = Chain.Pool(state => state.Label == label, state => discrete.Rows[RowOfState[state]])!;
        var bySymbol = discrete.Alphabet.Names.Zip(row).GroupBy(column => column.First, column => column.Second);
        return [.. bySymbol.Select(Enumerable.Sum)];
    }
}
