using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Formats.BibTeX;

/// <summary>Turns text into the value of a BibTeX field that prints as that text. Letters outside ASCII stay as they are.</summary>
internal static class Latex
{
    private static readonly SearchValues<char> Special = SearchValues.Create(@"\{}%&$#_~^<>-");

    /// <param name="protectCase">Puts braces round each word with a capital other than the text's first letter, or styles would lower it.</param>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Escape(string? text, bool protectCase = false)
    {
        if (text is null)
        {
            return null;
        }

        text = SafeText.OneLine(text);
        if (!protectCase && !text.AsSpan().ContainsAny(Special))
        {
            return text;
        }

        var latex = new StringBuilder(text.Length + 32);
        var paired = BracesPair(text);
        for (var i = 0; i < text.Length; )
        {
            var (start, capital) = (i, false);
            for (; i < text.Length && (char.IsLetterOrDigit(text[i]) || Characters.IsMark(text[i])); i++)
            {
                capital |= protectCase && i > 0 && char.IsUpper(text[i]);
            }

            if (capital)
            {
                latex.Append('{').Append(text, start, i - start).Append('}');
            }
            else if (i > start)
            {
                latex.Append(text, start, i - start);
            }
            else
            {
                latex.Append(Command(text, i, paired) ?? text.AsSpan(i, 1));
                i++;
            }
        }

        return latex.ToString();
    }

    /// <summary>For a URL or DOI, in which styles expand no commands. What could end the field is percent-encoded.</summary>
    public static string? Verbatim(string? text) =>
        text is null ? null : SafeText.OneLine(text).Replace(@"\", "%5C").Replace("{", "%7B").Replace("}", "%7D");

    private static string? Command(string text, int at, bool paired) =>
        text[at] switch
        {
            '\\' => @"\textbackslash{}",

            // BibTeX counts even an escaped brace, so one without a partner gets an invisible one.
            '{' => paired ? @"\{" : @"\{\vphantom{\}}",
            '}' => paired ? @"\}" : @"\vphantom{\{}\}",
            '%' or '&' or '$' or '#' or '_' => $@"\{text[at]}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            '-' when at > 0 && text[at - 1] == '-' => "{}-",
            _ => null,
        };

    private static bool BracesPair(ReadOnlySpan<char> text)
    {
        var depth = 0;
        for (int at; depth >= 0 && (at = text.IndexOfAny('{', '}')) >= 0; text = text[(at + 1)..])
        {
            depth += text[at] == '{' ? 1 : -1;
        }

        return depth == 0;
    }
}
