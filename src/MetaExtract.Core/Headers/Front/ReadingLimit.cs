namespace MetaExtract.Headers;

/// <summary>Decides whether the header may go on to another page. Most of the time goes on reading pages.</summary>
internal static class ReadingLimit
{
    private const int MostPages = 4;
    private const int MostThesisPages = 14;
    private const int MostPagesOfAuthors = 40;

    /// <summary>In characters. With more of the body than this, no abstract is still to come.</summary>
    private const int EnoughBody = 600;

    public static bool NeedsMore(FrontPages front, int pagesRead, HeaderLine[] lastPage)
    {
        // Only the next page can tell whether the first was a cover.
        if (pagesRead == 1 && CoverSheet.IsPossible(front))
        {
            return true;
        }

        var summary = AbstractFinder.FindByModel(front);
        if (summary.Length == 0)
        {
            return pagesRead < PagesToSearch(front, pagesRead, lastPage);
        }

        var startsOnLastPage = summary[0].Index >= lastPage[0].Index;
        var reachesLastPage = summary[^1].Index >= lastPage[0].Index;
        var limit = startsOnLastPage ? MostPagesOfAuthors : MostPages;
        return reachesLastPage && pagesRead < limit && !HasEnded(summary, front.Lines);
    }

    /// <summary>Its last sentence is whole, and keywords or the body come after it.</summary>
    private static bool HasEnded(HeaderLine[] summary, HeaderLine[] lines) =>
        summary[^1].EndsSentence
        && lines.After(summary[^1]).Any(line => line.Label is HeaderLabels.Body or HeaderLabels.Keywords);

    /// <summary>How many pages are worth reading while there is no abstract.</summary>
    private static int PagesToSearch(FrontPages front, int pagesRead, HeaderLine[] lastPage) =>
        ListsAuthors(lastPage) ? MostPagesOfAuthors
        : front.IsThesis ? MostThesisPages
        : IsInBody(front, pagesRead) ? 0
        : MostPages;

    /// <summary>Most of the page is names and addresses, as in the paper of a large collaboration.</summary>
    private static bool ListsAuthors(HeaderLine[] page) =>
        2 * page.Count(line => line.Label is HeaderLabels.Author or HeaderLabels.Affiliation) > page.Length;

    private static bool IsInBody(FrontPages front, int pagesRead) =>
        front.BodyWidth > EnoughBody
        && (pagesRead > 1 || front.Lines.Any(line => line.Heading == Heading.Introduction));
}
