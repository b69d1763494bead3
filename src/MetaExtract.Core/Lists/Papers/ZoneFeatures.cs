using System.Numerics;
using MetaExtract.Dictionaries;
using MetaExtract.Features;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// What the zones model sees of each line. A feature's name starts with its group. Any change needs a new model.
/// Of the layout it takes only what the corpus records in the same sense as our readers do: the ends of pages,
/// a change of size, bold type, and a short line that stands alone.
/// </summary>
internal static class ZoneFeatures
{
    /// <summary>Signs are counted in this many lines above and below.</summary>
    private const int Window = 4;

    /// <summary>In characters.</summary>
    private const int ShortLine = 50;
    private const int ShortestNumberedText = 11;

    /// <summary>A number is in sequence if the one before it is within this many lines.</summary>
    private const int ReachOfNumber = 14;

    /// <summary>How many tokens of neighbouring lines are compared.</summary>
    private const int TokensCompared = 24;

    /// <summary>In points.</summary>
    private const double ChangeOfSize = 0.7;

    /// <summary>The lines at each end of a page that count as its start or its end.</summary>
    private const int EdgeLines = 2;

    private static readonly FeatureName[] OwnSigns = SignNames("sign:");
    private static readonly FeatureName[] SignsBefore = SignNames("near:before ");
    private static readonly FeatureName[] SignsAfter = SignNames("near:after ");

    public static TokenSequence Of(IReadOnlyList<Line> lines, Lexicon lexicon) =>
        WrittenFeatures.Sequence([.. lines.Select(line => line.Text)], row => Write(row, lines, lexicon));

    private static void Write(FeatureWriter row, IReadOnlyList<Line> lines, Lexicon lexicon)
    {
        LineTraits[] traits = [.. lines.Select(line => new LineTraits(line.Text, lexicon))];
        var sections = Sections(lines);
        var inSequence = FollowsANumber(lines);
        var pageStart = 0;
        for (var i = 0; i < lines.Count; i++)
        {
            var own = traits[i];
            var above = i > 0 ? traits[i - 1] : null;
            pageStart = i > 0 && lines[i - 1].Page != lines[i].Page ? i : pageStart;
            row.Add("bias");
            row.Add($"heading:{sections[i].Heading}");
            row.Add($"heading:{sections[i].Place}");
            row.Add($"first:{own.Word(0)}");
            row.Add($"second:{own.Word(1)}");
            row.Add($"shape:start {own.Start(2)}");
            row.Add($"shape:long start {own.Start(5)}");
            row.Add($"shape:end {own.End(3)}");
            row.Add($"shape:length {Math.Min(lines[i].Text.Length / 10, 9)}");
            row.Add($"shape:turn {above?.End(2) ?? "^"} {own.Start(1)}");
            row.Add($"sign:all {(int)own.Signs}");
            own.AddLaterWords(row);
            own.AddShares(row);
            AddSigns(row, traits, i);
            AddLayout(row, lines, i, i - pageStart);
            if (inSequence[i])
            {
                row.Add($"sign:in sequence {sections[i].IsUnderListHeading}");
            }

            if (above is not null)
            {
                var similarity = EditDistance.Similarity(own.Start(TokensCompared), above.Start(TokensCompared));
                row.Add("levenshtein:previous", similarity);
            }

            row.EndRow();
        }
    }

    private static FeatureName[] SignNames(string prefix) =>
        [.. LineTraits.AllSigns.Select(sign => new FeatureName($"{prefix}{sign}"))];

    /// <summary>A list's heading opens a section, and the next heading of another kind closes it.</summary>
    private static Section[] Sections(IReadOnlyList<Line> lines)
    {
        bool[] opens = [.. lines.Select(line => KnownHeadings.InModels.OpensReferences(line.Text))];
        var lastListHeading = Array.LastIndexOf(opens, true);
        var sections = new Section[lines.Count];
        var state = lastListHeading < 0 ? "none" : "before";
        var since = 0;
        for (var i = 0; i < lines.Count; i++)
        {
            var closes = KnownHeadings.InModels.OpensAnotherSection(lines[i].Text);
            if (opens[i] || (closes && state == "open"))
            {
                state = opens[i] ? "open" : "closed";
                since = i;
            }

            var heading =
                opens[i] ? "references"
                : closes ? "other"
                : "no";
            var distance = BitOperations.Log2((uint)(i - since));
            var place = state is "none" or "before" ? state : $"{state} {distance} {i < lastListHeading}";
            sections[i] = new Section(heading, place, state == "open");
        }

        return sections;
    }

    /// <summary>The lines whose label is one more than a label a little above.</summary>
    private static bool[] FollowsANumber(IReadOnlyList<Line> lines)
    {
        Dictionary<(LabelStyle, int), int> seen = [];
        var follows = new bool[lines.Count];
        for (var i = 0; i < lines.Count; i++)
        {
            if (ListLabel.Of(lines[i].Text) is { } label && lines[i].Text.Length - label.End >= ShortestNumberedText)
            {
                follows[i] = seen.TryGetValue((label.Style, label.Number - 1), out var at) && i - at <= ReachOfNumber;
                seen[(label.Style, label.Number)] = i;
            }
        }

        return follows;
    }

    private static void AddSigns(FeatureWriter row, LineTraits[] traits, int i)
    {
        var above = traits.AsSpan(Math.Max(0, i - Window)..i);
        var below = traits.AsSpan((i + 1)..Math.Min(traits.Length, i + 1 + Window));
        for (var s = 0; s < LineTraits.AllSigns.Length; s++)
        {
            var sign = LineTraits.AllSigns[s];
            if (traits[i].HasAny(sign))
            {
                row.Add(OwnSigns[s]);
            }

            LineTraits.AddShare(row, SignsBefore[s], CountWith(sign, above), Window);
            LineTraits.AddShare(row, SignsAfter[s], CountWith(sign, below), Window);
        }
    }

    private static int CountWith(Signs sign, ReadOnlySpan<LineTraits> lines)
    {
        var count = 0;
        foreach (var line in lines)
        {
            count += line.HasAny(sign) ? 1 : 0;
        }

        return count;
    }

    private static void AddLayout(FeatureWriter row, IReadOnlyList<Line> lines, int i, int fromTop)
    {
        var line = lines[i];
        var isShort = line.Text.Length < ShortLine;
        var isBlock = line.StartsBlock && (i + 1 == lines.Count || lines[i + 1].StartsBlock);
        var endsPage = i + EdgeLines >= lines.Count || lines[i + EdgeLines].Page != line.Page;
        AddIf(row, isShort && isBlock && line.Text is [.., not ('.' or ',')], "layout:alone");
        AddIf(row, isShort && line.Bold, "layout:bold");
        AddIf(row, line.Page > 0 && fromTop < EdgeLines, "layout:page start");
        AddIf(row, line.Page > 0 && endsPage, "layout:page end");
        AddIf(row, i > 0 && line.FontSize > lines[i - 1].FontSize + ChangeOfSize, "layout:larger");
        AddIf(row, i > 0 && line.FontSize < lines[i - 1].FontSize - ChangeOfSize, "layout:smaller");
    }

    private static void AddIf(FeatureWriter row, bool holds, string name)
    {
        if (holds)
        {
            row.Add(name);
        }
    }

    /// <param name="Heading">The kind of heading that the line is.</param>
    /// <param name="Place">Where the line stands among the headings.</param>
    private readonly record struct Section(string Heading, string Place, bool IsUnderListHeading);
}
