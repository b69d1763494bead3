using MetaExtract.Headers;
using MetaExtract.Readers;

namespace MetaExtract.Tests.Headers;

public sealed class RootSignTests
{
    private static readonly Line Before = Printed("Jets at", left: 100, right: 160, top: 0.2);
    private static readonly Line Sign = Printed("√", left: 165, right: 178, top: 0.185);
    private static readonly Line After = Printed("s = 7 TeV", left: 178, right: 260, top: 0.2);

    [Fact]
    public void A_title_that_a_root_sign_cut_in_three_is_whole_again()
    {
        var author = Printed("Anna Lindqvist and Wei Zhang", left: 100, right: 260, top: 0.25) with { FontSize = 11 };
        var header = HeaderReader.Read([Before, Sign, After, author with { StartsBlock = true }], "paper.pdf");
        Assert.Equal("Jets at √s = 7 TeV", header?.Title);
    }

    [Fact]
    public void A_sign_may_start_its_line() => Assert.Equal("√s = 7 TeV", Assert.Single(Rejoin(Sign, After)).Text);

    [Fact]
    public void A_superscript_keeps_its_place()
    {
        var line = Assert.Single(Rejoin(Before, Sign, After with { Text = "m2 + 1", Superscripts = [1..2] }));
        Assert.Equal("2", line.Text[Assert.Single(line.Superscripts)]);
    }

    [Fact]
    public void A_tick_in_a_table_joins_nothing() =>
        Assert.Equal(3, Rejoin(Before, Sign, After with { Left = 220 }).Count);

    private static List<Line> Rejoin(params Line[] lines)
    {
        List<PlacedLine> page = [.. lines.Select((line, position) => new PlacedLine(position, line))];
        return RootSigns.Rejoin(page, _ => { }).ConvertAll(placed => placed.Line);
    }

    private static Line Printed(string text, double left, double right, double top) =>
        new(text)
        {
            Page = 1,
            FontSize = 17,
            Left = left,
            Right = right,
            Top = top,
        };
}
