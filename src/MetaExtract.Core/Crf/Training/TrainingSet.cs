using System.Runtime.CompilerServices;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Labelled sequences with their states and features numbered.</summary>
internal sealed class TrainingSet
{
    private readonly Dictionary<CrfState, int> stateNumbers = [];

    /// <param name="known">States that keep their numbers.</param>
    /// <param name="closings">Whether to use <see cref="CrfState.WithClosings"/>.</param>
    /// <param name="edges">Whether to keep the edge features.</param>
    public TrainingSet(
        IReadOnlyList<TokenSequence> sequences,
        FeatureExtractor extractor,
        CrfState[] known,
        bool closings,
        bool edges,
        CancellationToken cancel
    )
    {
        Array.ForEach(known, state => NumberOf(state));
        var marksClose = closings && MarksClose(known, sequences);
        var rows = new FeatureRows();
        var numbered = Example.Empty();
        foreach (var sequence in sequences.Where(sequence => sequence.Length > 0))
        {
            cancel.ThrowIfCancellationRequested();
            var labels = LabelsOf(sequence, extractor);
            var states = closings
                ? CrfState.WithClosings(sequence, labels, marksClose)
                : labels.Select(label => new CrfState(label));
            var path = NumberAll(states, sequence.Source);

            rows.Clear();
            extractor.Extract(sequence, rows);
            Number(sequence, extractor, rows, numbered);
            var edgeFeatures = edges ? numbered.Edges.Copy() : new();
            Examples.Add(new(sequence, path, numbered.Rows.Copy(), new(), numbered.Numeric.Copy(), edgeFeatures));
        }

        if (Examples.Count == 0)
        {
            throw new InputException("EmptyTrainingSet", "There is no labelled sequence to train on.");
        }
    }

    /// <summary>
    /// Until <see cref="Layout"/> places them, these hold the numbers of features, with all the binary ones in Rows.
    /// </summary>
    public List<Example> Examples { get; } = [];

    public CrfState[] States => [.. stateNumbers.OrderBy(pair => pair.Value).Select(pair => pair.Key)];

    public FeatureCatalog StateFeatures { get; } = new();

    public FeatureCatalog EdgeFeatures { get; } = new();

    /// <summary>A base model has settled whether punctuation closes a field. A new one follows its data.</summary>
    private static bool MarksClose(CrfState[] known, IReadOnlyList<TokenSequence> sequences) =>
        known.Length > 0 ? known.Any(state => state.IsClosingMark) : CrfState.KeepsPunctuationInFields(sequences);

    /// <summary>The true labels, which no template may read as a feature.</summary>
    private static IReadOnlyList<string> LabelsOf(TokenSequence sequence, FeatureExtractor extractor)
    {
        if (sequence.Labels is not { } labels)
        {
            throw new InputException("MissingLabels", "A sequence to train on has no labels.", sequence.Source);
        }

        if (extractor is TemplateFeatures { Template: var template } && sequence.Columns is { } rows)
        {
            var readsLastColumn = rows[0].Count == template.Width;
            if (readsLastColumn && rows.Select(cells => cells[^1]).SequenceEqual(labels))
            {
                throw template.MissingColumn(template.Width - 1, sequence.Source);
            }
        }

        return labels;
    }

    private int[] NumberAll(IEnumerable<CrfState> states, SourceLocation? source)
    {
        int[] path = [.. states.Select(NumberOf)];
        if (stateNumbers.Count > Limits.Labels)
        {
            var cause = $"There are more than {Limits.Labels} labels. Is the last column the label?";
            throw new InputException("LimitExceeded", cause, source);
        }

        return path;
    }

    private int NumberOf(CrfState state) =>
        stateNumbers.TryGetValue(state, out var number) ? number : stateNumbers[state] = stateNumbers.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Number(TokenSequence sequence, FeatureExtractor extractor, FeatureRows rows, Example into)
    {
        into.Rows.Clear();
        into.Numeric.Clear();
        into.Edges.Clear();
        for (var t = 0; t < sequence.Length; t++)
        {
            var binary = rows.Binary[t];
            var edges = rows.Edges[t];
            var numeric = rows.Numeric[t];
            for (var i = 0; i < binary.Length; i++)
            {
                into.Rows.Add(Meet(StateFeatures, binary[i], t, FeatureKind.Binary, i));
            }

            for (var i = 0; i < numeric.Length; i++)
            {
                into.Numeric.Add((Meet(StateFeatures, numeric[i].Key, t, FeatureKind.Numeric, i), numeric[i].Value));
            }

            for (var i = 0; i < edges.Length; i++)
            {
                into.Edges.Add(Meet(EdgeFeatures, edges[i], t, FeatureKind.Edge, i));
            }

            into.Rows.EndRow();
            into.Numeric.EndRow();
            into.Edges.EndRow();
        }

        int Meet(FeatureCatalog catalog, ulong key, int position, FeatureKind kind, int index)
        {
            if (catalog.Count(key, out var feature))
            {
                catalog.Name(extractor.NameOf(sequence, position, kind, index));
            }

            return feature;
        }
    }
}
