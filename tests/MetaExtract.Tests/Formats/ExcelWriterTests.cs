using System.Globalization;
using System.Xml;
using ClosedXML.Excel;
using MetaExtract.Formats;
using MetaExtract.Formats.Spreadsheets;
using MetaExtract.References;
using static MetaExtract.Tests.Formats.Works;

namespace MetaExtract.Tests.Formats;

/// <summary>Our workbooks are read by ClosedXML, which shares no code with the library that writes them.</summary>
public sealed class ExcelWriterTests : IDisposable
{
    private readonly List<string> warnings = [];
    private XLWorkbook? workbook;

    public void Dispose() => workbook?.Dispose();

    [Theory]
    [InlineData("094008")]
    [InlineData("1-12")]
    [InlineData("0706.0531")]
    [InlineData("=SUM(A1)")]
    [InlineData(" <a> & 😀\nb ")]
    public void A_value_stays_text(string text)
    {
        var sheet = Write([Saying(text)]);
        foreach (var cell in new[] { Cell(sheet, "Pages"), Cell(sheet, "Title"), Cell(sheet, "Text") })
        {
            Assert.Equal(text, cell.GetText());
            Assert.False(cell.HasFormula);
        }
    }

    /// <summary>ClosedXML leaves these escapes as they are. Excel reads them as XML names do.</summary>
    [Fact]
    public void Text_that_looks_like_an_escape_is_escaped() =>
        Assert.Equal("a_x0041_b", XmlConvert.DecodeName(Cell(Write([Saying("a_x0041_b")]), "Title").GetText()));

    [Fact]
    public void The_year_and_confidence_are_numbers_in_any_culture()
    {
        CultureInfo.CurrentCulture = new("de-DE");
        var sheet = Write([Full]);
        Assert.Equal(2012, Cell(sheet, "Year").Value.GetNumber());
        Assert.Equal(0.8125, Cell(sheet, "Confidence").Value.GetNumber());
    }

    [Fact]
    public void The_header_is_frozen_and_filters_and_the_columns_fit()
    {
        var sheet = Write([Article with { Note = new string('x', 500) }]);
        double Width(string column) => Cell(sheet, column).WorksheetColumn().Width;

        Assert.Equal(1, sheet.SheetView.SplitRow);
        Assert.Equal(sheet.Row(1).CellsUsed().Count(), sheet.AutoFilter.Range.ColumnCount());
        Assert.InRange(Width("Year"), 5, 10);
        Assert.InRange(Width("Title"), Article.Title!.Length, 60);
        Assert.InRange(Width("Note"), 50, 60);
    }

    [Fact]
    public void Extra_values_have_columns_and_a_name_that_comes_late_is_kept()
    {
        var middle = Enumerable.Repeat(new Reference("x"), SpreadsheetWriter.LookAhead);
        var sheet = Write([Article, With("Empty", ""), With("Score", "7"), .. middle, With("Late", "yes")]);
        Assert.True(Cell(sheet, "Empty", row: 3).IsEmpty());
        Assert.Equal("7", Cell(sheet, "Score", row: 4).GetText());
        Assert.Equal("Late: yes", Cell(sheet, "Extra", row: SpreadsheetWriter.LookAhead + 5).GetText());
    }

    [Fact]
    public void A_value_too_long_for_a_cell_is_cut_with_a_mark_and_a_warning()
    {
        var sheet = Write([Article with { Note = new string('x', 32_767), Abstract = new string('x', 32_768) }]);
        Assert.Equal(new string('x', 32_767), Cell(sheet, "Note").GetText());
        Assert.EndsWith("x [cut: too long for Excel]", Cell(sheet, "Abstract").GetText(), StringComparison.Ordinal);
        Assert.StartsWith("Abstract in row 2", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_beyond_a_full_sheet_go_on_in_another()
    {
        Write(Enumerable.Range(1, 3).Select(number => Article with { Number = $"{number}" }), rowsPerSheet: 3);
        Assert.Equal("2", Cell(workbook!.Worksheet("References"), "Number", row: 3).GetText());
        Assert.Equal("3", Cell(workbook.Worksheet("References 2"), "Number").GetText());
        Assert.Contains("'References 2'", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void No_references_make_a_sheet_with_its_header() => Assert.Single(Write([]).RowsUsed());

    [Fact]
    public void A_workbook_cannot_be_written_as_text() =>
        Assert.Equal("PathRequired", Assert.Throws<InputException>(() => Export(ReferenceFormat.Excel, Article)).Id);

    private static Reference With(string column, string value) =>
        Article with
        {
            Extra = new Dictionary<string, string> { [column] = value },
        };

    private static IXLCell Cell(IXLWorksheet sheet, string column, int row = 2) =>
        sheet.Cell(row, sheet.Row(1).CellsUsed().Single(header => header.GetText() == column).Address.ColumnNumber);

    private IXLWorksheet Write(IEnumerable<Reference> references, int rowsPerSheet = 10_000)
    {
        var file = new MemoryStream();
        using var writer = new ExcelWriter(file, warnings.Add, rowsPerSheet);
        references.ToList().ForEach(writer.Write);
        writer.Finish();
        workbook = new(file);
        return workbook.Worksheet(1);
    }
}
