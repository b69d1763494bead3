using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>Finds running heads, running feet and page numbers: what comes again at the edge of other pages, but for its numbers.</summary>
internal static class PageFurniture
{
    /// <summary>In points, between those of A4 and of US letter.</summary>
    public const double PageHeight = 820;

    /// <summary>How many lines at each end of a page may be furniture.</summary>
    private const int Depth = 4;

    /// <summary>The pages on either side with which a page is compared.</summary>
    private const int Reach = 4;

    public static bool[] Find(IReadOnlyList<Line> lines)
    {
        var found = new bool[lines.Count];
        var pages = Enumerable
            .Range(0, lines.Count)
            .Where(i => lines[i].Page > 0 && !lines[i].IsParagraph)
            .GroupBy(i => lines[i].Page)
            .Select(page => Edges(lines, [.. page]))
            .ToList();
        var commonSizes = lines
            .CountBy(line => (line.Page, line.FontSize))
            .Where(pair => pair.Value >= 4)
            .ToLookup(pair => pair.Key.Page, pair => pair.Key.FontSize);
        for (var page = 0; page < pages.Count; page++)
        {
            var near = pages[Math.Max(0, page - Reach)..Math.Min(pages.Count, page + Reach + 1)]
                .Where(other => other != pages[page])
                .SelectMany(other => other)
                .ToList();
            var number = pages[page][0].Line.Page;
            HashSet<double> sizes = [.. commonSizes[number - 1], .. commonSizes[number], .. commonSizes[number + 1]];
            foreach (var edge in pages[page])
            {
                found[edge.Index] =
                    near.Exists(edge.Repeats)
                    || (edge.Depth == 0 && edge.IsNumber && edge.Line.StartsBlock)
                    || StandsApart(edge, pages[page], sizes);
            }
        }

        if (pages.Count <= 1)
        {
            FindWithoutPages(lines, found);
        }

        return found;
    }

    /// <summary>Text without the number in front of each line, if nearly all lines are so counted and many start in mid-sentence, as entries do not.</summary>
    public static List<Line> WithoutLineNumbers(List<Line> lines)
    {
        // Text that does not keep the layout has each number on a line of its own.
        var worded = lines.FindAll(line =>
            line.IsTypeset || line.IsParagraph || line.Text.Length > 5 || !line.Text.All(char.IsAsciiDigit)
        );
        if (
            worded.Count > 0
            && lines.Count - worded.Count >= Math.Max(20, 0.8 * worded.Count)
            && 8 * worded.Count(line => char.IsLower(line.Text[0])) >= worded.Count
        )
        {
            return worded;
        }

        var labels = lines.ConvertAll(line =>
            line is { IsTypeset: false, IsParagraph: false } && ListLabel.Of(line.Text) is { Style: ' ' } label
                ? label
                : (ListLabel?)null
        );
        var counted = Enumerable
            .Range(0, lines.Count)
            .Skip(1)
            .Where(i => labels[i]?.Number - labels[i - 1]?.Number is 1 or 2)
            .ToList();
        if (
            counted.Count < Math.Max(8, 0.8 * lines.Count)
            || 8 * counted.Count(i => lines[i].Text[labels[i]!.Value.End..] is [>= 'a' and <= 'z', ..]) < counted.Count
        )
        {
            return lines;
        }

        return
        [
            .. lines
                .Zip(labels, (line, label) =>
                    label is { End: var end }
                        ? line.Slice(end, line.Text.Length) with
                        {
                            Left = line.Left + (end * PlainTextReader.CharacterWidth),
                        }
                        : line
                )
                .Where(line => line.Text.Length > 0),
        ];
    }

    /// <summary>A head or foot that is printed only once: the outermost row, set well off the text, and in a size of its own or at the very edge.</summary>
    private static bool StandsApart(Edge edge, List<Edge> page, HashSet<double> textSizes)
    {
        var line = edge.Line;
        var offsets = page.Select(other =>
                (other.Line.Top - line.Top) * (edge.IsAtTop ? PageHeight : -PageHeight) / line.FontSize
            )
            .Where(offset => Math.Abs(offset) > 0.5);
        return line is { IsTypeset: true, Top: < 0.11 or > 0.89 }
            && !SectionHeadings.OpensReferences(line.Text)
            && !SectionHeadings.OpensAnotherSection(line.Text)
            && (
                textSizes.Contains(line.FontSize)
                    ? line.Top is < 0.06 or > 0.94 && offsets.All(offset => offset > 2.6)
                    : textSizes.Any(size => size > line.FontSize) && offsets.All(offset => offset > 1.8)
            );
    }

