using System.Buffers;
using System.Text;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>A model that scores a labelling by the weights of its features: a CRF, a perceptron, a MEMM or a classifier.</summary>
public sealed class CrfModel : SequenceModel
{
    [ThreadStatic]
    private static FeatureRows? features;

    /// <summary>The state weights side by side, a row for each feature after a row of zeros for the unknown ones.</summary>
    private readonly AlignedArray<float> rows;

    internal CrfModel(
        CrfAlgorithm algorithm,
        FeatureExtractor extractor,
        State[] states,
        Transitions<float> transitions,
        WeightTable stateWeights,
        WeightTable edgeWeights
    )
        : base(LabelsOf(states, out var stateLabels), stateLabels)
    {
        (Algorithm, Extractor, States, Transitions, StateWeights, EdgeWeights) = (
            algorithm,
            extractor,
            states,
            transitions,
            stateWeights,
            edgeWeights
        );
        rows = new(checked((stateWeights.Keys.Length + 1) * transitions.Stride));
        for (var feature = 0; feature < stateWeights.Keys.Length; feature++)
        {
            var row = rows.Slice((feature + 1) * transitions.Stride, states.Length);
            foreach (var weight in stateWeights.Weights[feature])
            {
                row[weight.To] = weight.Value;
            }
        }
    }

    public CrfAlgorithm Algorithm { get; }

    /// <summary>Null if the model has the built-in features, or those that its sequences bring.</summary>
    public FeatureTemplate? Template => (Extractor as TemplateFeatures)?.Template;

    /// <summary>The features that have a weight.</summary>
    public int FeatureCount => StateWeights.Keys.Length + EdgeWeights.Keys.Length;

    internal FeatureExtractor Extractor { get; }

    internal State[] States { get; }

    internal Transitions<float> Transitions { get; }

    internal WeightTable StateWeights { get; }

    internal WeightTable EdgeWeights { get; }

    /// <param name="progress">Called on the calling thread after each iteration.</param>
    /// <exception cref="InputException">There is nothing to train on, or a sequence lacks labels or what the features need.</exception>
    public static CrfModel Train(
        IReadOnlyList<TokenSequence> sequences,
        CrfOptions? options = null,
        Action<TrainingStep>? progress = null,
        CancellationToken cancel = default
    ) => new Trainer(sequences, options ?? new(), cancel).Run(progress);

    /// <summary>The weights of largest magnitude, first; only those for one label, if it is given.</summary>
    public IReadOnlyList<FeatureWeight> StrongestFeatures(int count, string? label = null)
    {
        var moves =
            from before in Enumerable.Range(0, States.Length)
            from after in Enumerable.Range(0, States.Length)
            select (
                Table: (WeightTable?)null,
                Row: 0,
                Weight: new Weight((ushort)before, (ushort)after, Transitions[before, after])
            );
        return
        [
            .. moves
                .Concat(Entries(StateWeights))
                .Concat(Entries(EdgeWeights))
                .Where(entry => entry.Weight.Value != 0 && (label is null || States[entry.Weight.To].Label == label))
                .OrderByDescending(entry => Math.Abs(entry.Weight.Value))
                .Take(count)
                .Select(entry => new FeatureWeight(
                    entry.Table is null ? "transition" : Encoding.UTF8.GetString(entry.Table.Names[entry.Row]),
                    States[entry.Weight.To].ToString(),
                    entry.Table == StateWeights ? null : States[entry.Weight.From].ToString(),
                    entry.Weight.Value
                )),
        ];

        static IEnumerable<(WeightTable? Table, int Row, Weight Weight)> Entries(WeightTable table) =>
            Enumerable
                .Range(0, table.Keys.Length)
                .SelectMany(row => table.Weights[row].ToArray(), (row, weight) => ((WeightTable?)table, row, weight));
    }

    public override string ToString() => $"{Algorithm}: {Labels.Count} labels, {FeatureCount} features";

    internal override Lattice Fill(TokenSequence sequence)
    {
        var lattice = Score(sequence, Transitions);
        if (Algorithm == CrfAlgorithm.Memm)
        {
            LocalNormalisation.Apply(lattice);
        }

        return lattice;
    }

    /// <summary>The sums of the weights, on top of the given transitions, in the calling thread's lattice.</summary>
    internal Lattice<float> Score(TokenSequence sequence, Transitions<float> transitions)
    {
        var found = features ??= new();
        found.Clear();
        Extractor.Extract(sequence, found);

        var kernels = Kernels<float>.Best;
        var lattice = Lattice<float>.ForThread.Reset(sequence.Length, transitions);
        var offsets = ArrayPool<int>.Shared.Rent(found.Binary.Items.Length);
        StateWeights.Index.Locate(found.Binary.Items, lattice.Stride, offsets);
        for (var t = 0; t < lattice.Length; t++)
        {
            kernels.Gather(rows.Span, offsets.AsSpan(found.Binary.RangeOf(t)), lattice.Scores(t));
            foreach (var (key, value) in found.Numeric[t])
            {
                kernels.AddScaled(
                    rows.Span[((StateWeights.Index[key] + 1) * lattice.Stride)..],
                    value,
                    lattice.Scores(t)
                );
            }

            if (!found.Edges[t].IsEmpty && EdgeWeights.Keys.Length > 0)
            {
                AddEdges(lattice, t, found.Edges[t]);
            }
        }

        ArrayPool<int>.Shared.Return(offsets);
        return lattice;
    }

    /// <summary>A column that the template reads is not the labels.</summary>
    private protected override IReadOnlyList<string>? TrueLabelsOf(TokenSequence sequence) =>
        sequence.Columns is [var row, ..] && row.Count <= Template?.Width ? null : base.TrueLabelsOf(sequence);

    private static List<string> LabelsOf(State[] states, out int[] stateLabels)
    {
        List<string> labels = [.. states.Select(state => state.Label).Distinct()];
        stateLabels = Array.ConvertAll(states, state => labels.IndexOf(state.Label));
        return labels;
    }

    private void AddEdges(Lattice<float> lattice, int position, ReadOnlySpan<ulong> keys)
    {
        var scores = EdgeTransitions.Begin(lattice, position);
        foreach (var key in keys)
        {
            foreach (
                var (from, to, value) in EdgeWeights.Index[key] is >= 0 and var row ? EdgeWeights.Weights[row] : []
            )
            {
                scores[(from * lattice.Stride) + to] += value;
            }
        }

        EdgeTransitions.Apply(lattice, position, scores);
    }
}
