using System.Text;
using MetaExtract.Tables;

namespace MetaExtract.Tests.Tables;

public sealed class TableFileTests : IDisposable
{
    private const string Cells =
        "<row r='2'><c r='B2' t='s'><v>0</v></c><c><v>1.5</v></c>"
        + "<c t='e'><v>#N/A</v></c><c t='str'><f>A1</f><v>sum</v></c></row>";
    private const string Shared =
        "<si><r><t>rich</t></r><r><t xml:space='preserve'> text_x000D_2</t></r><rPh><t>guide</t></rPh></si>";

    private readonly TemporaryFolder folder = new();
    private readonly List<InputException> errors = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a,b\r\n1,\"x, \"\"y\"\"\r\nz\"\r\n,\r\n2,w", "1:a¦b 2:1¦x, \"y\"\nz 5:2¦w")]
    [InlineData("Title\n\na;b\n1;x, y, z\n2;u, v, w\n", "1:Title 3:a¦b 4:1¦x, y, z 5:2¦u, v, w")]
    [InlineData("a\tb\r\t\"x\" y\r1\tsay \"z\"", "1:a¦b 2:¦\"x\" y 3:1¦say \"z\"")]
    [InlineData("sep=|\na,b|c", "2:a,b¦c")]
    [InlineData("a, b\n1, \"x, y\"\n", "1:a¦b 2:1¦x, y")]
    [InlineData(
        "Physical Review;Phys. Rev.\nNature Physics;Nat. Phys.",
        "1:Physical Review¦Phys. Rev. 2:Nature Physics¦Nat. Phys."
    )]
    [InlineData(
        "Ref\nLee A, Wu B. On it. Cell. 2012;3:4\n\"On it,\" Lee A. Cell 1. 2013;5:6",
        "1:Ref 2:Lee A, Wu B. On it. Cell. 2012;3:4 3:\"On it,\" Lee A. Cell 1. 2013;5:6"
    )]
    public void Text_tables_are_read_with_any_usual_separator(string file, string rows)
    {
        Assert.Equal(rows, Read(Encoding.UTF8.GetBytes(file)));
        Assert.Empty(errors);
    }

    [Theory]
    [InlineData("a,b\n1,\"x\n2,\"y\"\n3,z", "1:a¦b 3:2¦y 4:3¦z")]
    [InlineData("a,b\n1,\"x\n2,y\n", "1:a¦b 3:2¦y")]
    public void An_unclosed_quote_costs_only_its_row(string file, string rows)
    {
        Assert.Equal(rows, Read(Encoding.UTF8.GetBytes(file)));
        Assert.Equal(("UnclosedQuote", 2), (Assert.Single(errors).Id, errors[0].Location?.Line));
    }

    [Fact]
    public void A_workbook_gives_the_cells_of_its_visible_sheets() =>
        Assert.Equal(
            "2:¦rich text\r2¦1.5¦¦sum 1:c",
            Read(TestOffice.Excel([Cells, TestOffice.Sheet(["b"]), TestOffice.Sheet(["c"])], Shared, hidden: 1))
        );

    [Fact]
    public void Mutated_tables_give_rows_or_input_errors()
    {
        Mutations.AreSurvived("sep=;\nid;text\n1;\"a; \"\"b\"\"\nc\"\n2;d, e\n"u8.ToArray(), bytes => Read(bytes));
        Mutations.AreSurvived(TestOffice.Excel([Cells], Shared), bytes => Read(bytes));
        Mutations.AreSurvived(Encoding.UTF8.GetBytes(Cells), bytes =>
            Read(TestOffice.Excel([Encoding.UTF8.GetString(bytes)], Shared))
        );
    }

    private string Read(byte[] bytes) =>
        string.Join(
            ' ',
            TableFile
                .Rows(folder.Write("table.csv", bytes), onError: errors.Add)
                .Select(row => $"{row.Number}:{string.Join('¦', row.Cells)}")
        );
}
