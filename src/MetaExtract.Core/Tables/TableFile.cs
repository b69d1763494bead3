using System.Text;
using MetaExtract.Text;

namespace MetaExtract.Tables;

/// <summary>
/// Reads the rows of an .xlsx workbook, or of text with commas, semicolons, tabs or bars between its cells.
/// </summary>
internal static class TableFile
{
    /// <summary>The rows of every visible sheet, titles and headers included.</summary>
    /// <param name="onError">Is told of a bad row, which is left out. Without it such a row throws.</param>
    /// <exception cref="InputException">The file cannot be read, or is neither text nor a workbook.</exception>
    public static IEnumerable<Row> Rows(
        string path,
        Encoding? encoding = null,
        Action<InputException>? onError = null
    ) => Sheets(path, encoding, onError).SelectMany(rows => rows);

    /// <summary>
    /// The rows of each visible sheet, which must be read before the next is asked for. A text file is one sheet.
    /// </summary>
    public static IEnumerable<IEnumerable<Row>> Sheets(
        string path,
        Encoding? encoding = null,
        Action<InputException>? onError = null,
        CancellationToken cancel = default
    ) =>
        FileKinds.Of(path, encoding) switch
        {
            FileKind.Workbook => Workbook.Sheets(path, cancel),
            FileKind.Text or FileKind.Markdown =>
            [
                DelimitedText.Rows(path, encoding, onError ?? (error => throw error)),
            ],
            _ => throw new InputException("UnsupportedFormat", "This is a document, not a table.", new(path)),
        };

    /// <summary>
    /// Whether a text file is a table: it is named as one, or has even columns under a header, as Excel's "Unicode
    /// Text" has.
    /// </summary>
    /// <param name="isExpected">Any separator will do.</param>
    public static bool IsTable(string path, Encoding? encoding = null, bool isExpected = false) =>
        FileKinds.Extension(path) is ".csv" or ".tsv" or ".tab"
        || (
            Separators.Find(path, encoding) is (not Separators.None, var isPlainlyTable)
            && (isPlainlyTable || isExpected)
        );
}
