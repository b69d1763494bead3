using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;

namespace MetaExtract.Text;

/// <summary>Tells what a file is by its content, and says why one cannot be read.</summary>
internal static partial class FileKinds
{
    /// <exception cref="InputException">The file is missing, or of a kind that is not read.</exception>
    public static FileKind Of(string path, Encoding? encoding = null)
    {
        using var file = InputFile.Open(path);
        var head = file.CanSeek
            ? Read(file, 0, 1024)
            : throw new InputException("NotAFile", "This is a pipe or a device, not a file.", new(path));
        return head switch
        {
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => OfPackage(path),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw OfCompoundFile(file, head, path),
            _ when PdfStart().IsMatch(Encoding.Latin1.GetString(head)) => FileKind.Pdf,
            _ when Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal) && file.Length < 1024 =>
                throw new InputException(
                    "LockFile",
                    "This is the lock file that Word or Excel keeps beside an open document, not the document itself.",
                    new(path)
                ),
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..]
            or [0xFF, 0xD8, 0xFF, ..]
            or [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..]
            or [(byte)'I', (byte)'I', 42, 0, ..]
            or [(byte)'M', (byte)'M', 0, 42, ..] => throw Unsupported(
                path,
                "This is an image, a binary file without text. Run text recognition (OCR) on it first."
            ),
            _ => OfText(TextFile.Head(path, 8 * 1024, encoding).TrimStart(), path),
        };
    }

    /// <summary>In lower case, and that of the content for a gzipped file.</summary>
    public static string Extension(string path) =>
        Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path)
            .ToLowerInvariant();

    private static FileKind OfText(string head, string path) =>
        OtherFormat().Match(head).Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name switch
        {
            "rtf" => throw Unsupported(path, "This is an RTF file. Save it as .docx or as plain text."),
            "html" => throw Unsupported(path, "This is a web page (HTML). Save it as PDF or as plain text."),
            "xml" => throw Unsupported(
                path,
                "This is XML. If it holds tagged references, read it with Import-TaggedReference."
            ),
            "postscript" => throw Unsupported(path, "This is PostScript. Convert it to PDF."),
            "records" => throw Unsupported(
                path,
                "This is BibTeX, RIS or JSON, whose records are already split into fields."
            ),
            _ => Extension(path) is ".md" or ".markdown" or ".mdown" or ".rmd" or ".qmd"
            || (MarkdownHeading().IsMatch(head) && MarkdownSign().IsMatch(head))
                ? FileKind.Markdown
                : FileKind.Text,
        };

    private static FileKind OfPackage(string path)
    {
        using var package = new OfficePackage(path);
        return package.MainPart?.ToLowerInvariant() switch
        {
            { } main when main.StartsWith("word/", StringComparison.Ordinal) => FileKind.Word,
            { } main when main.StartsWith("xl/", StringComparison.Ordinal) && Extension(main) == ".xml" =>
                FileKind.Workbook,
            not null => throw Unsupported(
                path,
                "This is an Office file, but neither a Word document nor an .xlsx workbook. Save it as PDF or .xlsx."
            ),
            _ when package.Has("content.xml") => throw Unsupported(
                path,
                "This is an OpenDocument file. Save it as .docx or .xlsx."
            ),
            _ => throw Unsupported(path, "This is a zip archive, not a document. Unpack it first."),
        };
    }

    /// <summary>Office before 2007, and any encrypted Office file, is a compound file. Its directory names its streams in UTF-16.</summary>
    private static InputException OfCompoundFile(FileStream file, byte[] head, string path)
    {
        const int SectorShift = 0x1E,
            FirstDirectorySector = 0x30,
            Look = 1024 * 1024;
        var directory =
            head.Length < 512
                ? 0
                : (BinaryPrimitives.ReadUInt32LittleEndian(head.AsSpan(FirstDirectorySector)) + 1L)
                    << (head[SectorShift] & 15);
        byte[] bytes = [.. Read(file, 0, Look), .. Read(file, directory, Look)];
        return Names("EncryptedPackage") || Names("EncryptionInfo")
                ? new(
                    "PasswordProtected",
                    "The Word or Excel file is protected by a password. Save a copy without one.",
                    new(path)
                )
            : !Names("WordDocument") && (Names("Workbook") || Extension(path) == ".xls")
                ? Unsupported(path, "This is an old Excel workbook (.xls). Save it as .xlsx or CSV.")
            : Names("WordDocument") || Extension(path) is ".doc" or ".docx"
                ? new(
                    "OldWordFormat",
                    "This is an old Word document (.doc, Word 97-2003). Save it as .docx.",
                    new(path)
                )
            : Unsupported(path, "This is a binary file of an old Office program. Save it as .docx, .xlsx or PDF.");

        bool Names(string stream) => bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes(stream)) >= 0;
    }

    private static byte[] Read(FileStream file, long offset, int length)
    {
        try
        {
            var bytes = new byte[length];
            return bytes[..RandomAccess.Read(file.SafeFileHandle, bytes, offset)];
        }
        catch (IOException error)
        {
            throw new InputException(
                "FileUnreadable",
                $"The file cannot be read. {error.Message}",
                new(file.Name),
                error
            );
        }
    }

    private static InputException Unsupported(string path, string cause) => new("UnsupportedFormat", cause, new(path));

    /// <summary>PDF readers allow some bytes before the header, but a sentence that mentions it is no PDF.</summary>
    [GeneratedRegex(@"(^\s*|[^ -~])%PDF-")]
    private static partial Regex PdfStart();

    /// <summary>How other text formats begin: each group is named after one.</summary>
    [GeneratedRegex(
        """
            \A( (?<rtf>\{\\rtf) | (?<postscript>%!PS)
              | (?<html>(<\?xml[^>]*>\s*)?<(!doctype\s+html|html)) | (?<xml><\?xml|<(dataset|tei)[\s>])
              | (?<records>(?>%[^\r\n]*\s*)*@\w+\s*\{ | TY\ \ -\  | (\[\s*)?\{\s*" | \[\s*\]\s*\z) )
            """,
        RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherFormat();

    [GeneratedRegex(@"^#{1,6} \w", RegexOptions.Multiline)]
    private static partial Regex MarkdownHeading();

    /// <summary>A subheading, emphasis or a link.</summary>
    [GeneratedRegex(@"\n## | \*{1,2}\w|\]\(http")]
    private static partial Regex MarkdownSign();
}
