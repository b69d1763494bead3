using MetaExtract.Readers.Pdf;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Readers;

public sealed class WordProcessorPdfTests : IDisposable
{
    private static readonly string[] Body = Wrap(Prose, 70);

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_line_of_stretched_spaces_is_one_line() =>
        Assert.Equal(
            [Body[0], "John Wiley & Sons.", Body[1]],
            Read(
                new TestPdf()
                    .Text(72, 100, Body[0])
                    .Raw("BT /R 10 Tf 1 0 0 1 72 730 Tm [(John) -6000 (Wiley) -6000 (&) -6000 (Sons.)] TJ ET")
                    .Text(72, 124, Body[1])
            )
        );

    [Fact]
    public void A_last_word_that_is_shorter_than_the_indent_keeps_its_place()
    {
        string[] lines = [$"      {Body[0]}", $"      {Body[1]}", "tras.", $"      {Body[2]}", $"      {Body[3]}"];
        Assert.Equal(lines.Select(line => line.Trim()), Read(new TestPdf().Lines(72, 100, lines)));
    }

    [Fact]
    public void Line_numbers_are_removed_where_the_head_and_foot_have_their_own_count()
    {
        string[] lines = [.. Wrap([.. Prose, .. Prose], 70).Take(8)];
        var pdf = new TestPdf()
            .Text(40, 50, "28")
            .Text(72, 50, "Short title")
            .Text(40, 800, "29")
            .Text(72, 800, "Foot of the page");
        pdf.Lines(40, 100, lines.Select((_, i) => $"{182 + i}")).Lines(72, 100, lines);
        Assert.Equal(["Short title", .. lines, "Foot of the page"], Read(pdf));
    }

    private List<string> Read(TestPdf pdf) => [.. PdfReader.Read(pdf.Save(folder)).Select(line => line.Text)];
}
