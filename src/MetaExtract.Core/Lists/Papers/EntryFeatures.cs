using MetaExtract.Dictionaries;
using MetaExtract.Features;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// What the entries model sees of each line of one list. A feature's name starts with its group.
/// Any change needs a new model.
/// </summary>
internal sealed class EntryFeatures
{
    /// <summary>A list is indented or spaced if that habit lifts the evidence for a start by more than this.</summary>
    private const double TellingLift = 0.25;

    /// <summary>Levels of <see cref="StartEvidence"/>.</summary>
    private const double PossibleStart = 0.6;
    private const double LikelyStart = 0.7;

    /// <summary>The value of a feature that cannot be measured at a line.</summary>
    private const int Unknown = 9;

    private readonly IReadOnlyList<Line> lines;
    private readonly ListLabel?[] labels;
    private readonly LineTraits[] traits;
    private readonly ListLayout layout;
    private readonly int[] slack;
    private readonly double[] evidence;
    private readonly bool[] isNumbered;
    private readonly bool[] isHeading;
    private readonly ListHabit[] habits;
    private readonly string layoutStyle;

    private EntryFeatures(IReadOnlyList<Line> lines, ListLabel?[] labels, Lexicon lexicon)
    {
        this.lines = lines;
        this.labels = labels;
        traits = Each(i => new LineTraits(lines[i].Text, lexicon));
        layout = new ListLayout(lines);
        slack = Each(i => i == 0 ? Unknown : Slack(layout.Room[i - 1], lines[i].Text));
        evidence = Each(i => StartEvidence.Of(Above(i), traits[i]));
        isNumbered = Numbering.Covered(labels);
        isHeading = Each(i => KnownHeadings.InModels.OpensReferences(traits[i].Text));

        var indent = Habit("layout:indent", i => layout.Indents[i].ToString(), hasFewValues: true);
        var gap = Habit("layout:gap", GapAbove, hasFewValues: true);
        habits =
        [
            indent,
            gap,
            Habit("shape:habit slack", i => slack[i] > 0 ? "yes" : "no", hasFewValues: true),
            Habit("shape:habit start", i => traits[i].Start(2)),
            Habit("shape:habit long start", i => traits[i].Start(4)),
            Habit("shape:habit end", i => Above(i)?.End(2) ?? "^"),
        ];
        var isIndented = indent.Lifts.Any(lift => lift is { Key: not nameof(Indent.Flat), Value: > TellingLift });
        var isSpaced = gap.Lifts.GetValueOrDefault("yes") > TellingLift;
        layoutStyle =
            isIndented ? "indented"
            : isSpaced ? "spaced"
            : "plain";
    }

    /// <param name="labels">The list's <see cref="Numbering"/>.</param>
    public static TokenSequence Of(IReadOnlyList<Line> lines, ListLabel?[] labels, Lexicon lexicon)
    {
        var list = new EntryFeatures(lines, labels, lexicon);
        return WrittenFeatures.Sequence([.. lines.Select(line => line.Text)], list.Write);
    }

    /// <summary>
    /// 0 if a line's first word would not have fitted on the line above, 1 if barely, up to 3 if easily.
    /// </summary>
    private static int Slack(double room, string line)
    {
        var firstWord = line.IndexOf(' ') is >= 0 and var space ? space : line.Length;
        return (room - firstWord) switch
        {
            < 1 => 0,
            < 5 => 1,
            < 15 => 2,
            _ => 3,
        };
    }

    /// <summary>How far on in the alphabet a line is, from -1 to 3. Most lists without numbers are sorted.</summary>
    private static int AlphabetStep(string earlier, string line)
    {
        return FirstLetter(earlier) is [var from] && FirstLetter(line) is [var to]
            ? Math.Clamp(to - from, -1, 3)
            : Unknown;

        static string FirstLetter(string text) => Folding.Fold(text.AsSpan(0, Math.Min(1, text.Length)));
    }

