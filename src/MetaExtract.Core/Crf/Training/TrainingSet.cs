using System.Runtime.CompilerServices;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Labelled sequences with their states and features numbered.</summary>
internal sealed class TrainingSet
{
    private readonly Dictionary<State, int> stateNumbers = [];

    /// <param name="known">States that keep their numbers.</param>
    /// <param name="closings">Whether to use <see cref="State.WithClosings"/>.</param>
    /// <param name="edges">Whether to keep the edge features.</param>
    public TrainingSet(
        IReadOnlyList<TokenSequence> sequences,
        FeatureExtractor extractor,
        State[] known,
        bool closings,
        bool edges,
        CancellationToken cancel
    )
    {
        Array.ForEach(known, state => NumberOf(state));
        var punctuationCloses =
            closings
            && (
                known.Length > 0
                    ? Array.Exists(known, state => state.After == state.Label)
                    : State.KeepsPunctuationInFields(sequences)
            );
        var rows = new FeatureRows();
        var numbered = Example.Empty();
        foreach (var sequence in sequences.Where(sequence => sequence.Length > 0))
        {
            cancel.ThrowIfCancellationRequested();
            var labels = sequence.Labels
                ?? throw new InputException("MissingLabels", "A sequence to train on has no labels.", sequence.Source);
            if (
                extractor is TemplateFeatures { Template: var template }
                && sequence.Columns?[0] is { } row
                && row.Count == template.Width
                && sequence.Columns.Select(cells => cells[^1]).SequenceEqual(labels)
            )
            {
                throw template.MissingColumn(row.Count - 1, sequence.Source);
            }

            int[] path =
            [
                .. (
                    closings
                        ? State.WithClosings(sequence, labels, punctuationCloses)
                        : labels.Select(label => new State(label))
                ).Select(NumberOf),
            ];
            if (stateNumbers.Count > Limits.Labels)
            {
                throw new InputException(
                    "LimitExceeded",
                    $"There are more than {Limits.Labels} labels. Is the last column the label?",
                    sequence.Source
                );
            }

            rows.Clear();
            extractor.Extract(sequence, rows);
            Number(sequence, extractor, rows, numbered);
            Examples.Add(
                new(
                    sequence,
                    path,
                    numbered.Rows.Copy(),
                    new(),
                    numbered.Numeric.Copy(),
                    edges ? numbered.Edges.Copy() : new()
                )
            );
        }

        if (Examples.Count == 0)
        {
            throw new InputException("EmptyTrainingSet", "There is no labelled sequence to train on.");
        }
    }

    /// <summary>Until <see cref="Layout"/> places them, these hold the numbers of features, with all the binary ones in Rows.</summary>
    public List<Example> Examples { get; } = [];

    public State[] States => [.. stateNumbers.OrderBy(pair => pair.Value).Select(pair => pair.Key)];

    public FeatureCatalog StateFeatures { get; } = new();

    public FeatureCatalog EdgeFeatures { get; } = new();

    private int NumberOf(State state) =>
        stateNumbers.TryGetValue(state, out var number) ? number : stateNumbers[state] = stateNumbers.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Number(TokenSequence sequence, FeatureExtractor extractor, FeatureRows rows, Example into)
    {
        into.Rows.Clear();
        into.Numeric.Clear();
        into.Edges.Clear();
        for (var t = 0; t < sequence.Length; t++)
        {
            Span<ulong> binary = rows.Binary[t],
                edges = rows.Edges[t];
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
