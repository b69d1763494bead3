namespace MetaExtract.Headers;

/// <summary>Makes the abstract's text from its lines.</summary>
internal static class AbstractText
{
    /// <summary>In characters. A copyright sign further from the end than this is part of the text.</summary>
    private const int LongestNotice = 199;

    /// <summary>Without its heading, a footnote's mark, or the notice of copyright that may close it.</summary>
    public static string? Of(HeaderLine[] lines, HeaderText text)
    {
        var texts = lines.Select(
            (line, i) =>
                i == 0 ? line.TextAfter(Heading.Abstract)
                : i == lines.Length - 1 ? FootnoteMarks.TextWithout(line.Line)
                : line.Text
        );
        return text.Join(texts) is { } joined ? WithoutCopyright(joined) : null;
    }

    /// <summary>"…is needed. Copyright © 2019 The Authors" ends at "needed.".</summary>
    private static string WithoutCopyright(string text)
    {
        var sign = text.LastIndexOfAny(['©', 'Ⓒ']);
        if (!StartsClosingNotice(text, sign))
        {
            return text;
        }

        var rest = text[..sign];
        foreach (var word in HeaderWords.Copyright)
        {
            rest = rest.Replace($". {char.ToUpperInvariant(word[0])}{word[1..]} ", ". ");
        }

        return rest.TrimEnd();
    }

    private static bool StartsClosingNotice(string text, int at) =>
        at > AbstractFinder.ShortestWidth && text.Length - at <= LongestNotice;
}
