using MetaExtract.Dictionaries;
using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>Finds the DOI of an article whose journal prints it only in the running head or foot.</summary>
internal static class LaterPages
{
    /// <summary>Enough to see a line twice that is printed on every other page.</summary>
    private const int MostPages = 4;

    private static readonly Dictionary<string, double> Cited = new()
    {
        [HeaderLabels.Citation] = 1,
        [HeaderLabels.Body] = 0,
    };

    /// <summary>Reads on only in a PDF whose first pages name a journal. A cited DOI may stand at the foot of one page, but not of two.</summary>
    /// <param name="rest">The lines after the first pages.</param>
    public static Found? Doi(FrontPages front, IEnumerable<Line> rest, Lexicon lexicon)
    {
        if (!front.Lines.Any(line => line is { Line.IsTypeset: true, Label: HeaderLabels.Citation }))
        {
            return null;
        }

        var last = front.Lines[^1].Line.Page + MostPages;
        Dictionary<string, int> firstPages = [];
        foreach (
            var line in rest.TakeWhile(line => line.Page <= last)
                .Where(line => line.Top is < 0.1 or > 0.9 && line.Text.Contains("10.", StringComparison.Ordinal))
        )
        {
            if (
                OwnIdentifiers.Doi([new(0, new(line, lexicon), Cited)]) is { } doi
                && !firstPages.TryAdd(doi.Value, line.Page)
                && firstPages[doi.Value] < line.Page
            )
            {
                return doi;
            }
        }

        return null;
    }
}
