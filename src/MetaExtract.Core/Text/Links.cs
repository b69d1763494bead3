using System.Text;

namespace MetaExtract.Text;

/// <summary>Finds where a URL or DOI starts and ends in running text, also where the end of a line left a space in it.</summary>
internal static class Links
{
    public static bool StartsAt(ReadOnlySpan<char> text) =>
        text[0] switch
        {
            'h' or 'H' => Has(text, "http:/")
                || Has(text, "https:/")
                || Has(text, "http: //")
                || Has(text, "https: //"),
            'f' => Has(text, "ftp://"),
            'w' => text.Length > 5 && Has(text, "www."),
            '1' => IsDoi(text),
            _ => false,
        };

    /// <summary>"10.", a registrant of four to nine digits, then a slash.</summary>
    public static bool IsDoi(ReadOnlySpan<char> text)
    {
        var rest = text is ['1', '0', '.', .. var after] ? (after is [' ', ..] ? after[1..] : after) : [];
        return rest.IndexOfAnyExceptInRange('0', '9') is >= 4 and <= 9 and var end
            && rest[end..] is ['/', ..] or [' ', '/', ..];
    }

    /// <summary>Up to white space or a bracket that was opened outside the link, less closing punctuation.</summary>
    public static int Length(ReadOnlySpan<char> text)
    {
        int end = 0,
            depth = 0;
        for (; end < text.Length && text[end] is not ('"' or '”' or '»' or '⟩' or '，' or '。'); end++)
        {
            depth += text[end] switch
            {
                '(' or '[' or '<' or '{' => 1,
                ')' or ']' or '>' or '}' => -1,
                _ => 0,
            };
            if (depth < 0 || (Characters.IsSpace(text[end]) && !GoesOn(text[..end], text[(end + 1)..])))
            {
                break;
            }
        }

        end = DoiEnds.WithoutJoinedLabel(text, end);
        while (
            end > 1
            && (
                text[end - 1] is '.' or ',' or ';' or ':' or '\'' or '’' or ' ' || Characters.IsInvisible(text[end - 1])
            )
        )
        {
            end--;
        }

        return end;
    }

    /// <summary>Typesetters put dashes and non-breaking hyphens in a DOI, with which it does not resolve.</summary>
    public static string WithPlainHyphens(string doi) =>
        Ascii.IsValid(doi) ? doi : string.Concat(doi.Select(c => Characters.IsDash(c) ? '-' : c));

    private static bool GoesOn(ReadOnlySpan<char> link, ReadOnlySpan<char> rest)
    {
        var length = 0;
        while (length < rest.Length && !Characters.IsSpace(rest[length]))
        {
            length++;
        }

        var next = rest[..length].TrimEnd(".,;)]>");
        if (
            next.IsEmpty
            || link.Length > 2000
            || !(char.IsAsciiLetterOrDigit(next[0]) || next[0] is '/' or '.' or '(' or '?' or '_' or '%')
        )
        {
            return false;
        }

        if (IsUnfinished(link))
        {
            return true;
        }

        if (DoiEnds.Refuses(link, next))
        {
            return false;
        }

        // A label such as "doi:" or "PMID:", a capitalised word, a year and a second link all start something else.
        var isWord =
            char.IsAsciiLetterUpper(next[0]) && !next.ContainsAnyInRange('0', '9') && !next.ContainsAny('/', '_');
        var isLabel = next.IndexOf(':') is > 0 and var colon && !next[..colon].ContainsAnyInRange('0', '9');
        var isYear = next.TrimStart('(') is { Length: 4 } digits && digits is ['1', '9', ..] or ['2', '0', ..];
        if (
            isWord
            || isLabel
            || isYear
            || StartsAt(next)
            || Has(next, "PMC")
            || (next[0] == '(' && !next.Contains(')'))
        )
        {
            return false;
        }

        var looksLikePath =
            next.ContainsAny("/_=")
            || next[1..].Contains('.')
            || (next.ContainsAnyInRange('0', '9') && (next.Length > 4 || length == rest.Length));
        return next is ['/', _, ..]
            || link[^1] switch
            {
                '/' or '.' => looksLikePath
                    || (
                        link[^1] == '.' && next is "html" or "htm" or "pdf" or "x" or ['p', 'u', 'b', >= '2' and <= '9']
                    ),
                '_' or '=' or '?' or '&' => true,
                var last => Characters.IsDash(last) || (next[0] is '.' or '_' && looksLikePath),
            };
    }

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
            || (tail[^1] == '/' && IsDoi(tail));
    }

    private static bool Has(ReadOnlySpan<char> text, string prefix) =>
        text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
}
