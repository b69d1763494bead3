using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace MetaExtract.Corpora;

/// <summary>
/// Cuts tagged text into tags and text. Tagged files are edited by hand, and an XML parser would give up the whole file
/// at the first bare ampersand or unclosed tag; here whatever is not a tag is text. No DTD is ever read.
/// </summary>
internal sealed partial class MarkupScanner(TextReader text, string path, int line = 1)
{
    /// <summary>Room for the longest reference with its tags and escapes.</summary>
    public const int LongestMarkup = 10 * Limits.ReferenceLength;

    private const string DataStart = "<![CDATA[";

    private readonly StringBuilder buffer = new();
    private int next = text.Read();
    private long total;

    public IEnumerable<Markup> Scan()
    {
        while (next >= 0)
        {
            var start = line;
            buffer.Clear();
            var piece = TakePiece();
            var used = 0;
            if (Tag().Match(piece) is { Success: true } tag)
            {
                var kind =
                    tag.Groups["close"].Success ? MarkupKind.Close
                    : tag.Groups["empty"].Success ? MarkupKind.Empty
                    : MarkupKind.Open;
                var name = tag.Groups["name"].Value.ToLowerInvariant();
                yield return new(kind, name, start, tag.Groups["attributes"].Value);
                used = tag.Length;
            }
            else if (EndOfSection(piece) is { } end)
            {
                piece = TakeThrough(end, start);
                used = piece.IndexOf(end, StringComparison.Ordinal) + end.Length;
                if (piece.StartsWith(DataStart, StringComparison.Ordinal))
                {
                    yield return new(MarkupKind.Text, piece[DataStart.Length..(used - end.Length)], start);
                }
            }

            if (used < piece.Length)
            {
                yield return new(MarkupKind.Text, WebUtility.HtmlDecode(piece[used..]), start);
            }
        }
    }

    private string? EndOfSection(string piece) =>
        piece.StartsWith("<!--", StringComparison.Ordinal) ? "-->"
        : piece.StartsWith("<?xml", StringComparison.OrdinalIgnoreCase) ? "?>"
        : piece.StartsWith(DataStart, StringComparison.Ordinal) ? "]]>"
        : piece.StartsWith("<!ENTITY", StringComparison.OrdinalIgnoreCase) ? throw LimitErrors.Entities(new(path, line))
        : null;

    private string TakeThrough(string end, int start)
    {
        for (var piece = buffer.ToString(); !piece.Contains(end, StringComparison.Ordinal); piece = TakePiece())
        {
            if (next < 0 || buffer.Length > LongestMarkup)
            {
                throw next < 0
                    ? new("UnclosedTag", $"A comment or section is not closed by {end}.", new(path, start))
                    : LimitErrors.Length("comment or section", new(path, start), LongestMarkup);
            }
        }

        return buffer.ToString();
    }

    /// <summary>
    /// Adds the text up to the next angle bracket to the buffer, with line ends as LF, and returns it.
    /// </summary>
    private string TakePiece()
    {
        var start = buffer.Length;
        do
        {
            var c = (char)next;
            next = text.Read();
            if (c != '\r' || next != '\n')
            {
                line += c is '\r' or '\n' ? 1 : 0;
                buffer.Append(c == '\r' ? '\n' : c);
            }
        } while (next is >= 0 and not '<' && buffer.Length - start < LongestMarkup);

        total += buffer.Length - start;
        return total > Limits.DocumentBytes
            ? throw LimitErrors.Size(path)
            : buffer.ToString(start, buffer.Length - start);
    }

    /// <summary>A tag with quoted attributes. An address or a DOI in angle brackets does not match.</summary>
    [GeneratedRegex(
        """
            ^<(?<close>/)?
            ([A-Za-z]+:)?(?<name>[\p{L}_][\w-]*)                          # the name, without its prefix
            (?<attributes>(?>\s+[\w:.-]+\s*=\s*("[^"]*"|'[^']*'))*)       # name="value", any number of times
            \s*(?<empty>/)?>
            """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Tag();
}
