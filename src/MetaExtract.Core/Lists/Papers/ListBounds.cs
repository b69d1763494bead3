using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists.Papers;

/// <summary>Decides for each stretch of references whether it goes on with a list, starts one, or is none.</summary>
internal static class ListBounds
{
    /// <summary>A list goes on after a table or figure of up to this many lines.</summary>
    public const int LongestInterruption = 300;

    /// <summary>A list's heading stands within this many lines above it.</summary>
    private const int ReachOfHeading = 3;

    /// <summary>In characters.</summary>
    private const int LongestSubheading = 49;

    /// <summary>Among its first 200 lines, a list without a heading needs signs on two, and on one in seven.</summary>
    private const int LinesSampled = 200;
    private const int FewestLinesWithSigns = 2;
    private const int LinesPerSign = 7;

    private static readonly Verdict Subheading = new(LineRole.Heading, "A subheading in larger type");
    private static readonly Verdict NoList = new(LineRole.Body, "No heading, and too few years and names");

    /// <summary>Gives the lines of each list, and marks the stretches that belong to none.</summary>
    public static List<List<MarkedLine>> Mark(List<MarkedLine> lines)
    {
        List<List<MarkedLine>> lists = [];
        var endOfList = 0;
        foreach (var (start, end) in ListStretches.Mark(lines))
        {
            var stretch = lines[start..end];
            if (stretch is [var only] && end < lines.Count && IsSubheading(only, next: lines[end]))
            {
                only.Mark(Subheading);
                continue;
            }

            var hasHeading = HasHeadingAbove(lines, start, endOfList);
            if (!hasHeading && lists is [.., var list] && GoesOn(list, lines, endOfList..start))
            {
                list.AddRange(stretch);
                endOfList = end;
            }
            else if (hasHeading || IsListWithoutHeading(lines, start, end))
            {
                lists.Add(stretch);
                endOfList = end;
            }
            else
            {
                MarkedLine.MarkAll(stretch, NoList);
            }
        }

        return lists;
    }

    /// <summary>Such as "Archives". It is no entry, and leaves the heading above it to the entries below.</summary>
    private static bool IsSubheading(Line line, Line next) =>
        line.FontSize > next.FontSize
        && line.Text.Length <= LongestSubheading
        && !line.Text.Contains(',')
        && !line.Text.EndsWith('.');

    private static bool HasHeadingAbove(List<MarkedLine> lines, int start, int endOfList)
    {
        var above = lines[Math.Max(endOfList, start - ReachOfHeading)..start];
        return above.Exists(line => SectionHeadings.OpensReferences(line.Text));
    }

    /// <summary>The stretch after the gap is near the list and in its type, and no other section has begun.</summary>
    private static bool GoesOn(List<MarkedLine> list, List<MarkedLine> lines, Range gap)
    {
        var next = lines[gap.End];
        return gap.End.Value - gap.Start.Value <= LongestInterruption
            && PageGeometry.HaveSameSize(list[0], next)
            && (IsInNextColumn(list[^1], next) || !lines[gap].Exists(line => ListStretches.EndsList(line, list[^1])));
    }

    /// <summary>The columns of a list may be read in turn with the columns of the text above it.</summary>
    private static bool IsInNextColumn(Line last, Line line) =>
        PageGeometry.AreOnOnePrintedPage(last, line) && line.Left > last.Right && line.Top <= last.Top;

    private static bool IsListWithoutHeading(List<MarkedLine> lines, int start, int end)
    {
        var stretch = lines[start..end];
        return IsMostOfDocument(stretch, lines) || HasSignsOfAList(stretch) || LeadsOn(lines, start, end);
    }

    /// <summary>The stretch starts at "[1]", and the next one goes on with its numbers.</summary>
    private static bool LeadsOn(List<MarkedLine> lines, int start, int end)
    {
        var own = SquareNumbers(lines[start..end]).ToList();
        var later = SquareNumbers(lines.Skip(end).Take(LongestInterruption).Where(line => line.IsReference));
        return own is [1, ..] && later.FirstOrDefault() == own[^1] + 1;
    }

    /// <summary>Other styles also number the steps of a method, or the answers to a question.</summary>
    private static IEnumerable<int> SquareNumbers(IEnumerable<Line> lines) =>
        lines
            .Select(line => ListLabel.Of(line.Text))
            .OfType<ListLabel>()
            .Where(label => label.Style == LabelStyle.Square)
            .Select(label => label.Number);

    /// <summary>A file that is only a list needs no heading.</summary>
    private static bool IsMostOfDocument(List<MarkedLine> stretch, List<MarkedLine> lines) =>
        2 * stretch.Count > lines.Count;

    /// <summary>Years or links, and besides the years some names, pages or labels.</summary>
    private static bool HasSignsOfAList(List<MarkedLine> stretch)
    {
        var lexicon = DictionaryStore.Lexicon;
        List<LineTraits> sample = [.. stretch.Take(LinesSampled).Select(line => new LineTraits(line.Text, lexicon))];
        var fewest = Math.Max(FewestLinesWithSigns, sample.Count / LinesPerSign);
        return sample.Count(line => line.HasAny(Signs.Year | Signs.Link)) >= fewest
            && sample.Count(line => line.HasAny(~Signs.Year)) >= fewest;
    }
}
