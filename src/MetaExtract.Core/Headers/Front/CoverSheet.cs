using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>Tells the sheet that a repository or publisher puts before a paper's own first page.</summary>
internal static class CoverSheet
{
    public const int MostPages = 2;

    /// <summary>In characters. A cover's terms of use may be labelled as body, but a real body is longer.</summary>
    private const int LongestNotice = 1800;

    private const double LeastAuthorChance = 0.7;

    /// <summary>The share of the title's words that the cover must have too.</summary>
    private const double RepeatedShare = 0.8;

    /// <summary>
    /// The pages have little text and no introduction. They have an abstract or keywords only with a repository's
    /// notice, such as "Recommended citation".
    /// </summary>
    public static bool IsPossible(FrontPages front) =>
        front.Lines is [{ Page: > 0 }, ..]
        && !front.IsThesis
        && front.BodyWidth < LongestNotice
        && !front.Lines.Any(line => line.Heading == Heading.Introduction)
        && (!front.Lines.Any(OpensSummary) || front.Lines.Any(IsNotice));

    /// <summary>The next page has a title and authors, and the cover had the same title or no authors.</summary>
    public static bool IsConfirmedBy(HeaderLine[] nextPage, HeaderLine[] cover)
    {
        var title = TitleFinder.Find(nextPage);
        return title.Length > 0
            && NamesAuthors(nextPage)
            && !IsRunningHead(title, nextPage)
            && (IsRepeated(title, cover) || LacksAuthors(cover))
            && cover.Where(OpensSummary).All(heading => HasPart(nextPage, heading.Heading));
    }

    private static bool OpensSummary(HeaderLine line) => line.Heading is Heading.Abstract or Heading.Keywords;

    private static bool IsNotice(HeaderLine line) => HeaderWords.CoverNotices.Any(Folding.Fold(line.Text).Contains);

    /// <summary>A cover is kept if it alone has the abstract or the keywords, which would be lost with it.</summary>
    private static bool HasPart(HeaderLine[] page, Heading part) =>
        page.Any(line => line.Heading == part || (part == Heading.Abstract && line.Label == HeaderLabels.Abstract));

    private static bool NamesAuthors(HeaderLine[] page) => page.BestChance(HeaderLabels.Author) > LeastAuthorChance;

    /// <summary>The second page of an article may repeat its title too, but in small type.</summary>
    private static bool IsRunningHead(HeaderLine[] title, HeaderLine[] page) =>
        title[0].FontSize < page.UsualFontSize();

    private static bool IsRepeated(HeaderLine[] title, HeaderLine[] cover)
    {
        var coverWords = cover.SelectMany(line => line.Profile.Words).Select(word => word.Folded).ToHashSet();
        var repeated = title.SelectMany(line => line.Profile.Words).Count(word => coverWords.Contains(word.Folded));
        return repeated > RepeatedShare * title.WordCount();
    }

    private static bool LacksAuthors(HeaderLine[] cover) => cover.All(line => line.Label != HeaderLabels.Author);
}
