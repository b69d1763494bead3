using System.Buffers;
using System.Text.RegularExpressions;
using MetaExtract.Text;
using static MetaExtract.Pages.WordPatterns;

namespace MetaExtract.Pages;

/// <summary>Knows the URLs, DOIs and arXiv ids that a line break or stretched spacing has taken apart.</summary>
internal static partial class BrokenLinks
{
    /// <summary>One sign of a stretched link with the piece after it: " . org".</summary>
    private const string StretchedPiece = "(?: [-./_:=?&#%~](?: ?[^ ]{1,200}|$))";

    private static readonly SearchValues<char> LinkSigns = SearchValues.Create("/._=?&#%~-0123456789");

    private static readonly Regex WordAfterLink = Pattern(
        $$"""
        ^ \(?
        (?i: doi\b[:.]?$ | doi: | pmid | pmcid | pmc\d | isbn | issn | arxiv:  # another identifier
           | {{AnyOf(PageWords.StemsAfterLink)}}                               # Accessed
           | {{AnyOf(PageWords.WordsAfterLink)}} $                             # Last
        )
        """
    );

    public static bool HasLink(string word) => LinkStart().IsMatch(word);

    /// <summary>LaTeX may justify a line by stretching a link: "https : / / doi . org / 10 . 1000 / 182".</summary>
    /// <param name="wordBefore">The last word of the line above, where the link may have started.</param>
    public static string CloseStretched(string line, string wordBefore)
    {
        if (!line.Contains(" /", StringComparison.Ordinal) && !line.Contains(" . ", StringComparison.Ordinal))
        {
            return line;
        }

        var continued = HasLink(wordBefore) ? StretchedRest().Replace(line, WithoutSpaces) : line;
        return StretchedLink().Replace(continued, WithoutSpaces);

        static string WithoutSpaces(Match link) => link.Value.Replace(" ", "");
    }

    /// <summary>"10." above "1016/j.cell", or "10" above ".1016/j.cell".</summary>
    public static bool IsDoiBrokenAtItsStart(string last, string next) =>
        (last.EndsWith("10.", StringComparison.Ordinal) && Links.IsDoi($"10.{next}"))
        || (last.EndsWith("10", StringComparison.Ordinal) && Links.IsDoi($"10{next}"));

    /// <summary>"arXiv:1207." above "7214", or "hep-" above "th/9711200".</summary>
    public static bool IsBrokenArXivId(string last, string next) =>
        last[^1] is '.' or '/' or '-' or ':'
        && UnfinishedArXivId().IsMatch(last)
        && (last[^1] == '-' || char.IsDigit(next[0]));

    /// <summary>Whether the first word of a line goes on with the link that ends the line above.</summary>
    /// <param name="isWholeLine">The word is all that its line holds.</param>
    public static bool Continues(string link, string next, bool isWholeLine)
    {
        var word = next.AsSpan().TrimEnd(".,;:)]");
        if (word.IsEmpty || next[0] is '[' or '<' || StartsAnotherLink(link, next) || WordAfterLink.IsMatch(next))
        {
            return false;
        }

        if (DoiEnds.Refuses(link, word))
        {
            return false;
        }

        var hasSigns = word.ContainsAny(LinkSigns);
        var isLowerCase = char.IsLower(next[0]);
        var opensBracket = next[0] == '(';
        var isDoi = link.Contains("10.", StringComparison.Ordinal);
        var isYearAfterUrl = !isDoi && Years.IsYear(word);
        return link[^1] switch
        {
            // No link ends in these.
            '-' or '_' or '=' or '?' or '&' or '#' or '%' or '~' or ':' or '(' => true,

            // These are the sentence's own punctuation.
            ',' or ';' or ']' or '>' => false,

            '/' => !opensBracket && (hasSigns || isLowerCase || isWholeLine || isDoi),
            '.' => !opensBracket && (isLowerCase || (hasSigns && !isYearAfterUrl)),
            ')' => OwnsItsLastBracket(link) && char.IsDigit(next[0]),
            _ when opensBracket => GoesOnAfterBracket(next),
            _ => next[0] is '/' or '.' or '-' or '_' || hasSigns || (isWholeLine && isLowerCase),
        };
    }

    /// <summary>
    /// A DOI after "https://doi.org/" or "doi:" is the same link. After anything else it is a new one.
    /// </summary>
    private static bool StartsAnotherLink(string link, string next) =>
        Links.StartsAt(next) && link[^1] is not ('/' or ':');

    /// <summary>"10.1016/S0140-6736(05)" does; a link that stands in brackets does not.</summary>
    private static bool OwnsItsLastBracket(string link) => link.Count('(') >= link.Count(')') && link[0] != '(';

    /// <summary>"(05)67394-1" does; "(2005)." does not.</summary>
    private static bool GoesOnAfterBracket(string word) =>
        word.IndexOf(')') is > 0 and var close && close + 2 < word.Length;

    /// <summary>A URL or DOI, or as much of its start as tells that it is one.</summary>
    [GeneratedRegex(@"(?i)(?:https?|ftp):|www\.|doi\.org|\b10\.\d{4,9}(?:/|$)")]
    private static partial Regex LinkStart();

    [GeneratedRegex(@"(?:https? ?: ?/ /|\b10 \. \d{4,9} /) ?[^ ]{0,200}" + StretchedPiece + "{0,60}")]
    private static partial Regex StretchedLink();

    /// <summary>A later line of a stretched link.</summary>
    [GeneratedRegex("^[^ ]{1,200}" + StretchedPiece + "{1,60}")]
    private static partial Regex StretchedRest();

    [GeneratedRegex(
        """
            arxiv: (?: \d{4}\. | [a-z-]{2,10}[-/] )? $                        # arXiv:1207.
            | \b (?:hep|astro|cond|gr|nucl|quant|math) - (?:[a-z]{2,3}/)? $   # hep-th/
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex UnfinishedArXivId();
}
