using MetaExtract.Headers;
using MetaExtract.Readers;
using MetaExtract.Readers.Pdf;
using MetaExtract.References;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Headers.Papers;

namespace MetaExtract.Tests.Headers;

/// <summary>First pages as word processors set them.</summary>
public sealed class ManuscriptHeaderTests : IDisposable
{
    private const string Institute = "Department of Sociology, University of Leeds";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_running_head_is_no_part_of_the_title()
    {
        const string Head = "Lindqvist: Seasonal transport of sediment";
        var pdf = new TestPdf()
            .Text(70, 45, Head, 11)
            .Text(70, 85, Title, 11, bold: true)
            .Text(70, 110, "Anna Lindqvist", 11)
            .Summarised()
            .Introduced();
        Assert.Equal(Title, Read(pdf).Title);
        Assert.Equal(
            Title,
            Read([Head, "", Title, "Anna Lindqvist", Institute, "", "Abstract", .. Summary, "\f"]).Title
        );
    }

    [Theory]
    [InlineData("Who Keeps the Keys?", "Tenants, Trust and the Retreat of the State")]
    [InlineData("Ehrenamt wider Willen", "Wohnungsreform und Vereinswesen in drei norddeutschen Städten")]
    public void A_subtitle_in_smaller_type_is_no_name(string title, string subtitle)
    {
        var pdf = new TestPdf()
            .Text(70, 80, "Anna Lindqvist", 11)
            .Text(70, 110, title, 18, bold: true)
            .Text(70, 135, subtitle, 14)
            .Text(70, 200, "Abstract", 10, bold: true)
            .Lines(70, 216, Summary)
            .Introduced();
        var header = Read(pdf);
        Assert.Equal(($"{title} {subtitle}", "Lindqvist, Anna"), (header.Title, header.Names()));
    }

    [Fact]
    public void A_name_between_two_addresses_is_an_author()
    {
        string[] lines =
        [
            Title,
            "Claire O'Donnell",
            Institute,
            "Hans-Peter Vogt",
            "School of History, University of Kent, Canterbury, UK",
            "Abstract",
            .. Summary,
        ];
        Assert.Equal("O'Donnell, Claire; Vogt, Hans-Peter", Read(lines).Names());
    }

    [Fact]
    public void Line_numbers_in_text_are_left_out()
    {
        string[] lines = [Title, "Anna Lindqvist", Institute, "Abstract", .. Summary, "Introduction", .. Body];
        var header = Read([.. lines.Select((line, i) => $"{i + 1, 2}   {line}")]);
        Assert.Equal((Title, Abstract), (header.Title, header.Abstract));
    }

    private static Reference Read(string[] text) => HeaderReader.Read(PlainTextReader.Read(text), "paper.txt")!;

    private Reference Read(TestPdf pdf) => HeaderReader.Read(PdfReader.Read(pdf.Save(folder)), "paper.pdf")!;
}
