using System.Text;
using System.Text.RegularExpressions;
using MetaExtract.Readers.Pdf;
using MetaExtract.Readers.Word;
using MetaExtract.Text;

namespace MetaExtract.Readers;

/// <summary>Gives the lines of any kind of document, told by its content.</summary>
internal static partial class DocumentReader
{
    /// <summary>Reads only as far as the lines are asked for.</summary>
    /// <param name="report">
    /// Is told of a bad line, page or embedded file, which is left out. Without it, that ends the reading.
    /// </param>
    /// <exception cref="InputException">The file cannot be read, or is not a document.</exception>
    public static IEnumerable<Line> Lines(
        string path,
        Encoding? encoding = null,
        Action<InputException>? report = null,
        CancellationToken cancel = default
    ) => Lines(path, FileKinds.Of(path, encoding), encoding, report, cancel);

    /// <param name="warn">Is told of a part that was read, but not as its author meant it.</param>
    /// <param name="withFields">Whether the lines of a Word file get an anchor for each field.</param>
    public static IEnumerable<Line> Lines(
        string path,
        FileKind kind,
        Encoding? encoding,
        Action<InputException>? report,
        CancellationToken cancel,
        Action<string>? warn = null,
        bool withFields = false
    ) =>
        kind switch
        {
            FileKind.Pdf => PdfReader.Read(path, report, cancel),
            FileKind.Word => WordReader.Read(path, report, cancel, withFields),
            FileKind.Workbook => throw NotAPaper(path),
            FileKind.Markdown => MarkdownReader.Read(TextLines(path, encoding, report, cancel), path, warn),
            _ => PlainTextReader.Read(TextLines(path, encoding, report, cancel)),
        };

    private static InputException NotAPaper(string path) =>
        new("UnsupportedFormat", "This is a workbook, not a paper.", new(path));

    private static IEnumerable<string> TextLines(
        string path,
        Encoding? encoding,
        Action<InputException>? report,
        CancellationToken cancel
    )
    {
        foreach (var line in TextFile.ReadLines(path, encoding, report))
        {
            cancel.ThrowIfCancellationRequested();
            yield return line.Contains('\e') ? ColourCode().Replace(line, "") : line;
        }
    }

    /// <summary>Text saved from a terminal has these.</summary>
    [GeneratedRegex(@"\e\[[\d;]{0,40}[mK]")]
    private static partial Regex ColourCode();
}
