using System.Text;

namespace MetaExtract.Text;

/// <summary>Finds where a URL or DOI starts and ends in running text.</summary>
internal static class Links
{
    public static bool StartsAt(ReadOnlySpan<char> text) =>
        text[0] switch
        {
            'h' or 'H' => StartsWithHttp(text),
            'f' => Has(text, "ftp://"),
            'w' => text.Length > 5 && Has(text, "www."),
            '1' => IsDoi(text),
            _ => false,
        };

    /// <summary>"10.", a registrant of four to nine digits, then a slash.</summary>
    public static bool IsDoi(ReadOnlySpan<char> text)
    {
        if (text is not ['1', '0', '.', .. var after])
        {
            return false;
        }

        var rest = after is [' ', ..] ? after[1..] : after;
        var digits = rest.IndexOfAnyExceptInRange('0', '9');
        return digits is >= 4 and <= 9 && rest[digits..] is ['/', ..] or [' ', '/', ..];
    }

    /// <summary>Up to white space or a bracket that was opened outside the link, less closing punctuation.</summary>
    /// <remarks>It goes on over a space that the end of a line left in it.</remarks>
    public static int Length(ReadOnlySpan<char> text)
    {
        var (end, depth) = (0, 0);
        for (; end < text.Length && !IsNeverInLink(text[end]); end++)
        {
            depth += text[end] switch
            {
                '(' or '[' or '<' or '{' => 1,
                ')' or ']' or '>' or '}' => -1,
                _ => 0,
            };
            if (depth < 0 || (Characters.IsSpace(text[end]) && !SplitLinks.GoesOn(text[..end], text[(end + 1)..])))
            {
                break;
            }
        }

        end = DoiEnds.WithoutJoinedLabel(text, end);
        while (end > 1 && IsNeverLast(text[end - 1]))
        {
            end--;
        }

        return end;
    }

    /// <summary>Typesetters put dashes and non-breaking hyphens in a DOI, with which it does not resolve.</summary>
    public static string WithPlainHyphens(string doi) =>
        Ascii.IsValid(doi) ? doi : string.Concat(doi.Select(c => Characters.IsDash(c) ? '-' : c));

    private static bool StartsWithHttp(ReadOnlySpan<char> text) =>
        Has(text, "http:/") || Has(text, "https:/") || Has(text, "http: //") || Has(text, "https: //");

    private static bool IsNeverInLink(char c) => c is '"' or '”' or '»' or '⟩' or '，' or '。';

    private static bool IsNeverLast(char c) =>
        c is '.' or ',' or ';' or ':' or '\'' or '’' or ' ' || Characters.IsInvisible(c);

    private static bool Has(ReadOnlySpan<char> text, string prefix) =>
        text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
}
