using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists.Papers;

/// <summary>Cuts the lines that count as references into unbroken stretches, each in one size of type.</summary>
internal static class ListStretches
{
    /// <summary>The most lines that the model is taken to have missed at the end of a stretch.</summary>
    private const int LongestOversight = 4;

    /// <summary>In heights of a line, from one line to the next.</summary>
    private const double WidestLineSpacing = 1.3;

    private static readonly Verdict RestOfEntry = new(LineRole.Reference, "Runs on from the list's last line");
    private static readonly Verdict Heading = new(LineRole.Heading, "A heading that opens or ends a list");

    /// <summary>Marks the lines that a stretch gains at its end, and the headings between stretches.</summary>
    public static List<(int Start, int End)> Mark(List<MarkedLine> lines)
    {
        List<(int, int)> stretches = [];
        for (int start = 0, end; start < lines.Count; start = Math.Max(start + 1, end))
        {
            end = start;
            while (end < lines.Count && lines[end].IsReference && !BreaksStretch(lines, start, end))
            {
                end++;
            }

            if (end > start)
            {
                var rest = RestOfLastEntry(lines, end);
                MarkedLine.MarkAll(rest, RestOfEntry);
                end += rest.Count;
                stretches.Add((start, end));
            }
            else if (lines[start].IsReference)
            {
                lines[start].Mark(Heading);
            }
        }

        return stretches;
    }

    /// <summary>"Appendix" or "Acknowledgements", but not a caption, since a list may flow around a figure.</summary>
    /// <param name="entry">A line of the list, to compare the type with.</param>
    public static bool EndsList(Line line, Line entry) =>
        line.StartsBlock
        && line.Text.Length < KnownHeadings.Longest
        && SectionHeadings.OpensAnotherSection(line.Text)
        && !IsCaptionOfFloat(line)
        && (line.Bold || line.FontSize > entry.FontSize || !line.Text.Contains(','));

    private static bool IsCaptionOfFloat(Line line) =>
        ListWords.FloatStems.Any(stem => line.Text.StartsWith(stem, StringComparison.OrdinalIgnoreCase));

    /// <summary>After a gap comes another size of type, or a heading.</summary>
    private static bool BreaksStretch(List<MarkedLine> lines, int start, int at)
    {
        var (first, line) = (lines[start], lines[at]);
        if (!line.StartsBlock || (at > start && IsCloseUnder(lines[at - 1], line)))
        {
            return false;
        }

        var isOtherHeading = EndsList(line, first) && !line.Text.Any(char.IsDigit);
        return !PageGeometry.HaveSameSize(first, line) || isOtherHeading || SectionHeadings.OpensReferences(line.Text);
    }

    /// <summary>A link in a smaller typewriter font starts a block by its size, but leaves no gap.</summary>
    private static bool IsCloseUnder(Line above, Line line)
    {
        var spacing = PageGeometry.Drop(above, line) / Math.Max(above.FontSize, line.FontSize);
        return PageGeometry.AreOnOnePrintedPage(above, line) && spacing is > 0 and < WidestLineSpacing;
    }

    /// <summary>A few lines that run on are the rest of the entry. Many are other text.</summary>
    private static List<MarkedLine> RestOfLastEntry(List<MarkedLine> lines, int end)
    {
        var below = lines.Skip(end).Take(LongestOversight + 1);
        List<MarkedLine> rest = [.. below.TakeWhile((line, i) => RunsOn(lines[end + i - 1], line))];
        return rest.Count <= LongestOversight ? rest : [];
    }

    /// <summary>
    /// No gap parts the lines. Plain text shows few gaps, so there it takes an indent or an open sentence.
    /// </summary>
    private static bool RunsOn(Line above, Line line) =>
        !line.StartsBlock
        && !line.IsParagraph
        && PageGeometry.HaveSameSize(above, line)
        && !SectionHeadings.OpensAnotherSection(line.Text)
        && (line.IsTypeset || line.Left > above.Left || above.Text is [.., not '.']);
}
