using MetaExtract.Dictionaries;
using MetaExtract.Notes;
using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>Makes lists of the lines that the zones model marked, by the exact sizes and gaps that its corpus does not record.</summary>
internal static class ListBounds
{
    /// <summary>A list goes on after a table or figure of up to this many lines.</summary>
    public const int LongestInterruption = 300;

    /// <summary>The most lines that the model is taken to have missed at the edge of a list.</summary>
    private const int LongestOversight = 4;

    public static IEnumerable<List<Line>> Of(List<Line> lines, string[] zones, Lexicon lexicon)
    {
        AddFirstEntries(lines, zones, lexicon);
        MissedNumbers.Mark(lines, zones);
        List<Line> list = [];
        var last = int.MinValue / 2;
        foreach (var (start, end) in Stretches(lines, zones))
        {
            var stretch = lines[start..end];
            if (stretch is [var only] && IsSubheading(only, lines.ElementAtOrDefault(end)))
            {
                continue;
            }

            var isHeaded = Enumerable
                .Range(1, Math.Min(3, start))
                .Any(back => start - back >= last && SectionHeadings.OpensReferences(lines[start - back].Text));
            var goesOn =
                !isHeaded
                && start - last <= LongestInterruption
                && SameSize(list[0], lines[start])
                && (
                    IsNextColumn(list[^1], lines[start]) || !lines[last..start].Exists(line => EndsList(line, list[^1]))
                );
            if (!goesOn && !isHeaded && 2 * stretch.Count <= lines.Count && !LooksLikeList(stretch, lexicon))
            {
                continue;
            }

            if (!goesOn && list.Count > 0)
            {
                yield return list;
                list = [];
            }

            list.AddRange(stretch);
            last = end;
        }

        if (list.Count > 0)
        {
            yield return list;
        }
    }

    public static bool SameSize(Line first, Line second) =>
        !first.IsTypeset || Math.Abs(first.FontSize - second.FontSize) <= 0.12 * first.FontSize;

    /// <summary>Such as "Archives": it is no entry, and leaves the heading above it to the entries below.</summary>
    private static bool IsSubheading(Line line, Line? next) =>
        next is not null
        && line.FontSize > next.FontSize
        && line.Text.Length < 50
        && !line.Text.Contains(',')
        && !line.Text.EndsWith('.');

    /// <summary>A list under columns of other text may be drawn in turn with them.</summary>
    private static bool IsNextColumn(Line last, Line line) =>
        line.IsTypeset && line.Page == last.Page && line.Left > last.Right && line.Top <= last.Top;

    /// <summary>A link in a smaller typewriter font differs in size, but leaves no gap.</summary>
    private static bool IsCloseUnder(Line above, Line line) =>
        line.IsTypeset
        && line.Page == above.Page
        && (line.Top - above.Top) * PageFurniture.PageHeight / Math.Max(above.FontSize, line.FontSize) is > 0 and < 1.3;

    /// <summary>A heading of another section. A figure's caption ends nothing, since a list may flow around it.</summary>
    private static bool EndsList(Line line, Line entry) =>
        line.StartsBlock
        && line.Text.Length < 70
        && SectionHeadings.OpensAnotherSection(line.Text)
        && !ListWords.FloatStems.Any(stem => line.Text.StartsWith(stem, StringComparison.OrdinalIgnoreCase))
        && (line.Bold || line.FontSize > entry.FontSize || !line.Text.Contains(','));

    /// <summary>Runs of marked lines in one size of type, each with the rest of its last entry.</summary>
    private static IEnumerable<(int Start, int End)> Stretches(List<Line> lines, string[] zones)
    {
        for (int start = 0, end; start < lines.Count; start = Math.Max(start + 1, end))
        {
            end = start;
            while (
                end < lines.Count
                && zones[end] == Zones.References
                && !(
                    lines[end].StartsBlock
                    && (end == start || !IsCloseUnder(lines[end - 1], lines[end]))
                    && Differs(lines[end], lines[start])
                )
            )
            {
                end++;
            }

            if (end > start)
            {
                var rest = lines
                    .Skip(end)
                    .Take(LongestOversight + 1)
                    .TakeWhile((line, i) => RunsOn(lines[end + i - 1], line))
                    .Count();
                end += rest <= LongestOversight ? rest : 0;
                yield return (start, end);
            }
        }

        static bool Differs(Line line, Line first) =>
            !SameSize(first, line)
            || (EndsList(line, first) && !line.Text.Any(char.IsDigit))
            || SectionHeadings.OpensReferences(line.Text);
    }

    private static bool RunsOn(Line above, Line line) =>
        !line.StartsBlock
        && !line.IsParagraph
        && SameSize(above, line)
        && !SectionHeadings.OpensAnotherSection(line.Text)
        && (line.IsTypeset || line.Left > above.Left || above.Text is [.., not '.']);

    /// <summary>A list of one or two entries is too short for the model, which weighs each line by its neighbours.</summary>
    private static void AddFirstEntries(List<Line> lines, string[] zones, Lexicon lexicon)
    {
        for (var heading = 0; heading + 1 < lines.Count; heading++)
        {
            if (
                zones[heading + 1] == Zones.References
                || !lines[heading].StartsBlock
                || !SectionHeadings.OpensReferences(lines[heading].Text)
            )
            {
                continue;
            }

            var block = lines
                .Skip(heading + 1)
                .Take(2 * LongestOversight)
                .TakeWhile((line, i) => i == 0 || !line.StartsBlock)
                .ToList();
            if (
                block.Count < 2 * LongestOversight
                && NoteCitations.Citation(string.Join(' ', block.Select(line => line.Text)), lexicon) is not null
            )
            {
                Array.Fill(zones, Zones.References, heading + 1, block.Count);
            }
        }
    }

    /// <summary>Without a heading to vouch for it, a list needs several years and several names, pages or links, in step with its length.</summary>
    private static bool LooksLikeList(List<Line> lines, Lexicon lexicon)
    {
        var signs = lines.Take(200).Select(line => new LineTraits(line.Text, lexicon).Signs).ToList();
        var least = Math.Max(2, signs.Count / 7);
        return signs.Count(sign => (sign & (Signs.Year | Signs.Link)) != 0) >= least
            && signs.Count(sign => (sign & ~Signs.Year) != 0) >= least;
    }
}
