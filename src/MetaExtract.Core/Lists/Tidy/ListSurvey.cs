using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists.Tidy;

/// <summary>Decides from the start of a file whether it is a tidy list, and of what shape.</summary>
internal static class ListSurvey
{
    /// <summary>A list has full entries if more than this share of its lines are more than a few words.</summary>
    private const double ShareOfFullLines = 0.25;

    /// <summary>
    /// The share of entries that must look like references. Wrapped lines are more easily other text.
    /// </summary>
    private const double ShareWhenUnwrapped = 0.4;
    private const double ShareWhenWrapped = 0.7;

    /// <summary>A list may hold one sentence of prose, in characters, and beyond that this share of its text.</summary>
    private const int OneSentence = 150;
    private const double ShareOfProse = 0.2;

    /// <summary>
    /// Above the heading "References", a list has a title of a few lines, or this share of references.
    /// </summary>
    private const int MostLinesOfTitle = 3;
    private const double ShareOfReferencesAbove = 0.25;

    /// <summary>In characters: the heading of another section, with a gap above it and without.</summary>
    private const int LongestHeadingAfterGap = 59;
    private const int LongestHeadingWithoutGap = 19;

    /// <summary>Null for a paper, for other text, and for a list whose entries take a model to tell apart.</summary>
    public static ListShape? ShapeOf(IEnumerable<Line> head)
    {
        List<MarkedLine> all = [.. head.TakeWhile(line => !line.IsNote).Select(line => new MarkedLine(line))];
        if (HasSeveralPages(all) || HasTextAboveListHeading(all) || all.Skip(1).Any(IsHeadingOfOtherSection))
        {
            return null;
        }

        var hasFullEntries = all.Count(line => !new TextShape(line.Text).IsHeading) > ShareOfFullLines * all.Count;
        var titleLines = ListTitle.CountLines(all, hasFullEntries);
        var lines = all[titleLines..].FindAll(line => !ListShape.IsDecoration(line));
        if (lines.Count == 0 || DividerSurvey.Of(lines) is not { } divider)
        {
            return null;
        }

        var shape = new ListShape(divider, titleLines, IsWrapped: true, hasFullEntries);
        var entries = OpenEntry.TryOut(shape, lines);
        var texts = entries.ConvertAll(entry => string.Join(' ', entry.Select(line => line.Text)));
        var isWrapped = entries.Exists(entry => entry.Count > 1);
        var isInterrupted = isWrapped && HasPageFurniture(lines);
        var isTidy = !isInterrupted && AreReferences(texts, isWrapped) && HasLittleProse(texts);
        return isTidy ? shape with { IsWrapped = isWrapped } : null;
    }

    private static bool HasSeveralPages(List<MarkedLine> lines) => lines.Exists(line => line.Page > 1);

    /// <summary>More than a title stands above the heading "References", and it is not another list.</summary>
    private static bool HasTextAboveListHeading(List<MarkedLine> lines)
    {
        var heading = lines.FindIndex(line => SectionHeadings.OpensReferences(line.Text));
        var worded = lines.Take(heading).Where(line => !ListShape.IsDecoration(line));
        List<TextShape> above = [.. worded.Select(line => new TextShape(line.Text))];
        var isTitle = above.Count <= MostLinesOfTitle && above.TrueForAll(line => line.IsHeading);
        var isList = above.Count(line => line.StandsAlone) >= ShareOfReferencesAbove * above.Count;
        return !isTitle && !isList;
    }

    /// <summary>"Appendix A", "Introduction".</summary>
    private static bool IsHeadingOfOtherSection(Line line) =>
        line.Text.Length <= (line.StartsBlock ? LongestHeadingAfterGap : LongestHeadingWithoutGap)
        && SectionHeadings.OpensAnotherSection(line.Text)
        && new TextShape(line.Text) is { IsHeading: true, IsDated: false };

    private static bool AreReferences(List<string> entries, bool isWrapped)
    {
        var fewest = Math.Max(1, (isWrapped ? ShareWhenWrapped : ShareWhenUnwrapped) * entries.Count);
        return entries.Count(entry => new TextShape(entry).IsReference) >= fewest;
    }

    private static bool HasLittleProse(List<string> entries)
    {
        var prose = entries.Where(entry => new TextShape(entry).IsProse).Sum(entry => entry.Length);
        return prose <= OneSentence + (ShareOfProse * entries.Sum(entry => entry.Length));
    }

    /// <summary>A page number or a running head would end up inside a wrapped entry.</summary>
    private static bool HasPageFurniture(List<MarkedLine> lines) =>
        lines.Exists(line => line.StartsBlock && line.Text.All(char.IsAsciiDigit))
        || PageFurniture.Find(lines).Any(verdict => verdict is not null);
}
