using MetaExtract.Dictionaries;
using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>
/// Finds the DOI of an article whose journal prints it only in the running head or foot of later pages.
/// </summary>
internal static class RunningDoi
{
    /// <summary>Enough to see a line twice that is printed on every other page.</summary>
    private const int MostPages = 4;

    // As shares of the page's height.
    private const double HeadEnd = 0.1;
    private const double FootStart = 0.9;

    /// <summary>The model does not label these pages, so a line of their margins is taken for a citation.</summary>
    private static readonly Dictionary<string, double> SureCitation = new()
    {
        [HeaderLabels.Citation] = 1,
        [HeaderLabels.Body] = 0,
    };

    /// <summary>A cited work's DOI may stand at the foot of one page, but not of two.</summary>
    /// <param name="rest">The lines after the first pages.</param>
    public static HeaderValue? Find(HeaderLine[] front, IEnumerable<PlacedLine> rest, Lexicon lexicon)
    {
        if (!IsJournalPdf(front))
        {
            return null;
        }

        var lastPage = front[^1].Page + MostPages;
        Dictionary<string, int> firstPageOfDoi = [];
        foreach (var (position, line) in rest.TakeWhile(placed => placed.Line.Page <= lastPage))
        {
            if (
                !MayBeDoiInMargin(line)
                || OwnDoi.Find([new(Index: 0, position, new(line, lexicon), SureCitation)]) is not { } doi
            )
            {
                continue;
            }

            firstPageOfDoi.TryAdd(doi.Value, line.Page);
            if (firstPageOfDoi[doi.Value] < line.Page)
            {
                return new(doi.Value, doi.Line.Because("its DOI recurs in the running head or foot"));
            }
        }

        return null;
    }

    private static bool IsJournalPdf(HeaderLine[] front) =>
        front.Any(line => line.Line.IsTypeset && line.Label == HeaderLabels.Citation);

    private static bool MayBeDoiInMargin(Line line) =>
        line.Top is < HeadEnd or > FootStart && line.Text.Contains("10.", StringComparison.Ordinal);
}
