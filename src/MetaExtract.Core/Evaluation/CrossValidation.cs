using MetaExtract.Sequences;

namespace MetaExtract.Evaluation;

/// <summary>Tests a way of training on every sequence of one tagged set.</summary>
public static class CrossValidation
{
    /// <summary>Cuts the sequences into consecutive folds, and labels each by a model trained on the rest.</summary>
    /// <returns>One labelling for each sequence, in order, ready for <see cref="AccuracyReport.Of"/>.</returns>
    public static IReadOnlyList<Labelling> Label(
        IReadOnlyList<TokenSequence> sequences,
        int folds,
        Func<IReadOnlyList<TokenSequence>, SequenceModel> train
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(folds, 2);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(folds, sequences.Count);
        List<Labelling> labellings = [];
        for (var fold = 1L; fold <= folds; fold++)
        {
            var (first, end) = (labellings.Count, (int)(fold * sequences.Count / folds));
            var model = train([.. sequences.Take(first), .. sequences.Skip(end)]);
            labellings.AddRange(sequences.Take(first..end).Select(model.Label));
        }

        return labellings;
    }
}
