using MetaExtract.Languages;
using MetaExtract.References;

namespace MetaExtract.Linking;

/// <summary>What tells one work from another, in a form that does not depend on the style of citation.</summary>
internal sealed record Facts
{
    private const string ArXivDoi = "10.48550/arxiv.";

    private static readonly HashSet<string> Optional = Wording.Set(WordList.OptionalInCollaborations);

    public string? Doi { get; private init; }

    public string? ArXiv { get; private init; }

    public string? Pmid { get; private init; }

    public string? Isbn { get; private init; }

    public string? Url { get; private init; }

    public string? Report { get; private init; }

    public WorkTitle? Title { get; private init; }

    public FirstAuthor? Author { get; private init; }

    public string? Collaboration { get; private init; }

    public Venue? Venue { get; private init; }

    public int? Year { get; private init; }

    /// <summary>The date, if it is whole.</summary>
    public string? Day { get; private init; }

    public long? Volume { get; private init; }

    public long? Issue { get; private init; }

    /// <summary>Null in a whole book, where pages only point to a passage.</summary>
    public (long First, long Last)? Pages { get; private init; }

    public long? Edition { get; private init; }

    public bool IsThesis { get; private init; }

    public bool IsArticle { get; private init; }

    /// <summary>A conference has so many names that two unlike ones say nothing.</summary>
    public bool IsConferencePaper { get; private init; }

    /// <summary>
    /// An erratum or a reply often prints the volume and pages of its article before its own. If numbers were left
    /// over, these facts may hold the wrong ones.
    /// </summary>
    public bool MayHaveAnothersPlace { get; private init; }

    /// <summary>The first author or else the collaboration, to group by.</summary>
    public string? Creator => Author?.Family ?? Collaboration;

    /// <summary>
    /// An article that has no place in print yet is cited as "1:1", "0:0", or pages "1-9" without a volume.
    /// </summary>
    public bool IsAheadOfPrint => IsArticle && IsStandIn(Volume, Pages);

    /// <inheritdoc cref="IsAheadOfPrint"/>
    public static bool HasStandInPlace(Reference reference) =>
        reference.Type == ReferenceType.JournalArticle
        && IsStandIn(Wording.Number(reference.Volume), PagesOf(reference));

    public static Facts Of(Reference reference, Func<string, Venue> venueOf)
    {
        var doi = reference.Doi?.ToLowerInvariant();
        var arXivInDoi = doi?.StartsWith(ArXivDoi, StringComparison.Ordinal) == true ? doi[ArXivDoi.Length..] : null;
        var title = WorkTitle.From(reference);

        // The editors of a whole book stand in for its authors; those of a chapter's book do not.
        var creators = reference.Authors ?? (reference.ContainerTitle is null ? reference.Editors : null);
        return new()
        {
            Doi = arXivInDoi is null ? doi : null,
            ArXiv = WithoutVersion(reference.ArXiv?.ToLowerInvariant() ?? arXivInDoi),
            Pmid = reference.Pmid,

            // The nine digits that the two forms of an ISBN share.
            Isbn = Wording.Letters(reference.Isbn) is { Length: 10 or 13 } isbn ? isbn[^10..^1] : null,
            Url = reference.Url?.Split("://", 2)[^1].Replace("www.", "", StringComparison.Ordinal).TrimEnd('/'),
            Report = Wording.Letters(reference.ReportNumber?.Split(';')[0]),
            Title = title,
            MayHaveAnothersPlace = title is { IsResponse: true } && Wording.Number(reference.Unparsed) is not null,
            Author = creators is [var first, ..] ? FirstAuthor.From(first) : null,
            Collaboration = Wording.Words(reference.Collaboration).FirstOrDefault(word => !Optional.Contains(word)),
            Venue = reference.ContainerTitle is { } container ? venueOf(container) : null,
            Year = reference.Year,
            Day = reference.Date?.Length == "2012-09-17".Length ? reference.Date : null,
            Volume = VolumeOf(reference),
            Issue = Wording.Number(reference.Issue),
            Pages = PagesOf(reference),
            Edition = Wording.Number(reference.Edition),
            IsThesis = reference.Type == ReferenceType.Thesis,
            IsArticle = reference.Type == ReferenceType.JournalArticle,
            IsConferencePaper = reference.Type == ReferenceType.ConferencePaper,
        };
    }

    /// <summary>These facts, and the other's where these lack them. The fuller title is kept.</summary>
    public Facts With(Facts other) =>
        new()
        {
            Doi = Doi ?? other.Doi,
            ArXiv = ArXiv ?? other.ArXiv,
            Pmid = Pmid ?? other.Pmid,
            Isbn = Isbn ?? other.Isbn,
            Url = Url ?? other.Url,
            Report = Report ?? other.Report,
            Title = Title is null || other.Title?.Letters.Length > Title.Letters.Length ? other.Title : Title,
            Author = Author ?? other.Author,
            Collaboration = Collaboration ?? other.Collaboration,
            Venue = Venue ?? other.Venue,
            Year = Year ?? other.Year,
            Day = Day ?? other.Day,
            Volume = IsAheadOfPrint ? other.Volume ?? Volume : Volume ?? other.Volume,
            Issue = IsAheadOfPrint ? other.Issue ?? Issue : Issue ?? other.Issue,
            Pages = IsAheadOfPrint ? other.Pages ?? Pages : Pages ?? other.Pages,
            Edition = Edition ?? other.Edition,
            MayHaveAnothersPlace = MayHaveAnothersPlace || other.MayHaveAnothersPlace,
            IsThesis = IsThesis || other.IsThesis,
            IsArticle = IsArticle || other.IsArticle,
            IsConferencePaper = IsConferencePaper || other.IsConferencePaper,
        };

    private static bool IsStandIn(long? volume, (long First, long Last)? pages) =>
        (volume, pages) is (null or 0, (First: <= 1, _)) or (1, (_, Last: <= 1));

    /// <summary>Physicists write volume 7 of 2012 also as 1207.</summary>
    private static long? VolumeOf(Reference reference)
    {
        var volume = Wording.Number(reference.Volume);
        var (year, month) = (volume / 100, volume % 100);
        var isYearAndMonth = reference.Volume?.Length == 4 && year == reference.Year % 100 && month is >= 1 and <= 12;
        return isYearAndMonth ? month : volume;
    }

    private static (long First, long Last)? PagesOf(Reference reference)
    {
        var isPart = (reference.ContainerTitle ?? reference.Volume) is not null && reference.Type != ReferenceType.Book;
        if (!isPart || Wording.Number(reference.Pages) is not { } first)
        {
            return null;
        }

        return (first, Math.Max(first, Wording.Number(reference.Pages!.Split('-')[^1]) ?? 0));
    }

    private static string? WithoutVersion(string? id) =>
        id?.LastIndexOf('v') is > 0 and var at && char.IsDigit(id[at - 1]) ? id[..at] : id;
}
