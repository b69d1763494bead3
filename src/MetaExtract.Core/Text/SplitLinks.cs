namespace MetaExtract.Text;

/// <summary>Tells whether a link goes on after a space, which the end of a line may have left in it.</summary>
internal static class SplitLinks
{
    private const int LongestLink = 2000;

    /// <summary>A word with digits that is longer than a year is more likely part of a link than a field.</summary>
    private const int YearLength = 4;

    /// <param name="link">Up to the space.</param>
    /// <param name="rest">All the text after the space.</param>
    public static bool GoesOn(ReadOnlySpan<char> link, ReadOnlySpan<char> rest)
    {
        var length = 0;
        while (length < rest.Length && !Characters.IsSpace(rest[length]))
        {
            length++;
        }

        var next = rest[..length].TrimEnd(".,;)]>");
        if (next.IsEmpty || link.Length > LongestLink || !MayStartPiece(next[0]))
        {
            return false;
        }

        if (IsUnfinished(link))
        {
            return true;
        }

        if (DoiEnds.Refuses(link, next) || StartsSomethingElse(next))
        {
            return false;
        }

        var isPath = LooksLikePath(next, isLast: length == rest.Length);
        return next is ['/', _, ..]
            || link[^1] switch
            {
                '/' => isPath,
                '.' => isPath || IsEnding(next),
                '_' or '=' or '?' or '&' => true,
                var last => Characters.IsDash(last) || (next[0] is '.' or '_' && isPath),
            };
    }

    private static bool MayStartPiece(char c) =>
        char.IsAsciiLetterOrDigit(c) || c is '/' or '.' or '(' or '?' or '_' or '%';

    /// <summary>A scheme or "www." alone, a host that ends in "doi.", or a DOI without its suffix.</summary>
    private static bool IsUnfinished(ReadOnlySpan<char> link)
    {
        var tail = link[(link[..^1].LastIndexOf('/') + 1)..];
        return link is "10." or "http:" or "https:"
            || link.EndsWith("//")
            || link.EndsWith("www.")
            || link.EndsWith("doi.")
            || link.EndsWith("dx.")
            || link.EndsWith("doi.org/")
            || link.EndsWith("doi.org/10.")
            || (tail[^1] == '/' && Links.IsDoi(tail));
    }

    /// <summary>A capitalised word, a label such as "doi:", a year, a PMCID, a remark or a second link.</summary>
    private static bool StartsSomethingElse(ReadOnlySpan<char> next)
    {
        var isWord = char.IsAsciiLetterUpper(next[0]) && !HasDigit(next) && !next.ContainsAny('/', '_');
        var isLabel = next.IndexOf(':') is > 0 and var colon && !HasDigit(next[..colon]);
        var isYear = Years.IsRecent(next.TrimStart('('));
        var isPmcid = next.StartsWith("PMC", StringComparison.OrdinalIgnoreCase);
        var isRemark = next[0] == '(' && !next.Contains(')');
        return isWord || isLabel || isYear || isPmcid || isRemark || Links.StartsAt(next);
    }

    private static bool LooksLikePath(ReadOnlySpan<char> next, bool isLast) =>
        next.ContainsAny("/_=") || next[1..].Contains('.') || (HasDigit(next) && (next.Length > YearLength || isLast));

    /// <summary>How the names of files and some publishers' DOIs end.</summary>
    private static bool IsEnding(ReadOnlySpan<char> next) =>
        next is "html" or "htm" or "pdf" or "x" or ['p', 'u', 'b', >= '2' and <= '9'];

    private static bool HasDigit(ReadOnlySpan<char> text) => text.ContainsAnyInRange('0', '9');
}
