using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>A word processor prints the short title on the first page too, where it would pass for the title or its first line.</summary>
internal static class RunningHead
{
    /// <summary>In letters.</summary>
    private const int ShortestEcho = 12;

    /// <summary>The lines at the top among which the head is looked for, and those after it among which the title is.</summary>
    private const int Depth = 2,
        Reach = 5;

    /// <summary>The page from after its head: a line at the top that ends in the words with which a line in no lesser type then starts.</summary>
    public static List<Line> Without(List<Line> page) =>
        page[(Enumerable.Range(0, Math.Min(Depth, page.Count)).LastOrDefault(i => IsHead(page, i), -1) + 1)..];

    private static bool IsHead(List<Line> page, int at)
    {
        var head = page[at];
        if (
            head is not { Page: > 0, Text.Length: < 130 }
            || (head.IsTypeset && (head.Top > 0.09 || page.ElementAtOrDefault(at + 1) is not { StartsBlock: true }))
        )
        {
            return false;
        }

        // Plain text has no type to tell a title from a sentence that repeats it, so there a head needs a name or a page number too.
        var letters = Letters([head]);
        return Enumerable
            .Range(at + 1, Math.Min(Reach, page.Count - at - 1))
            .Any(i =>
                page[i].FontSize >= head.FontSize
                && (page[i].Bold || !head.Bold)
                && Letters(page.Skip(i).Take(2)) is { Length: >= ShortestEcho } title
                && letters.IndexOf(title[..ShortestEcho], StringComparison.Ordinal) is >= 0 and var start
                && title.StartsWith(letters[start..], StringComparison.Ordinal)
                && (start > 0 || head.IsTypeset || head.Text.Any(char.IsDigit))
            );
    }

    private static string Letters(IEnumerable<Line> lines) =>
        Folding.Fold(string.Concat(lines.SelectMany(line => line.Text).Where(char.IsLetter)));
}
