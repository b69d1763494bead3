using System.Globalization;
using System.Text.RegularExpressions;

namespace MetaExtract.Lists;

/// <summary>Removes the pointers that LaTeX prints after an entry, back to the pages that cite it. They would pass for the work's own pages.</summary>
internal static partial class CitingPages
{
    /// <summary>Bare numbers are pointers only if most of the list's entries end in them, and they rise and name pages of the document.</summary>
    public static List<string> WithoutNumbers(List<string> entries, int lastPage)
    {
        var cut = entries.ConvertAll(entry =>
            Numbers().Match(entry) is { Success: true } tail && ArePages(tail.Groups["page"])
                ? entry[..tail.Index]
                : entry
        );
        return entries.Count >= 4 && 4 * cut.Zip(entries).Count(pair => pair.First != pair.Second) >= 3 * entries.Count
            ? cut
            : entries;

        bool ArePages(Group group) =>
            group.Captures.Select(page => int.Parse(page.Value, CultureInfo.InvariantCulture)).ToArray() is var pages
            && pages[^1] <= lastPage
            && pages.SequenceEqual(pages.Order());
    }

    /// <summary>Numbers after the full stop that ends an entry.</summary>
    [GeneratedRegex(@"(?<=\.) (?<page>[0-9]{1,3})(?:, (?<page>[0-9]{1,3}))*$")]
    private static partial Regex Numbers();
}
