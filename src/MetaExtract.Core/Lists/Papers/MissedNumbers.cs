using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// Finds the entries that the zones model missed above a numbered one: "[4]" says that there is a "[3]".
/// </summary>
internal static class MissedNumbers
{
    /// <summary>In lines.</summary>
    private const int LongestEntry = 12;

    /// <summary>In lines. A column of text may be read between two columns of the list below it.</summary>
    private const int LongestColumn = 100;

    /// <summary>In characters, after the label.</summary>
    private const int ShortestFirstLine = 11;

    private static readonly Verdict Missed = new(LineRole.Reference, "The next entry's number leads back to it");

    public static void Mark(List<MarkedLine> lines)
    {
        // Going up, each entry that is found leads to the one before it.
        for (var i = lines.Count - 1; i > 0; i--)
        {
            if (lines[i].IsReference && StartOfEntryBefore(lines, i) is { } start)
            {
                var next = lines[i];
                var block = lines[start..i].TakeWhile((line, place) => place == 0 || !line.StartsBlock);
                var entry = block.TakeWhile(line => PageGeometry.HaveSameSize(next, line));
                MarkedLine.MarkAll(entry.Where(line => !line.IsReference), Missed);
            }
        }
    }

    private static int? StartOfEntryBefore(List<MarkedLine> lines, int entry)
    {
        if (EntryLabel(lines[entry]) is not { Number: > 1, IsBelowYears: true } label)
        {
            return null;
        }

        var highest = Math.Max(0, entry - LongestColumn);
        for (var i = entry - 1; i >= highest && !SectionHeadings.OpensReferences(lines[i].Text); i--)
        {
            if (EntryLabel(lines[i]) is { } earlier && label.Follows(earlier))
            {
                return entry - i <= LongestEntry || IsInColumnBefore(lines[i], lines[entry]) ? i : null;
            }
        }

        return null;
    }

    /// <summary>To the left on the same page, in the same type, and no higher than the entry after it.</summary>
    private static bool IsInColumnBefore(Line line, Line next) =>
        PageGeometry.AreOnOnePrintedPage(line, next)
        && line.FontSize == next.FontSize
        && line.Right < next.Left
        && PageGeometry.Drop(line, next) < line.FontSize;

    /// <summary>
    /// Sections and tables have numbers too. So a bold line has no label, and a bare number must be raised.
    /// </summary>
    private static ListLabel? EntryLabel(Line line)
    {
        var label = ListLabel.Of(line.Text);
        var hasText = line.Text.Length - label?.End >= ShortestFirstLine;
        return hasText && !line.Bold && (label?.Style != LabelStyle.Bare || line.StartsRaised) ? label : null;
    }
}
