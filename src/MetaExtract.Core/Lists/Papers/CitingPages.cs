using System.Globalization;
using System.Text.RegularExpressions;
using MetaExtract.Pages;

namespace MetaExtract.Lists.Papers;

/// <summary>
/// Removes the bare numbers by which LaTeX points back to the pages that cite an entry: "… 2016. 2, 5".
/// </summary>
internal static partial class CitingPages
{
    private const int FewestEntries = 4;
    private const double ShareOfEntries = 0.75;

    /// <summary>One entry may end in its own page, so most of the list must end in pages of the document.</summary>
    public static void RemoveNumbers(List<JoinedLines> list, int lastPage)
    {
        var texts = list.ConvertAll(entry => WithoutPages(entry.Text, lastPage));
        if (list.Count < FewestEntries || texts.Count(text => text is not null) < ShareOfEntries * list.Count)
        {
            return;
        }

        for (var i = 0; i < list.Count; i++)
        {
            list[i] = list[i] with { Text = texts[i] ?? list[i].Text };
        }
    }

    /// <summary>Null unless the entry ends in numbers that rise and are no higher than the last page.</summary>
    private static string? WithoutPages(string entry, int lastPage)
    {
        var numbers = NumbersAfterFullStop().Match(entry);
        int[] pages = [.. numbers.Groups["page"].Captures.Select(Parse)];
        var arePages = numbers.Success && pages[^1] <= lastPage && pages.SequenceEqual(pages.Order());
        return arePages ? entry[..numbers.Index] : null;

        static int Parse(Capture page) => int.Parse(page.Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"(?<=\.) (?<page>[0-9]{1,3})(?:, (?<page>[0-9]{1,3}))*$")]
    private static partial Regex NumbersAfterFullStop();
}
