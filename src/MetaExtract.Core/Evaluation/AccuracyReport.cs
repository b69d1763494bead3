using System.Globalization;
using MetaExtract.Sequences;

namespace MetaExtract.Evaluation;

/// <summary>How far given labels agree with the true ones. Every score is a fraction from 0 to 1.</summary>
public sealed class AccuracyReport
{
    private readonly Matches fields;

    internal AccuracyReport(Tally tally)
    {
        var pairs = tally.Pairs;
        TokenCount = pairs.Values.Sum();
        if (TokenCount == 0)
        {
            throw new InputException("NothingToMeasure", "There are no labelled tokens to measure.");
        }

        string[] names =
        [
            .. pairs.Keys.SelectMany(pair => new[] { pair.True, pair.Given }).Distinct().Order(StringComparer.Ordinal),
        ];
        var confusion = Array.ConvertAll(names, truth =>
            Array.ConvertAll(names, given => pairs.GetValueOrDefault((truth, given)))
        );
        Matches[] matches =
        [
            .. confusion.Select(
                (row, label) => new Matches(row[label], row.Sum(), confusion.Sum(other => other[label]))
            ),
        ];

        (fields, SequenceCount) = (tally.Fields, tally.Sequences);
        SequenceAccuracy = (double)tally.RightSequences / tally.Sequences;
        Confusion = ByName.Of(names, names, label => confusion[label]);
        Labels = names.Zip(matches, (name, match) => Score(name, match, TokenCount)).ToArray().AsReadOnly();
        MicroAverage = Score(
            "(micro average)",
            matches.Aggregate((sum, match) => sum + match),
            TokenCount * names.Length
        );
        MacroAverage = new(
            "(macro average)",
            Mean(row => row.Accuracy),
            Mean(row => row.Precision),
            Mean(row => row.Recall),
            Mean(row => row.F1),
            TokenCount
        );

        double Mean(Func<LabelScore, double> score) => Labels.Average(score);
    }

    /// <summary>The share of tokens with the right label.</summary>
    public double TokenAccuracy => MicroAverage.Recall;

    /// <summary>A field is a run of tokens with one label other than <c>other</c>. It is right if its label and both its ends are.</summary>
    public double FieldF1 => fields.F1;

    public double FieldPrecision => fields.Precision;

    public double FieldRecall => fields.Recall;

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

    /// <summary>The headline figures, then the rows as a table.</summary>
    public override string ToString()
    {
        var culture = CultureInfo.InvariantCulture;
        LabelScore[] rows = [.. Labels, MicroAverage, MacroAverage];
        var width = rows.Max(row => row.Label.Length);
        return string.Join(
            Environment.NewLine,
            [
                string.Create(
                    culture,
                    $"Token accuracy {TokenAccuracy:F4}, field F1 {FieldF1:F4}, sequence accuracy {SequenceAccuracy:F4}"
                ),
                $"{"Label".PadRight(width)}  Accuracy  Precision  Recall      F1  Support",
                .. rows.Select(row =>
                    string.Create(
                        culture,
                        $"{row.Label.PadRight(width)}  {row.Accuracy, 8:F4}  {row.Precision, 9:F4}  {row.Recall, 6:F4}  {row.F1, 6:F4}  {row.Support, 7}"
                    )
                ),
            ]
        );
    }

    private static LabelScore Score(string label, Matches matches, long decisions) =>
        new(
            label,
            1 - ((double)matches.Errors / decisions),
            matches.Precision,
            matches.Recall,
            matches.F1,
            matches.True
        );
}
