using MetaExtract.Tests.Lists;
using static MetaExtract.Tests.Lists.ListText;
using static MetaExtract.Tests.TestOffice;

namespace MetaExtract.Tests.Pages;

public sealed class TableRowsTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Only_the_references_of_a_syllabus_are_taken_and_its_numbers_are_their_labels() =>
        Check(
            [$"1 {All[0]}", $"2 {All[1]}", "3 Plato. Republic.", $"5 {All[2]}"],
            ["Week", "Reference", "Notes"],
            ["1", All[0], "Read ch. 2, then ch. 3."],
            ["2", All[1], "Essay due 12 March 2024"],
            ["3", "Plato. Republic.", ""],
            ["4", "No class", "Room 4, Main Building, 10.15"],
            ["5", All[2], "Optional"]
        );

    [Fact]
    public void A_row_may_hold_two_references_and_a_date_is_no_label() =>
        Check(
            All[..4],
            ["Date", "Required", "Optional"],
            ["Mon., Jan. 8, 2024", All[0], All[1]],
            ["Week 2", All[2], All[3]]
        );

    [Fact]
    public void A_table_of_data_gives_nothing() =>
        Check([], ["Study", "N", "Effect"], ["Holm, 2001", "120", "0.31 (0.04)"], ["Berg, 2004", "85", "0.12 (0.02)"]);

    [Fact]
    public void A_table_inside_a_cell_is_read_and_a_row_without_cells_is_passed_over()
    {
        var inner = $"<tbl>{WordRow(["1", All[0], "Optional"])}{WordRow(["2", All[1], "Essay"])}</tbl>";
        var path = folder.Write("a.docx", Word($"<tbl><tr/><tr><tc>{inner}</tc></tr></tbl>"));
        Assert.Equal([$"1 {All[0]}", $"2 {All[1]}"], Found.InFile(path));
    }

    [Fact]
    public void Under_the_heading_for_references_a_short_first_one_is_believed() =>
        Check(["1 Plato. Republic.", $"2 {All[0]}"], ["Week", "Reference"], ["1", "Plato. Republic."], ["2", All[0]]);

    [Fact]
    public void A_cell_after_a_bracketed_number_is_a_reference_however_short() =>
        Check(["[1] Plato. Republic.", $"[2] {All[0]}"], ["[1]", "Plato. Republic."], ["[2]", All[0]]);

    private void Check(string[] expected, params string[][] rows)
    {
        var markdown = rows.Select(row => $"| {string.Join(" | ", row)} |").ToList();
        markdown.Insert(1, "|---|---|---|");
        var word = $"<tbl>{string.Concat(rows.Select(WordRow))}</tbl>";
        Assert.Equal(expected, Found.InFile(folder.Write("a.md", string.Join('\n', markdown))));
        Assert.Equal(expected, Found.InFile(folder.Write("a.docx", Word(word))));
    }

    private static string WordRow(string[] cells) =>
        $"<tr>{string.Concat(cells.Select(cell => $"<tc>{Paragraph(cell)}</tc>"))}</tr>";
}
