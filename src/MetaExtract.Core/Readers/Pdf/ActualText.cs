using System.Text;
using MetaExtract.Text;
using UglyToad.PdfPig.Core;

namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Follows the marked content of one stream. A mark may say what its glyphs really spell (ISO 32000, 14.9.4), as in
/// <c>/Span &lt;&lt;/ActualText (ffi)&gt;&gt; BDC (\001) Tj EMC</c>.
/// </summary>
internal sealed class ActualText(PageGlyphs page, PdfResources resources)
{
    /// <summary>In ems: a glyph this far above or below the first is on another line.</summary>
    private const float OtherLine = 0.7f;

    private int depth;

    /// <summary>The outermost open mark that has a text, and how many glyphs each direction had before it.</summary>
    private (string Text, int Depth, int[] Starts)? open;

    /// <param name="operands">A tag, and perhaps a dictionary or the name of one.</param>
    public void Begin(ReadOnlySpan<byte> operands)
    {
        depth++;
        if (open is null && TextIn(operands) is { } text)
        {
            open = (text, depth, Array.ConvertAll(page.ByDirection, glyphs => glyphs.Count));
        }
    }

    public void End()
    {
        if (open is { } mark && mark.Depth == depth)
        {
            open = null;
            var direction = Enumerable
                .Range(0, mark.Starts.Length)
                .MaxBy(direction => page.ByDirection[direction].Count - mark.Starts[direction]);
            Replace(page.ByDirection[direction], mark.Starts[direction], mark.Text);
        }

        depth--;
    }

    /// <summary>A text string is in Unicode if it starts with a byte-order mark (ISO 32000, 7.9.2.2).</summary>
    private static string Decode(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
            [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
            [0xEF, 0xBB, 0xBF, .. var rest] => Encoding.UTF8.GetString(rest),
            _ when PdfDocEncoding.TryConvertBytesToString(bytes, out var text) => text!,
            _ => Encoding.Latin1.GetString(bytes),
        };

    /// <summary>
    /// Layout programs mark capitals, spaces and the hyphen at a line's end with what the author typed.
    /// The page shows those better. Some mark the number of a footnote as no text at all.
    /// </summary>
    private static bool IsNoBetter(string actual, string drawn)
    {
        var isSame = Essence(actual).Equals(Essence(drawn), StringComparison.OrdinalIgnoreCase);
        var wouldLoseText =
            actual.Contains('\uFFFD') || (Characters.IsBlank(actual) && drawn.Any(char.IsLetterOrDigit));
        return (isSame && drawn.Length > 0) || wouldLoseText;

        static string Essence(string text) =>
            string.Concat(
                text.Where(c => c is not ('-' or '\u2010') && !Characters.IsSpace(c) && !Characters.IsInvisible(c))
            );
    }

    private static string OnOneLine(string text) =>
        string.Concat(text.Select(c => Characters.IsSpace(c) ? ' ' : c)).Trim();

    private string? TextIn(ReadOnlySpan<byte> operands)
    {
        if (!operands.Contains((byte)'<'))
        {
            var lexer = new ContentLexer(operands);
            lexer.Next();
            return resources.ActualText(Operands.Name(operands[lexer.End..]));
        }

        if (Operands.ValueOf(operands, "ActualText"u8) is not ([(byte)'(' or (byte)'<', ..] and var encoded))
        {
            return null;
        }

        var bytes = new byte[encoded.Length];
        return Decode(bytes.AsSpan(0, Operands.DecodeString(encoded, bytes)));
    }

    /// <summary>The text becomes one glyph, as wide as the first line of those that it replaces.</summary>
    private void Replace(List<Glyph> glyphs, int markStart, string text)
    {
        var start = glyphs.FindIndex(markStart, glyph => !glyph.IsSpace);
        if (start < 0)
        {
            return;
        }

        var drawn = glyphs[start..(glyphs.FindLastIndex(glyph => !glyph.IsSpace) + 1)];
        if (IsNoBetter(text, string.Concat(drawn.Select(glyph => glyph.Text))))
        {
            return;
        }

        glyphs.RemoveRange(start, drawn.Count);
        if (!Characters.IsBlank(text))
        {
            var firstLine = drawn.FindAll(glyph =>
                Math.Abs(glyph.Baseline - drawn[0].Baseline) < OtherLine * Math.Max(glyph.Size, drawn[0].Size)
            );
            var whole = firstLine.MaxBy(glyph => glyph.Size).Spelling(OnOneLine(text)) with
            {
                Left = firstLine.Min(glyph => glyph.Left),
                Right = firstLine.Max(glyph => glyph.Right),
            };
            glyphs.Insert(start, whole);
        }

        page.Signs.ForgetShapesAfter(glyphs, start);
    }
}
