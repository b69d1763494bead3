using MetaExtract.Headers;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Readers.Pdf;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Headers.Papers;

namespace MetaExtract.Tests.Headers;

/// <summary>The record that the cascade keeps of each line.</summary>
public sealed class HeaderDecisionTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    [Fact]
    public void Each_line_of_the_first_page_has_one_role()
    {
        var pdf = new TestPdf().Heading().Summarised().Text(70, 280, "Keywords: mud, tides", 9).Introduced();
        var lines = Lines(pdf.Text(70, 780, "doi:10.5555/est.2019.042", 7));
        var decisions = HeaderReader.Explain(lines);
        Assert.Equal(Enumerable.Range(0, lines.Count), decisions.Select(decision => decision.Position));
        Assert.Equal(
            "Title Author Affiliation Abstract Keywords Body Identifier",
            string.Join(' ', decisions.Select(decision => decision.Role).Distinct())
        );
        Assert.All(decisions, decision => Assert.InRange(decision.Confidence!.Value, 0, 1.0001));
    }

    [Fact]
    public void The_reason_names_the_rule_or_the_model()
    {
        var lines = Lines(new TestPdf().Heading().Summarised().Introduced());
        Assert.Equal("it has the heading of an abstract", DecisionOn("Abstract", lines).Reason);
        Assert.Equal("the header model labels it abstract", DecisionOn(Summary[1], lines).Reason);
    }

    [Fact]
    public void A_cover_sheet_is_recorded()
    {
        var cover = new TestPdf().Text(70, 60, "Open Research Archive", 20, bold: true).Text(70, 140, Title, 14);
        var lines = Lines(cover.NewPage().Heading().Summarised().Introduced());
        Assert.Equal(LineRole.CoverSheet, DecisionOn("Open Research Archive", lines).Role);
    }

    [Fact]
    public void A_running_head_is_recorded_and_blank_lines_keep_their_places()
    {
        const string Head = "Lindqvist: Seasonal transport of sediment";
        List<Line> lines =
        [
            new(" "),
            .. PlainTextReader.Read([Head, "", Title, "Anna Lindqvist", "", "Abstract", .. Summary, "\f"]),
        ];
        Assert.Equal(LineRole.RunningHead, DecisionOn(Head, lines).Role);
        Assert.Equal(LineRole.Title, DecisionOn(Title, lines).Role);
    }

    [Fact]
    public void Line_numbers_on_lines_of_their_own_are_recorded()
    {
        string[] text = [Title, "Anna Lindqvist", "Abstract", .. Summary, "Introduction", .. Body, .. Body];
        List<Line> lines = [.. text.SelectMany((line, i) => new Line[] { new($"{i + 1}"), new(line) })];
        Assert.Equal(LineRole.LineNumber, DecisionOn("2", lines).Role);
        Assert.Equal(LineRole.Title, DecisionOn(Title, lines).Role);
    }

    [Fact]
    public void What_is_no_paper_has_no_roles() => Assert.Empty(HeaderReader.Explain(PlainTextReader.Read(Body)));

    public void Dispose() => folder.Dispose();

    private static HeaderDecision DecisionOn(string text, List<Line> lines) =>
        HeaderReader.Explain(lines).Single(decision => lines[decision.Position].Text == text);

    private List<Line> Lines(TestPdf pdf) => [.. PdfReader.Read(pdf.Save(folder))];
}
