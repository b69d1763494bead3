using MetaExtract.Lists.Tidy;
using MetaExtract.Pages;
using MetaExtract.Readers;
using static MetaExtract.Tests.Lists.Works;
using static MetaExtract.Tests.TestOffice;

namespace MetaExtract.Tests.Lists;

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

    private void Check(string[] expected, params string[][] rows)
    {
        var markdown = rows.Select(row => $"| {string.Join(" | ", row)} |").ToList();
        markdown.Insert(1, "|---|---|---|");
        var word = string.Concat(
            rows.Select(row => $"<tr>{string.Concat(row.Select(cell => $"<tc>{Paragraph(cell)}</tc>"))}</tr>")
        );
        Assert.All(
            [folder.Write("a.md", string.Join('\n', markdown)), folder.Write("a.docx", Word($"<tbl>{word}</tbl>"))],
            path =>
                Assert.Equal(
                    expected,
                    TidyList
                        .Entries(
                            DocumentBlocks.Assemble(DocumentReader.Lines(path)),
                            path,
                            error => throw error,
                            onlyLists: false,
                            default
                        )
                        .Select(entry => entry.Text)
                )
        );
    }
}
