namespace MetaExtract.Features;

/// <summary>
/// The 24 symbols of Ojokoh, Adewale and Falaki (2008), in the paper's order. Model files hold these numbers, so they
/// never change.
/// </summary>
internal enum EmissionSymbol
{
    PName,
    Comma,
    FullStop,
    Initial,
    StartCap,
    Hyphen,
    ContainsNumber,
    PureNumber,
    StateName,
    InstituteName,
    DegreeLike,
    Quote,
    JournalLike,
    VolumeLike,
    DateLike,
    PageLike,
    ParDate,
    FullColon,
    Acronym,
    Parentheses,
    WebsiteLike,
    Ampersand,
    BookLike,
    OtherWords,
}
