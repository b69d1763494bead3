using CsvHelper;

namespace MetaExtract.Formats.Spreadsheets;

/// <summary>CSV as in RFC 4180.</summary>
internal sealed class CsvFileWriter : SpreadsheetWriter
{
    private readonly CsvWriter csv;

    public CsvFileWriter(TextWriter output, char delimiter)
    {
        if (delimiter is '"' or '\r' or '\n' || !char.IsAscii(delimiter) || char.IsLetterOrDigit(delimiter))
        {
            throw new InputException(
                "BadDelimiter",
                "Cells are separated by a tab or an ASCII mark other than a quote, such as a comma or a semicolon."
            );
        }

        csv = CsvWriter.Create(output, new() { Separator = delimiter }, leaveOpen: true);
    }

    public override void Flush() => csv.Flush();

    public override void Dispose()
    {
        csv.Dispose();
        base.Dispose();
    }

    protected override void Start(IReadOnlyList<string[]> firstRows) =>
        WriteRow(Array.ConvertAll(Columns, column => column.Name));

    protected override void WriteRow(string[] cells)
    {
        foreach (var cell in cells)
        {
            // Any usual separator is quoted, since the reader may assume another than ours.
            var hasSeparator = cell.AsSpan().ContainsAny(",;\t");
            csv.WriteField(Defuse(cell), hasSeparator ? CsvQuoting.Always : CsvQuoting.WhenNeededOrWhitespace);
        }

        csv.EndRecord();
    }

    /// <summary>An apostrophe keeps a spreadsheet from running the cell as a formula, even after spaces.</summary>
    private static string Defuse(string cell) =>
        cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{cell}" : cell;
}
