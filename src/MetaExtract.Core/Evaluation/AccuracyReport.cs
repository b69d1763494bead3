using MetaExtract.Sequences;
using static System.FormattableString;

namespace MetaExtract.Evaluation;

/// <summary>How far given labels agree with the true ones. Every score is a fraction from 0 to 1.</summary>
public sealed class AccuracyReport
{
    private readonly Matches allFields;

    internal AccuracyReport(Tally tally)
    {
        var pairs = tally.Pairs;
        TokenCount = pairs.Values.Sum();
        if (TokenCount == 0)
        {
            throw new InputException("NothingToMeasure", "There are no labelled tokens to measure.");
        }

        SequenceCount = tally.Sequences;
        SequenceAccuracy = (double)tally.RightSequences / tally.Sequences;

        string[] names = [.. tally.Labels.Order(StringComparer.Ordinal)];
        long[][] confusion = [.. names.Select(RowOf)];
        Confusion = ByName.Of(names, names, label => confusion[label]);

        Matches[] matches = [.. names.Select((_, label) => MatchesOf(confusion, label))];
        Labels = names.Zip(matches, (name, match) => Score(name, match, TokenCount)).ToArray().AsReadOnly();
        MicroAverage = Score("(micro average)", Matches.Sum(matches), TokenCount * names.Length);
        MacroAverage = Mean(Labels, TokenCount);

        var kinds = tally.Fields.OrderBy(kind => kind.Key, StringComparer.Ordinal);
        Fields = kinds.Select(kind => new FieldScore(kind.Key, kind.Value)).ToArray().AsReadOnly();
        allFields = Matches.Sum(tally.Fields.Values);

        long[] RowOf(string truth) => Array.ConvertAll(names, given => pairs.GetValueOrDefault((truth, given)));
    }

    /// <summary>The share of tokens with the right label.</summary>
    public double TokenAccuracy => MicroAverage.Recall;

    /// <summary>
    /// A field is a run of one label other than <c>other</c>, or a chunk of labels such as <c>B-NP I-NP</c>. It is
    /// right if its kind and both its ends are.
    /// </summary>
    public double FieldF1 => allFields.F1;

    public double FieldPrecision => allFields.Precision;

    public double FieldRecall => allFields.Recall;

    /// <summary>A row for each kind of field or chunk, counted in whole fields.</summary>
    public IReadOnlyList<FieldScore> Fields { get; }

    /// <summary>The share of sequences in which every label is right.</summary>
    public double SequenceAccuracy { get; }

    public long TokenCount { get; }

    public long SequenceCount { get; }

    /// <summary>A row for each label that is true of some token or was given to one.</summary>
    public IReadOnlyList<LabelScore> Labels { get; }

    /// <summary>The scores of all labels' counts added together.</summary>
    public LabelScore MicroAverage { get; }

    /// <summary>The plain mean of the rows in <see cref="Labels"/>.</summary>
    public LabelScore MacroAverage { get; }

    /// <summary>Numbers of tokens, by true label and then by given label.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, long>> Confusion { get; }

    /// <summary>Measures the best labelling of each sequence; those of a lower rank are left out.</summary>
    /// <exception cref="InputException">A sequence has no true labels, or there are no tokens.</exception>
    public static AccuracyReport Of(IEnumerable<Labelling> labellings)
    {
        var tally = new Tally();
        foreach (var labelling in labellings.Where(labelling => labelling.Ranking == 1))
        {
            tally.Add(labelling.TrueLabels, labelling.Labels, labelling.Sequence.Source);
        }

        return new(tally);
    }

    /// <summary>Measures labels from any source.</summary>
    /// <exception cref="InputException">The two lists of a pair differ in length, or there are no tokens.</exception>
    public static AccuracyReport OfLabels(
        IEnumerable<(IReadOnlyList<string> True, IReadOnlyList<string> Given)> sequences
    )
    {
        var tally = new Tally();
        foreach (var (truth, given) in sequences)
        {
            tally.Add(truth, given);
        }

        return new(tally);
    }

    /// <summary>The headline figures, a table of the labels, and a table of the fields.</summary>
    public override string ToString()
    {
        var headline =
            Invariant($"Token accuracy {TokenAccuracy:F4}, field F1 {FieldF1:F4}, ")
            + Invariant($"sequence accuracy {SequenceAccuracy:F4}");
        return string.Join(Environment.NewLine, [headline, .. LabelTable(), "", .. FieldTable()]);
    }

    private static Matches MatchesOf(long[][] confusion, int label) =>
        new(Right: confusion[label][label], True: confusion[label].Sum(), Given: confusion.Sum(row => row[label]));

    private static LabelScore Score(string label, Matches matches, long decisions)
    {
        var accuracy = 1 - ((double)matches.Errors / decisions);
        return new(label, accuracy, matches.Precision, matches.Recall, matches.F1, matches.True);
    }

    private static LabelScore Mean(IReadOnlyList<LabelScore> rows, long support) =>
        new(
            "(macro average)",
            rows.Average(row => row.Accuracy),
            rows.Average(row => row.Precision),
            rows.Average(row => row.Recall),
            rows.Average(row => row.F1),
            support
        );

    private static string Cells(double precision, double recall, double f1, long support) =>
        Invariant($"{precision, 9:F4}  {recall, 6:F4}  {f1, 6:F4}  {support, 7}");

    private IEnumerable<string> LabelTable()
    {
        LabelScore[] rows = [.. Labels, MicroAverage, MacroAverage];
        var width = rows.Max(row => row.Label.Length);
        yield return $"{"Label".PadRight(width)}  Accuracy  Precision  Recall      F1  Support";
        foreach (var row in rows)
        {
            var cells = Cells(row.Precision, row.Recall, row.F1, row.Support);
            yield return Invariant($"{row.Label.PadRight(width)}  {row.Accuracy, 8:F4}  {cells}");
        }
    }

    private IEnumerable<string> FieldTable()
    {
        FieldScore[] rows = [.. Fields, new("(all fields)", allFields)];
        var width = rows.Max(row => row.Field.Length);
        yield return $"{"Field".PadRight(width)}  Precision  Recall      F1  Support";
        foreach (var row in rows)
        {
            yield return $"{row.Field.PadRight(width)}  {Cells(row.Precision, row.Recall, row.F1, row.Support)}";
        }
    }
}
