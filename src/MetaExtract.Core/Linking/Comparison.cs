using static MetaExtract.Linking.Likeness;

namespace MetaExtract.Linking;

/// <summary>The rules that say whether two sets of facts are about one work. Cheap tests come first.</summary>
internal sealed class Comparison(Facts first, Facts second)
{
    /// <summary>A title this long is unlikely to recur by chance.</summary>
    private const int DistinctiveTitle = 20;

    /// <summary>And so is a report number with this many letters and digits.</summary>
    private const int DistinctiveReport = 8;

    private Likeness? title;

    /// <summary>
    /// A shared identifier is overruled only by another author, title and page together, as in chapters that give
    /// their book's DOI.
    /// </summary>
    public bool OverrulesIdentifier => Page == Different && Author == Different && Title == Different;

    /// <summary>Whether something that both state shows them to be two works.</summary>
    public bool Conflicts => NumbersConflict || IdentifiersConflict || WordsConflict;

    public bool Matches => !NumbersConflict && !IdentifiersConflict && HasEvidence && !WordsConflict;

    private Likeness Title => title ??= WorkTitle.Compare(first.Title, second.Title);

    private Likeness Author =>
        FirstAuthor.Compare(first.Author, second.Author) is var author and not Unknown
            ? author
            : Of(first.Collaboration, second.Collaboration);

    private Likeness Venue => Linking.Venue.Compare(first.Venue, second.Venue);

    private Likeness Year => Of(first.Year, second.Year);

    /// <summary>Close for a page inside the other's range, as footnotes cite.</summary>
    private Likeness Page =>
        (first.Pages, second.Pages) switch
        {
            (null, _) or (_, null) => Unknown,
            ({ } one, { } other) when one.First == other.First => Same,
            ({ } one, { } other) => IsPageWithin(one, other) || IsPageWithin(other, one) ? Close : Different,
        };

    private bool SamePlace => Page == Same && Volume == Same;

    private Likeness Volume => Of(first.Volume, second.Volume);

    private Likeness Issue => Of(first.Issue, second.Issue);

    private bool NumbersConflict =>
        Of(first.Edition, second.Edition) == Different || YearsConflict || (PlacesDiffer && !IsMiscited);

    /// <summary>Online and print dates can be a year apart.</summary>
    private bool YearsConflict =>
        Year == Different && !(SamePlace && Math.Abs(first.Year!.Value - second.Year!.Value) == 1 && Title == Same);

    private bool PlacesDiffer => Page == Different || Volume == Different || Issue == Different;

    /// <summary>
    /// One wrong number does not outweigh the same author, year and long title, and the other numbers.
    /// </summary>
    private bool IsMiscited =>
        Year == Same
        && (OnlyVolumeDiffers || OnlyIssueDiffers || OnlyFirstPageDiffers || OneIsAheadOfPrint)
        && Title == Same
        && HasDistinctiveTitle
        && Author == Same
        && (SameRange || Venue is Same or Close);

    /// <summary>Every volume has a page 1, so that page alone is no agreement.</summary>
    private bool OnlyVolumeDiffers =>
        Page == Same && Issue != Different && first.Pages!.Value.Last > 1 && second.Pages!.Value.Last > 1;

    /// <summary>Where each issue starts at page 1, a column may stand there in all of them.</summary>
    /// <remarks>
    /// Replies are cited with the pages of the article that they take up, so only the issue parts them.
    /// </remarks>
    private bool OnlyIssueDiffers =>
        Volume == Same && SameRange && first.Pages!.Value.First > 1 && first.Title?.IsResponse != true;

    private bool OnlyFirstPageDiffers =>
        Volume == Same
        && Issue != Different
        && (first.Pages, second.Pages) is ({ } one, { } other)
        && one.Last == other.Last
        && one.First < one.Last
        && other.First < other.Last;

    private bool OneIsAheadOfPrint => first.IsAheadOfPrint != second.IsAheadOfPrint;

    private bool SameRange => first.Pages is { } pages && pages.First < pages.Last && pages == second.Pages;

    private bool IdentifiersConflict =>
        Of(first.ArXiv, second.ArXiv) == Different
        || Of(first.Pmid, second.Pmid) == Different
        || (Of(first.Doi, second.Doi) == Different && !(SamePlace && DoiIsCut))
        || (!SamePlace && (Of(first.Day, second.Day) == Different || ReportsConflict));

    /// <summary>As happens at the end of a line.</summary>
    private bool DoiIsCut =>
        first.Doi.AsSpan().CommonPrefixLength(second.Doi) == Math.Min(first.Doi!.Length, second.Doi!.Length);

    private bool ReportsConflict =>
        Of(first.Report, second.Report) == Different
        && !first.Report!.Where(char.IsDigit).SequenceEqual(second.Report!.Where(char.IsDigit));

    private bool WordsConflict =>
        Title switch
        {
            Different => true,
            Same when SamePlace => Author == Different && Venue == Different,
            Close when SamePlace => Author == Different,
            Close when Page != Same && !LacksSubtitle => true,
            Unknown => Author == Different || VenuesConflict,
            _ => Author == Different || (Page != Same && VenuesConflict),
        };

    private bool VenuesConflict => IsThesisAndArticle || (Venue == Different && !MayBeOneConference);

    private bool IsThesisAndArticle => first.IsThesis ? second.IsArticle : second.IsThesis && first.IsArticle;

    private bool MayBeOneConference =>
        (first.IsConferencePaper || second.IsConferencePaper) && !first.IsArticle && !second.IsArticle;

    private bool LacksSubtitle => first.Title!.IsMainTitleOf(second.Title!) || second.Title!.IsMainTitleOf(first.Title);

    private bool HasEvidence =>
        Title switch
        {
            Different => false,
            Same => SamePlace || SameDocument || SameAuthorAndYear || (HasDistinctiveTitle && SupportsTitle),
            Close => SamePlace || SameDocument || SameAuthorAndYear,
            _ when first.MayHaveAnothersPlace || second.MayHaveAnothersPlace => false,
            _ when SamePlace => Venue == Same || SameAuthorAndYear,
            _ => (SameAuthorAndYear && Page == Same && Venue == Same) || SameReport,
        };

    private bool SameAuthorAndYear => Author == Same && Year == Same;

    private bool HasDistinctiveTitle => first.Title!.Letters.Length >= DistinctiveTitle;

    /// <summary>The little that must agree beside a distinctive title.</summary>
    private bool SupportsTitle => Author == Same || (Year == Same && (Page == Same || Venue == Same || AreAnonymous));

    private bool AreAnonymous => first.Creator is null && second.Creator is null;

    /// <summary>A number that names its series, as "ATLAS-CONF-2012-093" does and "12" does not.</summary>
    private bool SameReport =>
        first.Report is { Length: >= DistinctiveReport }
        && first.Report == second.Report
        && first.Report.Any(char.IsLetter);

    private bool SameDocument =>
        Of(first.Isbn, second.Isbn) == Same
        || Of(first.Url, second.Url) == Same
        || Of(first.Report, second.Report) == Same;

    private static bool IsPageWithin((long First, long Last) page, (long First, long Last) range) =>
        page.First == page.Last && range.First <= page.First && page.First <= range.Last;

    private static Likeness Of(string? one, string? other) =>
        one is null || other is null ? Unknown
        : one == other ? Same
        : Different;

    private static Likeness Of(long? one, long? other) =>
        one is null || other is null ? Unknown
        : one == other ? Same
        : Different;
}
