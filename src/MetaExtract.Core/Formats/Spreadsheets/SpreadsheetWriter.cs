using System.Globalization;
using CsvHelper;
using MetaExtract.References;

namespace MetaExtract.Formats.Spreadsheets;

/// <summary>CSV as in RFC 4180, with a column for each property of a reference.</summary>
internal sealed class SpreadsheetWriter : ReferenceWriter
{
    private static readonly (string Name, Func<Reference, string?> Value)[] Columns =
    [
        ("Type", r => r.Type.ToString()),
        ("Authors", r => r.Authors.Joined()),
        ("Collaboration", r => r.Collaboration),
        ("Title", r => r.Title),
        ("ContainerTitle", r => r.ContainerTitle),
        ("Year", r => r.Year?.ToString(CultureInfo.InvariantCulture)),
        ("Date", r => r.Date),
        ("Volume", r => r.Volume),
        ("Issue", r => r.Issue),
        ("Pages", r => r.Pages),
        // Excel takes a range such as 1-12 for a date, but leaves its ends alone.
        ("FirstPage", r => r.PageRange.First),
        ("LastPage", r => r.PageRange.Last),
        ("Editors", r => r.Editors.Joined()),
        ("Translators", r => r.Translators.Joined()),
        ("Series", r => r.Series),
        ("Edition", r => r.Edition),
        ("Publisher", r => r.Publisher),
        ("Location", r => r.Location),
        ("Institution", r => r.Institution),
        ("Genre", r => r.Genre),
        ("ReportNumber", r => r.ReportNumber),
        ("Doi", r => r.Doi),
        ("ArXiv", r => r.ArXiv),
        ("Pmid", r => r.Pmid),
        ("Isbn", r => r.Isbn),
        ("Url", r => r.Url),
        ("Note", r => r.Note),
        ("Abstract", r => r.Abstract),
        ("Keywords", r => r.Keywords.Joined()),
        ("Affiliations", r => r.Affiliations.Joined()),
        ("Number", r => r.Number),
        ("Confidence", r => r.ConfidenceText),
        ("Source", r => r.Sources.Joined()),
        ("Text", r => r.Text),
    ];

    private readonly CitationKeys keys = new();
    private readonly CsvWriter csv;

    public SpreadsheetWriter(TextWriter output, char delimiter)
    {
        if (delimiter is '"' or '\r' or '\n' || !char.IsAscii(delimiter) || char.IsLetterOrDigit(delimiter))
        {
            throw new InputException(
                "BadDelimiter",
                "Cells are separated by a tab or an ASCII mark other than a quote, such as a comma or a semicolon."
            );
        }

        csv = CsvWriter.Create(output, new() { Separator = delimiter }, leaveOpen: true);
        Row("Key", Columns.Select(column => column.Name));
    }

    public override void Write(Reference reference) =>
        Row(keys.Next(reference), Columns.Select(column => column.Value(reference)));

    public override void Flush() => csv.Flush();

    public override void Dispose()
    {
        csv.Dispose();
        base.Dispose();
    }

    /// <summary>An apostrophe keeps a spreadsheet from running the cell as a formula, also where it would trim spaces first.</summary>
    private static string Defuse(string cell) =>
        cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{cell}" : cell;

    private void Row(string key, IEnumerable<string?> cells)
    {
        csv.WriteField(key);
        foreach (var cell in cells)
        {
            // Any usual separator is quoted, since the reader may assume another than ours.
            var text = Defuse(SafeText.Lines(cell ?? ""));
            csv.WriteField(
                text,
                text.AsSpan().ContainsAny(",;\t") ? CsvQuoting.Always : CsvQuoting.WhenNeededOrWhitespace
            );
        }

        csv.EndRecord();
    }
}
