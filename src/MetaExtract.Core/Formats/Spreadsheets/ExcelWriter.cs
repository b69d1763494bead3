using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace MetaExtract.Formats.Spreadsheets;

/// <summary>An .xlsx workbook with a frozen header and filters. Cells are text, so Excel guesses no types.</summary>
internal sealed partial class ExcelWriter : SpreadsheetWriter
{
    private const int ExcelRows = 1_048_576;
    private const int ExcelCellLength = 32_767;
    private const string CutMark = " [cut: too long for Excel]";

    // Widths are in characters.
    private const int WidestColumn = 60;
    private const int FilterButtonWidth = 4;
    private const int CellMargin = 2;

    /// <summary>The share of a column's values that its width shows whole. One long value should not set it.</summary>
    private const double ShareShownWhole = 0.9;

    private static readonly SpreadCheetahOptions Options = new()
    {
        PreserveStringWhitespace = true,
        WriteCellReferenceAttributes = true,
        DocumentProperties = null,
    };

    private readonly Action<string>? warn;
    private readonly int rowsPerSheet;
    private readonly Spreadsheet workbook;
    private readonly StyleId headerStyle;
    private readonly StyleId textStyle;
    private readonly WorksheetOptions layout = new() { FrozenRows = 1 };
    private int sheets;

    /// <param name="rowsPerSheet">With the header. Further rows go on to another sheet.</param>
    public ExcelWriter(Stream output, Action<string>? warn, int rowsPerSheet = ExcelRows)
    {
        (this.warn, this.rowsPerSheet) = (warn, rowsPerSheet);
        workbook = Spreadsheet.CreateNewAsync(output, Options).AsTask().GetAwaiter().GetResult();
        headerStyle = workbook.AddStyle(new() { Font = { Bold = true } });

        // The format "Text" keeps a value such as 1-12 from turning into a date when its cell is edited.
        textStyle = workbook.AddStyle(new() { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
    }

    private string SheetName =>
        sheets == 1 ? "References" : string.Create(CultureInfo.InvariantCulture, $"References {sheets}");

    public override void Finish()
    {
        base.Finish();
        Wait(workbook.FinishAsync());
    }

    public override void Dispose()
    {
        workbook.Dispose();
        base.Dispose();
    }

    protected override void Start(IReadOnlyList<string[]> firstRows)
    {
        foreach (var (index, column) in Columns.Index())
        {
            layout.Column(index + 1).Width = WidthOf(column.Name, firstRows.Select(row => row[index]));
        }

        var lastColumn = SpreadsheetUtility.GetColumnName(Columns.Length);
        layout.AutoFilter = new(string.Create(CultureInfo.InvariantCulture, $"A1:{lastColumn}{rowsPerSheet}"));
        StartSheet();
    }

    protected override void WriteRow(string[] cells)
    {
        if (workbook.NextRowNumber > rowsPerSheet)
        {
            StartSheet();
            warn?.Invoke($"The sheet is full, so the references go on in the sheet '{SheetName}'.");
        }

        Wait(workbook.AddRowAsync(Columns.Zip(cells, ToCell).ToArray()));
    }

    private static int WidthOf(string header, IEnumerable<string> cells)
    {
        int[] lengths = [.. cells.Select(cell => cell.Length).Where(length => length > 0).Order()];
        var usual = lengths.ElementAtOrDefault((int)(lengths.Length * ShareShownWhole));
        return Math.Min(WidestColumn, Math.Max(header.Length + FilterButtonWidth, usual + CellMargin));
    }

    /// <summary>Excel reads <c>_x0041_</c> as the letter A, unless its first underscore is itself so escaped.</summary>
    private static string Escape(string text) => StartOfEscape().Replace(text, "_x005F_");

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex StartOfEscape();

    private void StartSheet()
    {
        sheets++;
        Wait(workbook.StartWorksheetAsync(SheetName, layout));
        Wait(workbook.AddHeaderRowAsync(Array.ConvertAll(Columns, column => Escape(column.Name)), headerStyle));
    }

    private StyledCell ToCell(SpreadsheetColumn column, string value)
    {
        if (value.Length == 0)
        {
            return new((string?)null, column.IsNumber ? null : textStyle);
        }

        return column.IsNumber
            ? new(double.Parse(value, CultureInfo.InvariantCulture), null)
            : new(Escape(FitInCell(value, column)), textStyle);
    }

    private string FitInCell(string value, SpreadsheetColumn column)
    {
        if (value.Length <= ExcelCellLength)
        {
            return value;
        }

        var place = $"{column.Name} in row {workbook.NextRowNumber} of '{SheetName}'";
        warn?.Invoke($"{place} was cut to the 32,767 characters that a cell holds. The other formats keep it whole.");
        var kept = ExcelCellLength - CutMark.Length;
        return value[..(char.IsLowSurrogate(value[kept]) ? kept - 1 : kept)] + CutMark;
    }
}