    private void Write(FeatureWriter row)
    {
        // The last line that likely started an entry, and the signs that this entry has shown so far.
        var lastStart = 0;
        var signsSince = Signs.None;
        for (var i = 0; i < lines.Count; i++)
        {
            WriteRow(row, i, traits[lastStart], signsSince);
            var starts = evidence[i] > LikelyStart;
            lastStart = starts ? i : lastStart;
            signsSince = traits[i].Signs | (starts ? Signs.None : signsSince);
        }
    }

    private void WriteRow(FeatureWriter row, int i, LineTraits lastStart, Signs signsSince)
    {
        var (own, above, below) = (traits[i], Above(i), traits.ElementAtOrDefault(i + 1));
        var style = isNumbered[i] ? "numbered" : layoutStyle;
        var place =
            i == 0 ? "first"
            : below is null ? "last"
            : "inside";
        var hadYear = signsSince.HasFlag(Signs.Year);
        var hadPlace = (signsSince & (Signs.Range | Signs.Volume | Signs.Link)) != 0;
        var isYearAhead = own.HasAny(Signs.Year) || below?.HasAny(Signs.Year) == true;
        var isStartBelow = below is null || evidence[i + 1] > PossibleStart;
        row.Add($"bias {style}");
        row.Add($"place:{place}");
        row.Add($"sign:label {isNumbered[i]} {labels[i] is not null} {ListLabel.IsKey(own.Text)}");
        row.Add($"sign:evidence {style} {evidence[i]:F1}");
        row.Add($"sign:own {(int)own.Signs}");
        row.Add($"sign:previous {(int?)above?.Signs}");
        row.Add($"sign:since {hadYear} {hadPlace} {own.HasAny(Signs.Year)}");
        row.Add($"heading:{isHeading[i]} {i > 0 && isHeading[i - 1]}");
        row.Add($"first:{own.Word(0)}");
        row.Add($"second:{own.Word(1)}");
        row.Add($"later:previous end {above?.Word(^2)} {above?.Word(^1)}");
        row.Add($"shape:start {own.Start(1)}");
        row.Add($"shape:start3 {own.Start(3)}");
        row.Add($"shape:start5 {own.Start(5)}");
        row.Add($"shape:start8 {own.Start(8)}");
        row.Add($"shape:previous end {above?.End(1)}");
        row.Add($"shape:previous end3 {above?.End(3)}");
        row.Add($"shape:turn {above?.End(2)} {own.Start(2)}");
        row.Add($"shape:next {below?.Start(2)}");
        row.Add($"sign:since {(int)signsSince} {above?.End(1)} {own.Start(1)}");
        row.Add($"sign:ahead {isYearAhead} {isStartBelow} {evidence[i] > PossibleStart}");
        row.Add($"shape:slack {style} {slack[i]}");
        row.Add($"shape:length {Math.Min(own.Text.Length / 8, 5)}");
        row.Add($"shape:order {AlphabetStep(lastStart.Text, own.Text)}");
        row.Add($"layout:step {style} {(i == 0 ? null : layout.Indents[i - 1])} {layout.Indents[i]}");
        row.Add("levenshtein:last start", EditDistance.Similarity(own.Start(8), lastStart.Start(8)));
        foreach (var kind in own.FirstWordKinds())
        {
            row.Add($"dictionary:first {kind}");
        }

        Array.ForEach(habits, habit => habit.AddFeatures(row, i, style));
        own.AddShares(row);
        row.EndRow();
    }

    private LineTraits? Above(int i) => i > 0 ? traits[i - 1] : null;

    private string GapAbove(int i) =>
        layout.StartsColumn[i] ? "column"
        : lines[i].StartsBlock ? "yes"
        : "no";

    private ListHabit Habit(string name, Func<int, string> valueAt, bool hasFewValues = false) =>
        new(name, Each(valueAt), evidence) { HasFewValues = hasFewValues };

    private T[] Each<T>(Func<int, T> valueAt)
    {
        var values = new T[lines.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = valueAt(i);
        }

        return values;
    }
}
