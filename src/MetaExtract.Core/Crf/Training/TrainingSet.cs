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
        ParallelOptions parallel
    )
    {
        Array.ForEach(known, state => NumberOf(state));
        var marksClose = closings && MarksClose(known, sequences);
        var empty = Example.Empty();
        foreach (var sequence in sequences.Where(sequence => sequence.Length > 0))
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            var labels = LabelsOf(sequence, extractor);
            var states = closings
                ? CrfState.WithClosings(sequence, labels, marksClose)
                : labels.Select(label => new CrfState(label));
            Examples.Add(empty with { Sequence = sequence, States = NumberAll(states, sequence.Source) });
        }

        if (Examples.Count == 0)
        {
            throw new InputException("EmptyTrainingSet", "There is no labelled sequence to train on.");
        }

        var numbering = FeatureNumbering.Of(Examples, extractor, edges, parallel);
        (StateFeatures, EdgeFeatures) = (numbering.StateFeatures, numbering.EdgeFeatures);
    }

    /// <summary>
    /// Until <see cref="Layout"/> places them, these hold the numbers of features, with all the binary ones in Rows.
    /// </summary>
    public List<Example> Examples { get; } = [];

    public CrfState[] States => [.. stateNumbers.OrderBy(pair => pair.Value).Select(pair => pair.Key)];

    public FeatureCatalog StateFeatures { get; }

    public FeatureCatalog EdgeFeatures { get; }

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
}
