using MetaExtract.Dictionaries;
using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>
/// Reads and labels one page after another, until <see cref="ReadingLimit"/> says that it has enough.
/// </summary>
/// <param name="setAside">Is told the position, role and reason of each line that is kept from the later steps.</param>
internal sealed class FrontPageReader(Lexicon lexicon, Action<int, LineRole, string> setAside)
{
    private const string JoinedReason = "a root sign cut it from an earlier line, and it was read with that line";

    public FrontPages Read(IEnumerable<PlacedLine> document, CancellationToken cancel)
    {
        var front = new FrontPages([], []);
        List<WrappedLine> read = [];
        var pagesRead = 0;
        foreach (var printed in HeaderPageSplitter.Split(document))
        {
            cancel.ThrowIfCancellationRequested();
            pagesRead++;
            var page = WithoutRunningHead(WithRootSignsJoined(WithoutLineNumbers(printed)))
                .ConvertAll(line => new WrappedLine(line, lexicon));
            if (LabelIfAfterCover(page, front, pagesRead) is { } firstPage)
            {
                SetAsideAsCover(front.Lines);
                read = page;
                front = new(firstPage, [.. front.Cover, .. front.Lines]);
            }
            else
            {
                read.AddRange(page);
                front = new(HeaderLineLabeller.Label(read), front.Cover);
            }

            if (!ReadingLimit.NeedsMore(front, pagesRead, lastPage: front.Lines[^page.Count..]))
            {
                break;
            }
        }

        return front;
    }

    private static List<Line> LinesOf(List<PlacedLine> page) => page.ConvertAll(placed => placed.Line);

    /// <summary>The page labelled on its own, if it shows that all the pages before it were a cover sheet.</summary>
    private static HeaderLine[]? LabelIfAfterCover(List<WrappedLine> page, FrontPages before, int pagesRead)
    {
        if (pagesRead - 1 > CoverSheet.MostPages || !CoverSheet.IsPossible(before))
        {
            return null;
        }

        var alone = HeaderLineLabeller.Label(page);
        return CoverSheet.IsConfirmedBy(alone, before.Lines) ? alone : null;
    }

    private void SetAsideAsCover(HeaderLine[] lines)
    {
        foreach (var line in lines)
        {
            setAside(line.Position, LineRole.CoverSheet, "the next page has the paper's title and authors");
        }
    }

    /// <summary>A manuscript's line numbers either open each line, or are lines of their own.</summary>
    private List<PlacedLine> WithoutLineNumbers(List<PlacedLine> page)
    {
        var lines = PageFurniture.WithoutLineNumbers(LinesOf(page));
        if (lines.Count == page.Count)
        {
            return [.. page.Zip(lines, (placed, line) => placed with { Line = line })];
        }

        var kept = lines.ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var number in page.Where(placed => !kept.Contains(placed.Line)))
        {
            setAside(number.Position, LineRole.LineNumber, "nearly every line of its page has such a number");
        }

        return page.FindAll(placed => kept.Contains(placed.Line));
    }

    private List<PlacedLine> WithRootSignsJoined(List<PlacedLine> page) =>
        RootSigns.Rejoin(page, position => setAside(position, LineRole.Other, JoinedReason));

    private List<PlacedLine> WithoutRunningHead(List<PlacedLine> page)
    {
        var count = RepeatedTitleHead.CountLines(LinesOf(page));
        foreach (var head in page[..count])
        {
            setAside(head.Position, LineRole.RunningHead, "the top of the page repeats the start of the title");
        }

        return page[count..];
    }
}
