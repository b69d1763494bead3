using System.Text;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Scores a labelling by the weights of its features: a CRF, a perceptron, a MEMM or a classifier.</summary>
public sealed class CrfModel : SequenceModel
{
    [ThreadStatic]
    private static FeatureRows? features;

    private readonly StateRows rows;

    internal CrfModel(
        CrfAlgorithm algorithm,
        FeatureExtractor extractor,
        CrfState[] states,
        Transitions<float> transitions,
        WeightTable stateWeights,
        WeightTable edgeWeights
    )
        : base(LabelsOf(states, out var stateLabels), stateLabels)
    {
        Algorithm = algorithm;
        Extractor = extractor;
        States = states;
        Transitions = transitions;
        StateWeights = stateWeights;
        EdgeWeights = edgeWeights;
        rows = ShortRows.Fit(stateWeights, extractor, states.Length)
            ? new ShortRows(stateWeights, states.Length)
            : new FloatRows(stateWeights, states.Length);
    }

    public CrfAlgorithm Algorithm { get; }

    /// <summary>Null if the model has the built-in features, or those that its sequences bring.</summary>
    public FeatureTemplate? Template => (Extractor as TemplateFeatures)?.Template;

    /// <summary>The features that have a weight.</summary>
    public int FeatureCount => StateWeights.Keys.Length + EdgeWeights.Keys.Length;

    internal FeatureExtractor Extractor { get; }

    internal CrfState[] States { get; }

    internal Transitions<float> Transitions { get; }

    internal WeightTable StateWeights { get; }

    internal WeightTable EdgeWeights { get; }

    /// <param name="progress">Called on the calling thread after each iteration.</param>
    /// <exception cref="InputException">
    /// There is nothing to train on, or a sequence lacks labels or what the features need.
    /// </exception>
    public static CrfModel Train(
        IReadOnlyList<TokenSequence> sequences,
        CrfOptions? options = null,
        Action<TrainingStep>? progress = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        return CautiousUpdate.IsWanted(options.Update, options.BaseModel, sequences.Count)
            ? CautiousUpdate.Train(sequences, options, progress, cancel)
            : new Trainer(sequences, options, cancel).Run(progress);
    }

    /// <summary>The same for any sequence of sequences, which is read once.</summary>
    public static CrfModel Train(
        IEnumerable<TokenSequence> sequences,
        CrfOptions? options = null,
        Action<TrainingStep>? progress = null,
        CancellationToken cancel = default
    )
    {
        IReadOnlyList<TokenSequence> list = [.. sequences];
        return Train(list, options, progress, cancel);
    }

    /// <summary>The weights of largest magnitude, first; only those for one label, if it is given.</summary>
    public IReadOnlyList<FeatureWeight> StrongestFeatures(int count, string? label = null)
    {
        var strongest = AllWeights()
            .Where(entry => entry.Weight.Value != 0)
            .Where(entry => label is null || States[entry.Weight.To].Label == label)
            .OrderByDescending(entry => Math.Abs(entry.Weight.Value))
            .Take(count);
        return [.. strongest.Select(entry => Describe(entry.Table, entry.Row, entry.Weight))];
    }

    public override string ToString() => $"{Algorithm}: {Labels.Count} labels, {FeatureCount} features";

    internal override Lattice Fill(TokenSequence sequence)
    {
        var lattice = Score(sequence, Transitions);
        if (Extractor is TokenFeatures)
        {
            Pins.AddScores(StateWeights, sequence, lattice);
        }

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

        var lattice = Lattice<float>.ForThread.Reset(sequence.Length, transitions);
        rows.AddScores(found, lattice);
        for (var t = 0; EdgeWeights.Keys.Length > 0 && t < lattice.Length; t++)
        {
            if (!found.Edges[t].IsEmpty)
            {
                AddEdges(lattice, t, found.Edges[t]);
            }
        }

        return lattice;
    }

    /// <summary>A column that the template reads is not the labels.</summary>
    private protected override IReadOnlyList<string>? TrueLabelsOf(TokenSequence sequence) =>
        sequence.Columns is [var row, ..] && row.Count <= Template?.Width ? null : base.TrueLabelsOf(sequence);

    private static List<string> LabelsOf(CrfState[] states, out int[] stateLabels)
    {
        List<string> labels = [.. states.Select(state => state.Label).Distinct()];
        stateLabels = Array.ConvertAll(states, state => labels.IndexOf(state.Label));
        return labels;
    }

    /// <summary>The transitions, which are in no table, and then the weights of the features but pins.</summary>
    private IEnumerable<(WeightTable? Table, int Row, Weight Weight)> AllWeights()
    {
        for (ushort from = 0; from < States.Length; from++)
        {
            for (ushort to = 0; to < States.Length; to++)
            {
                yield return (null, 0, new Weight(from, to, Transitions[from, to]));
            }
        }

        foreach (var table in new[] { StateWeights, EdgeWeights })
        {
            var features = Enumerable.Range(0, table.Keys.Length);
            foreach (var row in features.Where(row => !IsPin(table.Names[row])))
            {
                foreach (var weight in table.Weights[row].ToArray())
                {
                    yield return (table, row, weight);
                }
            }
        }
    }

    private bool IsPin(ReadOnlySpan<byte> name) => Extractor is TokenFeatures && name.SequenceEqual(Pins.Name);

    private FeatureWeight Describe(WeightTable? table, int row, Weight weight)
    {
        var name = table is null ? "transition" : Encoding.UTF8.GetString(table.Names[row]);
        var previous = table == StateWeights ? null : States[weight.From].ToString();
        return new FeatureWeight(name, States[weight.To].ToString(), previous, weight.Value);
    }

    private void AddEdges(Lattice<float> lattice, int position, ReadOnlySpan<ulong> keys)
    {
        var scores = EdgeTransitions.Begin(lattice, position);
        foreach (var key in keys)
        {
            foreach (var (from, to, value) in EdgeWeights.WeightsOf(key))
            {
                scores[(from * lattice.Stride) + to] += value;
            }
        }

        EdgeTransitions.Apply(lattice, position, scores);
    }
}
