using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using MetaExtract.Text;

namespace MetaExtract.Readers.Word;

/// <summary>An <c>altChunk</c> element: the place where Word shows a file that the package holds.</summary>
/// <param name="Part">The part that has the element.</param>
internal sealed record ImportAnchor(OfficePackage Package, string Part, string? LinkId, int Paragraph);

/// <summary>
/// Reads the HTML, MHT, RTF, text and Word files inside one Word file (ECMA-376, 17.17.2.1).
/// Programs that generate documents write these. Word turns them into paragraphs only when it saves the file.
/// </summary>
internal sealed partial class ImportedParts(string path, Action<InputException>? report, CancellationToken cancel)
{
    /// <summary>Such a part is held in memory whole.</summary>
    private const int LargestPart = 50 << 20;

    /// <summary>In bytes: so much of the start shows a part's format and encoding.</summary>
    private const int HeadLength = 4096;

    private readonly Dictionary<(OfficePackage, string Part), ILookup<string?, string>> links = [];

    /// <summary>A part counts each time that it is shown.</summary>
    private double unpackedBytes;
    private int depth;

    public string Path => path;

    /// <param name="readBlock">Reads a paragraph or a row in Word's own XML.</param>
    /// <param name="readDocument">Reads another Word file.</param>
    public List<Line> Read(
        ImportAnchor anchor,
        Func<XElement, List<Line>> readBlock,
        Func<OfficePackage, List<Line>> readDocument
    )
    {
        try
        {
            var part = TargetOf(anchor);
            var bytes = Unpack(anchor.Package, part);
            return bytes.AsSpan().StartsWith("PK\u0003\u0004"u8)
                ? Document(bytes, readDocument)
                : [.. Blocks(bytes, anchor.Package.ContentTypeOf(part)).SelectMany(readBlock)];
        }
        catch (InputException error) when (error.Id != "LimitExceeded" && (report is not null || depth == 0))
        {
            var cause =
                "A file that is embedded here was left out. Open the document in Word and save it again. "
                + error.Cause;
            var fault = new InputException(error.Id, cause, new(path, anchor.Paragraph), error);
            (report ?? throw fault)(fault);
            return [];
        }
    }

    /// <summary>A web page is in the encoding that it names. A claim of Unicode is checked by the content.</summary>
    private static Encoding? CodePageNamedIn(string head)
    {
        var charset = Charset().Match(head);
        var named = charset.Success ? Encodings.Find(charset.Groups[1].Value) : null;
        if (named is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding or ASCIIEncoding)
        {
            return null;
        }

        // Browsers read Latin-1 as Windows-1252, which adds quotes and dashes.
        return named.CodePage == Encoding.Latin1.CodePage ? Encodings.CodePage(1252) : named;
    }

    private static string Head(byte[] bytes) => Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, HeadLength));

    [GeneratedRegex("""(?:charset|<\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();

    [GeneratedRegex(
        @"\A\s*(<\?xml[^>]*>\s*)?<(!doctype\s+html|html|body|div|p|h\d|[ou]l|table)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex HtmlStart();

    [GeneratedRegex(@"\A\s*<[?\w]")]
    private static partial Regex XmlStart();

    private string TargetOf(ImportAnchor anchor)
    {
        if (!links.TryGetValue((anchor.Package, anchor.Part), out var targets))
        {
            targets = anchor.Package.Related(anchor.Part, "aFChunk").ToLookup(link => link.Id, link => link.Part);
            links[(anchor.Package, anchor.Part)] = targets;
        }

        return targets[anchor.LinkId].FirstOrDefault(anchor.Package.Has)
            ?? throw new InputException("DamagedFile", "The document does not hold that file.");
    }

    private byte[] Unpack(OfficePackage package, string part)
    {
        if (package.LengthOf(part) > LargestPart)
        {
            var cause = $"An embedded file is larger than the limit of {LargestPart >> 20} MB.";
            throw new InputException("LimitExceeded", cause, new(path));
        }

        Count(package.LengthOf(part));
        return package.Bytes(part);
    }

    private void Count(double bytes)
    {
        unpackedBytes += bytes;
        if (unpackedBytes > Limits.DocumentBytes)
        {
            throw LimitErrors.Size(path);
        }
    }

    private List<Line> Document(byte[] bytes, Func<OfficePackage, List<Line>> read)
    {
        using var package = new OfficePackage(new MemoryStream(bytes), path, cancel);
        if (FileKinds.OfPackage(package, path) != FileKind.Word)
        {
            throw new InputException("UnsupportedFormat", "It is a workbook.");
        }

        Count(package.UnpackedBytes);
        try
        {
            return ++depth <= Limits.NestingDepth ? read(package) : throw LimitErrors.Nesting(new(path));
        }
        finally
        {
            depth--;
        }
    }

    private List<XElement> Blocks(byte[] bytes, string contentType)
    {
        // Some programs put a byte-order mark even before RTF or MHT.
        var unmarked = bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble)
            ? bytes[Encoding.UTF8.Preamble.Length..]
            : bytes;
        var head = Head(unmarked).TrimStart();
        if (head.StartsWith(@"{\rtf", StringComparison.Ordinal))
        {
            return RtfImport.Blocks(Encoding.Latin1.GetString(unmarked), path, cancel);
        }

        if (WebArchive.IsStart(head))
        {
            var (headers, page) = WebArchive.FirstPage(Encoding.Latin1.GetString(unmarked));
            return HtmlImport.Blocks(Decode(page, CodePageNamedIn(headers + Head(page))), path, cancel);
        }

        var text = Decode(bytes, CodePageNamedIn(head));
        if (contentType.Contains("html", StringComparison.OrdinalIgnoreCase) || HtmlStart().IsMatch(text))
        {
            return HtmlImport.Blocks(text, path, cancel);
        }

        return contentType != "text/plain" && XmlStart().IsMatch(text)
            ? throw new InputException("UnsupportedFormat", "It is XML of a kind that is not read.")
            : PlainParagraphs(text);
    }

    private string Decode(byte[] bytes, Encoding? encoding)
    {
        using var text = TextFile.Open(new MemoryStream(bytes), path, encoding);
        return text.ReadToEnd();
    }

    private List<XElement> PlainParagraphs(string text)
    {
        var paragraphs = new ParagraphBuilder(path);
        paragraphs.WriteLines(text, default);
        return paragraphs.Take();
    }
}
