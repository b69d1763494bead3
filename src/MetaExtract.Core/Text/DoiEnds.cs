using System.Buffers;
using System.Text.RegularExpressions;

namespace MetaExtract.Text;

/// <summary>Keeps a DOI from taking the word after it, while one that a line broke is still put together.</summary>
internal static partial class DoiEnds
{
    /// <summary>The names of what catalogues print after a DOI. They are the same in every language.</summary>
    private static readonly string[] NextLabels =
    [
        .. "S2CID PMID PMCID ISSN ISBN JSTOR OCLC Bibcode Epub PubMed".Split(' '),
    ];

    private static readonly SearchValues<string> AnyNextLabel = SearchValues.Create(
        NextLabels,
        StringComparison.Ordinal
    );

    /// <summary>What has digits, but is a thing of its own.</summary>
    [GeneratedRegex(
        """
            ^( [0-9]+ [-–] [0-9]+                                  # pages
             | [0-9]{4} [-/.] [0-9]{2} [-/.] [0-9]{2} (?<=[-/].*)  # a date; with stops, this is how many DOIs end
             | [0-9]+ (\([0-9]+\))? : .*                           # a volume and its pages
             | [0-9]+ (st|nd|rd|th|pp?)
            )$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex OtherNumber { get; }

    /// <summary>What is a thing of its own if its four digits are a year.</summary>
    [GeneratedRegex(
        """
            ^( [0-9]{1,2} [-/.] [0-9]{1,2} [-/.] (?<year>[0-9]{4})  # a date
             | (?<year>[0-9]{4}) ([a-z] | [;,(].*)                  # a year with its letter or its volume
            )$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex DateForm { get; }

    /// <summary>What publishers add to a work's DOI for a version, a chapter, a figure or a supplement.</summary>
    [GeneratedRegex(@"^(x|(pub|ch|v|s|g|t|sch|supp)[0-9]{1,3})$")]
    private static partial Regex Addition { get; }

    /// <summary>Whether a word after a space or the end of a line cannot be the rest of a link's DOI.</summary>
    /// <param name="link">A DOI or any other link, with the full stop that follows it.</param>
    /// <param name="next">The word, without closing punctuation.</param>
    public static bool Refuses(ReadOnlySpan<char> link, ReadOnlySpan<char> next)
    {
        var suffix = SuffixOf(link);
        if (suffix.IsEmpty || next.IsEmpty)
        {
            return false;
        }

        if (next.IndexOfAny(AnyNextLabel) == 0)
        {
            return true;
        }

        if (suffix is not [.. var body, '.'] || !LooksWhole(body))
        {
            return false;
        }

        if (char.IsAsciiDigit(next[0]))
        {
            return OtherNumber.IsMatch(next) || IsDate(next) || IsPmid(body, next) || body.EndsWith(".x");
        }

        return !Addition.IsMatch(next) && !(IsNumberOfBook(body) && next.ContainsAnyInRange('0', '9'));
    }

    /// <summary>The length of a link less a label that was joined to its DOI, as in "10.1000/182.PMID: 42".</summary>
    /// <param name="text">From the start of the link to the end of the reference.</param>
    public static int WithoutJoinedLabel(ReadOnlySpan<char> text, int length)
    {
        var suffix = SuffixOf(text[..length]);
        if (suffix.IndexOfAny(AnyNextLabel) is not (> 0 and var at))
        {
            return length;
        }

        // "10.3969/j.ISSN.1001-0505" holds such a word itself.
        var start = length - suffix.Length + at;
        foreach (var label in NextLabels)
        {
            if (text[start..].StartsWith(label) && text[(start + label.Length)..] is [':' or ' ', ..])
            {
                return start;
            }
        }

        return length;
    }

    /// <summary>What follows the first slash of a DOI, bare or at its resolver. Empty for any other link.</summary>
    private static ReadOnlySpan<char> SuffixOf(ReadOnlySpan<char> link)
    {
        var start = link.IndexOf("10.");
        if (start < 0 || !Links.IsDoi(link[start..]))
        {
            return [];
        }

        var isOtherSite = link[..start].Contains('/') && !link[..start].Contains("doi.org", StringComparison.Ordinal);
        return isOtherSite ? [] : link[(start + link[start..].IndexOf('/') + 1)..];
    }

    /// <summary>"fb.2016.044" may be a whole DOI, and "journal.pone" is not.</summary>
    private static bool LooksWhole(ReadOnlySpan<char> suffix) =>
        LastPart(suffix) is var last && (last is "x" || last.ContainsAnyInRange('0', '9'));

    private static bool IsDate(ReadOnlySpan<char> word) =>
        Years.IsRecent(DateForm.Match(word.ToString()).Groups["year"].ValueSpan);

    /// <summary>Eight digits, unless they number an article after its year: "2019.12345678".</summary>
    private static bool IsPmid(ReadOnlySpan<char> suffix, ReadOnlySpan<char> next) =>
        next.Length == 8 && !next.ContainsAnyExceptInRange('0', '9') && LastPart(suffix).Length != 4;

    /// <summary>A book's or a library's long number, after which the chapter follows: "14651858.CD001234".</summary>
    private static bool IsNumberOfBook(ReadOnlySpan<char> suffix) =>
        suffix.Length >= 8 && !suffix.ContainsAnyExceptInRange('0', '9');

    private static ReadOnlySpan<char> LastPart(ReadOnlySpan<char> suffix) =>
        suffix[(suffix.LastIndexOfAny('.', '/') + 1)..].TrimStart();
}
