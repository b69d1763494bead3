using MetaExtract.Readers;
using MetaExtract.Tables;
using static MetaExtract.Tests.TestOffice;

namespace MetaExtract.Tests.Text;

public sealed class OfficePackageTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("../xl/sheets/a.xml", "xl/sheets/a.xml")]
    [InlineData("./sheets/../a.xml", "xl/a.xml")]
    [InlineData("../../../a.xml", "a.xml")]
    [InlineData(@"sheets\A.xml", "xl/sheets/a.xml")]
    [InlineData("/xl//a%20b.xml", "xl/a b.xml")]
    [InlineData("a%20b.xml", "xl/a%20b.xml")]
    public void A_link_may_spell_its_part_in_any_way(string target, string part)
    {
        var workbook = Zip(
            ("_rels/.rels", Links([("officeDocument", "./xl/workbook.xml")])),
            ("xl/_rels/workbook.xml.rels", Links([("worksheet", target)])),
            ("xl/workbook.xml", "<workbook><sheet id='r0'/></workbook>"),
            (part, $"<worksheet>{Sheet(["cell"])}</worksheet>")
        );
        Assert.Equal(["cell"], TableFile.Rows(folder.Write("a.xlsx", workbook)).Single().Cells);
    }

    [Fact]
    public void The_main_part_may_be_in_any_folder()
    {
        const string Type = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";
        var document = Zip(
            ("[Content_Types].xml", $"<Types><Override PartName='/text.xml' ContentType='{Type}'/></Types>"),
            ("_rels/.rels", Links([("officeDocument", "text.xml")])),
            ("text.xml", $"<document>{Paragraph("text")}</document>")
        );
        Assert.Equal("text", DocumentReader.Lines(folder.Write("a.docx", document)).Single().Text);
    }
}
