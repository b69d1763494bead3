using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Cuts a document into the pages that are labelled one at a time. Blank lines are left out.</summary>
internal static class HeaderPageSplitter
{
    /// <summary>In characters. A longer page is labelled in parts.</summary>
    private const int LongestPage = 12_000;

    /// <summary>What counts as a page in a file that has none.</summary>
    private const int UnnumberedPage = 6_000;

    /// <summary>A shorter line counts for this many characters, so that a page of very short lines ends too.</summary>
    private const int ShortestLine = 20;

    /// <summary>Reads no further than it must to see that a page has ended.</summary>
    public static IEnumerable<List<PlacedLine>> Split(IEnumerable<PlacedLine> document)
    {
        List<PlacedLine> page = [];
        var characters = 0;
        foreach (var (position, line) in document.Where(placed => !Characters.IsBlank(placed.Line.Text)))
        {
            var isFull = characters > (line.Page == 0 ? UnnumberedPage : LongestPage);
            if (page.Count > 0 && (isFull || line.Page != page[0].Line.Page))
            {
                yield return page;
                (page, characters) = ([], 0);
            }

            page.Add(new(position, Shortened(line)));
            characters += Math.Max(line.Text.Length, ShortestLine);
            if (line.EndsPage)
            {
                yield return page;
                (page, characters) = ([], 0);
            }
        }

        if (page.Count > 0)
        {
            yield return page;
        }
    }

    private static Line Shortened(Line line) => line.Slice(0, Math.Min(line.Text.Length, Limits.ReferenceLength));
}