    /// <summary>In text that has lost its page breaks, the same line with a rising number, a page or so apart.</summary>
    private static void FindWithoutPages(IReadOnlyList<Line> lines, bool[] found)
    {
        var alike = Enumerable
            .Range(0, lines.Count)
            .Where(i => !lines[i].IsParagraph && lines[i].StartsBlock && lines[i].Text.Length < 150)
            .GroupBy(i => Mask(lines[i].Text));
        foreach (var places in alike.Select(group => group.ToList()).Where(places => places.Count > 1))
        {
            foreach (var (first, second) in places.Zip(places.Skip(1)))
            {
                if (second - first is >= 12 and <= 200 && Step(lines[first].Text, lines[second].Text) is 1 or 2)
                {
                    found[first] = found[second] = true;
                }
            }
        }
    }

    /// <summary>The lines at the top and bottom of a page, and a page number in its side margin.</summary>
    private static List<Edge> Edges(IReadOnlyList<Line> lines, List<int> page)
    {
        List<int> downwards = [.. page.OrderBy(i => lines[i].IsTypeset ? lines[i].Top : lines[i].Number)];
        var leftmost = lines[page.MinBy(i => lines[i].Left)];
        return
        [
            .. downwards
                .Select((index, rank) => (Index: index, Top: rank, Bottom: page.Count - 1 - rank))
                .Where(place =>
                    Math.Min(place.Top, place.Bottom)
                        < (lines[place.Index] is { IsTypeset: true, Top: < 0.07 or > 0.93 } ? 3 * Depth : Depth)
                    || (
                        lines[place.Index].IsTypeset
                        && lines[place.Index].Text == leftmost.Text
                        && leftmost.Text.Length <= 4
                    )
                )
                .Select(place => new Edge(
                    place.Index,
                    lines[place.Index],
                    Mask(lines[place.Index].Text),
                    place.Top < place.Bottom,
                    Math.Min(place.Top, place.Bottom)
                )),
        ];
    }

    /// <summary>The letters, with # for each number.</summary>
    private static string Mask(string text) =>
        string.Concat(
            text.Take(150)
                .Select((c, i) => char.IsDigit(c) ? (i > 0 && char.IsDigit(text[i - 1]) ? ' ' : '#') : c)
                .Where(c => c == '#' || char.IsLetter(c))
        );

    /// <summary>By how much the one number that differs between two lines has risen; 0 if none differs, null if several do.</summary>
    private static long? Step(string first, string second)
    {
        var (before, after) = (Numbers(first), Numbers(second));
        var steps = before.Zip(after, (a, b) => b - a).Where(step => step != 0).Distinct().ToList();
        return before.Count == after.Count && steps.Count <= 1 ? steps.SingleOrDefault() : null;

        static List<long> Numbers(string text) =>
            [
                .. string.Concat(text.Select(c => char.IsAsciiDigit(c) ? c : ' '))
                    .Split(' ')
                    .Select(digits => long.TryParse(digits, out var number) ? number : -1)
                    .Where(number => number >= 0),
            ];
    }

    private sealed record Edge(int Index, Line Line, string Mask, bool IsAtTop, int Depth)
    {
        public bool IsNumber =>
            Mask == "#" && Line.Text.Trim('-', '–', ' ') is { Length: <= 4 } number && number.All(char.IsAsciiDigit);

        /// <summary>The last lines of two entries can be alike too, but then their numbers are unrelated to the pages.</summary>
        public bool Repeats(Edge other) =>
            IsAtTop == other.IsAtTop
            && (Line.IsTypeset ? Math.Abs(Line.Top - other.Line.Top) < 0.006 : Math.Abs(Depth - other.Depth) <= 1)
            && (Mask == other.Mask || (Mask.Length > 12 && EditDistance.IsSimilar(Mask, other.Mask, 0.9)))
            && Step(Line.Text, other.Line.Text) is { } step
            && (
                step == other.Line.Page - Line.Page
                || (step == 0 && Mask.Length > 2 && (Line.StartsBlock || other.Line.StartsBlock || Mask.Length > 25))
            )
            && !SectionHeadings.OpensReferences(Line.Text);
    }
}
