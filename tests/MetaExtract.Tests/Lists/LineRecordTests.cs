using MetaExtract.Extraction;
using MetaExtract.Lists;
using MetaExtract.Lists.Columns;
using MetaExtract.Lists.Papers;
using MetaExtract.Lists.Tidy;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Tables;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Lists;

/// <summary>The roles and reasons that Get-DocumentLine shows.</summary>
public sealed class LineRecordTests
{
    private static readonly List<DocumentLine> Paper = Show(PaperCascade.Read(Found.LinesOf(TwoPages()), "paper"));

    [Theory]
    [InlineData("We describe how", LineRole.Body, "Zones model: outside the lists")]
    [InlineData("References", LineRole.Heading, "Zones model: the heading of a list")]
    [InlineData("Journal of Examples", LineRole.RunningHead, "Repeats at the edge of nearby pages")]
    [InlineData("42", LineRole.PageNumber, "A number alone at the edge of the page")]
    [InlineData("[3] Kuhn", LineRole.Reference, "Has one of the list's numbers")]
    [InlineData("Table 1.", LineRole.Caption, "The caption or source of a table or figure")]
    public void A_line_of_a_paper_has_its_role_and_reason(string start, LineRole role, string reason)
    {
        var line = Paper.First(line => line.Text.StartsWith(start, StringComparison.Ordinal));
        Assert.Equal((role, reason), (line.Role, line.Reason));
    }

    [Fact]
    public void A_rule_that_overrules_a_model_leaves_the_models_verdict_in_the_history()
    {
        var caption = Paper.Single(line => line.Role == LineRole.Caption);
        Assert.Equal($"Zones model: in a list > {caption.Reason}", caption.History);
        Assert.Equal((2, null, 1.0), (caption.Page, caption.Line, caption.Confidence));
    }

    [Fact]
    public void The_lines_of_an_entry_share_its_number()
    {
        var entries = Paper.Where(line => line.Entry is not null).GroupBy(line => line.Entry).ToList();
        Assert.Equal(Numbered, entries.Select(lines => string.Join(' ', lines)));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8], entries.Select(lines => lines.Key));
    }

    [Fact]
    public void A_model_gives_its_probability() =>
        Assert.Contains(Paper, line => line is { Role: LineRole.Body, Confidence: > 0.5 and < 1 });

    [Fact]
    public void A_tidy_list_shows_its_titles_rules_and_footers()
    {
        string[] text = ["Reading list", Cited[0], "-----", "Articles", Cited[1], Cited[4], "Page 1 of 1"];
        Assert.Equal("Heading Reference Other Heading Reference Reference Other", Roles(InList(text, [])));
    }

    [Fact]
    public void Every_line_of_an_entry_past_the_limit_is_shown()
    {
        List<InputException> errors = [];
        var before = Enumerable.Range(1, 2000).Select(n => $"[{n}] {Cited[2]}");
        var authors = Enumerable.Repeat("Abbott, B., Abdallah, J.,", 5000);
        var lines = InList([.. before, "[2001] Aad, G.,", .. authors, $"[2002] {Cited[2]}"], errors);
        Assert.Equal(Enumerable.Range(1, 7002), lines.Select(line => line.Line!.Value));
        Assert.Equal(5001, lines.Count(line => line.Reason == "Tidy list: the entry is past the limit"));
        Assert.Single(errors);
    }

    [Fact]
    public void A_table_shows_each_row_of_each_sheet()
    {
        Row[] notes = [new(["Exported in May"], 1)];
        Row[] list = [new(["# 2024"], 1), new(["Id", "Citation"], 2), new(["1", Cited[2]], 3), new(["2", "-"], 4)];
        var lines = Show(ReferenceColumn.Read([notes, list], "Citation", "list", error => throw error));
        Assert.Equal("Table Other Heading Reference Table", Roles(lines));
        Assert.Equal(($"1 | {Cited[2]}", 3), (lines[3].Text, lines[3].Line));
    }

    private static TestPdf TwoPages()
    {
        string[] secondPage = [.. Wrap(Numbered[4..6], later: 4), "", "Table 1. Members by city, 1990-2010", ""];
        return new TestPdf()
            .Text(72, 40, "Journal of Examples 12 (2019)")
            .Lines(72, 72, Wrap(Prose))
            .Text(72, 180, "References", 13, bold: true)
            .Lines(72, 205, Wrap(Numbered[..4], later: 4))
            .NewPage()
            .Text(72, 40, "Journal of Examples 12 (2019)")
            .Lines(72, 72, [.. secondPage, .. Wrap(Numbered[6..], later: 4)])
            .Text(290, 800, "42");
    }

    private static List<DocumentLine> InList(string[] text, List<InputException> errors) =>
        Show(TidyList.Read(PlainTextReader.Read(text), "list", errors.Add, onlyLists: true, default));

    private static List<DocumentLine> Show(IEnumerable<Findings> findings) => [.. DocumentLine.AllIn(findings, "file")];

    private static string Roles(List<DocumentLine> lines) => string.Join(' ', lines.Select(line => line.Role));
}
