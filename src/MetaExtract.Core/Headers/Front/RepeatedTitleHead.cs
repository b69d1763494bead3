using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>
/// Finds a running head such as "Lindqvist: Seasonal transport" above the title "Seasonal transport of sediment".
/// Word processors print it on the first page too, where it would pass for the title or its first line.
/// </summary>
internal static class RepeatedTitleHead
{
    /// <summary>The head is among this many lines at the top of the page.</summary>
    private const int TopLines = 2;

    /// <summary>The title starts among this many lines after the head.</summary>
    private const int LinesToTitle = 5;

    /// <summary>The head may repeat this many lines of the title.</summary>
    private const int TitleLines = 2;

    private const int FewestRepeatedLetters = 12;
    private const int MostCharacters = 129;

    /// <summary>As a share of the page's height.</summary>
    private const double TopMargin = 0.09;

    /// <summary>How many lines to leave out from the top of the page: 0 if it has no such head.</summary>
    public static int CountLines(List<Line> page)
    {
        var top = Enumerable.Range(0, Math.Min(TopLines, page.Count));
        return top.LastOrDefault(at => IsHead(page, at), -1) + 1;
    }

    private static bool IsHead(List<Line> page, int at)
    {
        var head = page[at];
        if (head.Page == 0 || head.Text.Length > MostCharacters || !IsInMargin(head, page.ElementAtOrDefault(at + 1)))
        {
            return false;
        }

        var below = Enumerable.Range(at + 1, Math.Min(LinesToTitle, page.Count - at - 1));
        return below.Any(i => IsAsProminent(page[i], head) && Repeats(head, page.Skip(i).Take(TitleLines)));
    }

    /// <summary>Near the top edge and with a gap under it, where the file tells that.</summary>
    private static bool IsInMargin(Line head, Line? next) =>
        !head.IsTypeset || (head.Top <= TopMargin && next is { StartsBlock: true });

    private static bool IsAsProminent(Line title, Line head) =>
        title.FontSize >= head.FontSize && (title.Bold || !head.Bold);

    /// <summary>The head ends with the letters with which the title starts.</summary>
    private static bool Repeats(Line head, IEnumerable<Line> titleLines)
    {
        var title = Letters(titleLines);
        if (title.Length < FewestRepeatedLetters)
        {
            return false;
        }

        var letters = Letters([head]);
        var start = letters.IndexOf(title[..FewestRepeatedLetters], StringComparison.Ordinal);

        // Plain text has no fonts to tell a title from a sentence that repeats it, so there the head needs more.
        var hasNameOrPageNumber = start > 0 || head.Text.Any(char.IsDigit);
        return start >= 0
            && title.StartsWith(letters[start..], StringComparison.Ordinal)
            && (head.IsTypeset || hasNameOrPageNumber);
    }

    private static string Letters(IEnumerable<Line> lines) =>
        Folding.Fold(string.Concat(lines.SelectMany(line => line.Text).Where(char.IsLetter)));
}
