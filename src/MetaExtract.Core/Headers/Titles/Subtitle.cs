namespace MetaExtract.Headers;

/// <summary>
/// Tells whether the passage under a title is its subtitle, where the model took it for something else.
/// </summary>
internal static class Subtitle
{
    private const int MostLines = 2;

    /// <summary>A subtitle is more than this many times the size of the body text.</summary>
    private const double LeastSize = 1.12;

    /// <summary>Why the passage is a subtitle, or null if it is none.</summary>
    /// <param name="lines">All the lines of the first pages.</param>
    public static string? ReasonFor(HeaderLine[] passage, IReadOnlyList<HeaderLine> title, HeaderLine[] lines) =>
        IsBetweenColonAndAuthors(passage, title, lines) ? "it is a subtitle between a colon and the authors"
        : LooksLikeSubtitle(passage, title, lines) ? "it has the size and wording of a subtitle"
        : null;

    /// <summary>"MUD IN MOTION:", then "A REVIEW", then the authors in smaller type.</summary>
    private static bool IsBetweenColonAndAuthors(
        HeaderLine[] passage,
        IReadOnlyList<HeaderLine> title,
        HeaderLine[] lines
    ) =>
        title[^1].Profile.Ending == ":"
        && lines.Next(passage[^1]) is { Label: HeaderLabels.Author } authors
        && authors.FontSize < passage[0].FontSize;

    /// <summary>"Who Keeps the Keys?" in 18 points, then "Tenants and the Retreat of the State" in 14.</summary>
    private static bool LooksLikeSubtitle(HeaderLine[] passage, IReadOnlyList<HeaderLine> title, HeaderLine[] lines) =>
        passage.Length <= MostLines
        && IsSubtitleSize(passage[0], title[^1], lines.UsualFontSize())
        && !TitleTranslation.AreInTwoLanguages(title, passage)
        && !passage.Any(IsOtherFrontMatter)
        && passage.Any(HasOrdinarySmallWord);

    /// <summary>A subtitle is set smaller than the title and larger than the body text.</summary>
    private static bool IsSubtitleSize(HeaderLine line, HeaderLine title, double usualSize) =>
        line.FontSize > LeastSize * usualSize && line.FontSize < title.FontSize;

    /// <summary>A heading, names with markers, a date, an address or a sentence.</summary>
    private static bool IsOtherFrontMatter(HeaderLine line) =>
        line.Heading != Heading.None
        || line.Line.Superscripts.Count > 0
        || line.Label is HeaderLabels.Citation or HeaderLabels.Date or HeaderLabels.Contact
        || line.Profile.Classes.Any(kind => kind is not (WordClass.And or WordClass.Particle or WordClass.Country))
        || line.EndsSentence;

    /// <summary>A word such as "of" or "the", which no list of names has. "And" and "van" do not count.</summary>
    private static bool HasOrdinarySmallWord(HeaderLine line) =>
        line.Profile.Words.Any(word => word.IsLowerCase && word.Class == WordClass.None);
}
