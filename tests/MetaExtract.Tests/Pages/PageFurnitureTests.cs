using MetaExtract.Pages;
using MetaExtract.Tests.Lists;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Pages;

/// <summary>Page numbers and running feet in the less usual places.</summary>
public sealed class PageFurnitureTests
{
    private static readonly string[] Body = Wrap(Prose, first: 3);
    private static readonly string[] Hanging = Wrap(Cited, 60, later: 3);

    [Theory]
    [InlineData(30, 270)]
    [InlineData(40, 300)]
    public void Page_numbers_halfway_down_the_side_margin_stay_out(int left, int baseline)
    {
        var pdf = Paper().Lines(72, 205, Hanging[..14]).Text(left, baseline, "41");
        pdf.NewPage().Lines(72, 205, Hanging[14..]).Text(left, baseline, "42");
        Assert.Equal(Cited, Found.InPdf(pdf));
    }

    [Theory]
    [InlineData("2")]
    [InlineData("- 2 -")]
    public void The_only_page_number_of_a_text_of_two_pages_stays_out(string number)
    {
        string[] firstPage = [.. Body, "", "References", "", .. Hanging[..6]];
        string[] secondPage = [$"\f{number}", "", .. Hanging[6..]];
        Assert.Equal(Cited, Found.InText([.. firstPage, .. secondPage]));
    }

    [Fact]
    public void A_running_foot_of_many_lines_stays_out()
    {
        string[] foot =
        [
            "Byron, A. and Noether, E. (2019). Reading lists. Journal of Examples, 12, 41-42.",
            "Copyright 2019 by the authors. Published by Example Press, Leeds.",
            "This article may be copied for teaching and for private study.",
            "Any other use needs the written consent of the publisher.",
            "Downloaded by the University Library on 3 March 2021.",
            "The terms of use are printed on the inside of the cover.",
        ];
        var pdf = Paper().Lines(72, 205, Hanging[..14]).Lines(72, 792, foot, size: 6);
        pdf.NewPage().Lines(72, 72, Hanging[14..]).Lines(72, 792, foot, size: 6);

        var lines = Found.LinesOf(pdf);
        var verdicts = PageFurniture.Find(lines);
        var furniture = lines.Where((_, i) => verdicts[i] is not null);
        Assert.Equal(Cited, Found.InPdf(pdf));
        Assert.Equal([.. foot, .. foot], furniture.Select(line => line.Text));
    }

    private static TestPdf Paper() => new TestPdf().Lines(72, 72, Body).Text(72, 180, "References", 13, bold: true);
}
