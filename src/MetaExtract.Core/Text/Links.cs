namespace MetaExtract.Text;

/// <summary>Finds where a URL or DOI starts and ends in running text.</summary>
internal static class Links
{
    public static bool StartsAt(ReadOnlySpan<char> text) => text[0] switch
    {
        'h' or 'H' => Has(text, "http://") || Has(text, "https://"),
        'f' => Has(text, "ftp://"),
        'w' => text.Length > 5 && Has(text, "www."),
        '1' => IsDoi(text),
        _ => false,
    };

    /// <summary>"10.", a registrant of four to nine digits, then a slash.</summary>
    public static bool IsDoi(ReadOnlySpan<char> text) =>
        text is ['1', '0', '.', .. var rest] && rest.IndexOfAnyExceptInRange('0', '9') is >= 4 and <= 9 and var slash && rest[slash] == '/';

    /// <summary>Up to white space or a bracket that was opened outside the link, less closing punctuation.</summary>
    public static int Length(ReadOnlySpan<char> text)
    {
        int end = 0, depth = 0;
        for (; end < text.Length && !Characters.IsSpace(text[end]) && text[end] is not ('"' or '”' or '»' or '⟩' or '，' or '。'); end++)
        {
            depth += text[end] switch { '(' or '[' or '<' or '{' => 1, ')' or ']' or '>' or '}' => -1, _ => 0 };
            if (depth < 0)
            {
                break;
            }
        }

        while (end > 1 && (text[end - 1] is '.' or ',' or ';' or ':' or '\'' or '’' || Characters.IsInvisible(text[end - 1])))
        {
            end--;
        }

        return end;
    }

    private static bool Has(ReadOnlySpan<char> text, string prefix) => text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
}
