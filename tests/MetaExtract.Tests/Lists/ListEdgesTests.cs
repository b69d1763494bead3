using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Lists;

/// <summary>Where a paper's list starts and ends, and what may interrupt it.</summary>
public sealed class ListEdgesTests
{
    private static readonly string[] Body = Wrap(Prose, first: 3);

    [Theory]
    [InlineData(250)]
    [InlineData(300)]
    public void A_list_goes_on_in_the_next_column_under_the_acknowledgements(int top)
    {
        var list = Wrap(Cited, 44, later: 3);
        var pdf = new TestPdf()
            .Lines(72, 72, Wrap(Prose, 44, first: 3))
            .Text(72, 225, "References", 13, bold: true)
            .Lines(72, 250, list[..12])
            .Lines(310, 72, Wrap(Prose[..1], 44, first: 3))
            .Text(310, 168, "Acknowledgements", 13, bold: true)
            .Lines(310, 186, Wrap(Prose[1..], 44))
            .Lines(310, top, list[12..]);
        Assert.Equal(Cited, Found.InPdf(pdf));
    }

    [Theory]
    [InlineData("Figure 3: Errors by the length of the entry")]
    [InlineData("Table 2: Errors by the length of the entry")]
    public void An_entry_goes_on_under_a_caption_at_the_top_of_the_next_page(string caption)
    {
        var list = Wrap(Cited, 60, later: 3);
        var pdf = Paper().Lines(72, 205, list[..6]);
        pdf.NewPage().Text(72, 200, caption, 8).Lines(72, 240, list[6..]);
        Assert.Equal(Cited, Found.InPdf(pdf));
    }

    [Theory]
    [InlineData(8)]
    [InlineData(8.5)]
    public void A_link_in_smaller_type_belongs_to_its_entry(double size)
    {
        const string Link = "https://example.org/papers/likelihood.pdf";
        var above = Wrap(Cited[..2], later: 3);
        var baseline = 205 + (12 * above.Length);
        var pdf = Paper()
            .Lines(72, 205, above)
            .Text(87, baseline, Link, size)
            .Lines(72, baseline + 12, Wrap(Cited[2..], later: 3));
        Assert.Equal([Cited[0], $"{Cited[1]} {Link}", .. Cited[2..]], Found.InPdf(pdf));
    }

    [Fact]
    public void A_page_of_undated_works_needs_no_heading()
    {
        string[] works =
        [
            "Berg, J. and Voss, I. (in press). Tides of the Elbe. Journal of Coastal Studies.",
            "Holm, K. (forthcoming). Mud and Sand. Kiel: Mare.",
            "Holm, K. and Berg, J. (submitted). Salt marshes in winter. Estuarine Research.",
            "Voss, I. (n.d.). Notes on the Weser. Unpublished manuscript, University of Bremen.",
        ];
        Assert.Equal(works, Found.InPdf(new TestPdf().Lines(72, 72, Wrap(works, 60, later: 3))));
    }

    [Fact]
    public void A_page_with_one_reference_needs_no_heading() =>
        Assert.Equal(Cited[..1], Found.InPdf(new TestPdf().Lines(72, 72, Wrap(Cited[..1], later: 3))));

    [Theory]
    [InlineData("Literatur", "Holm, Karin: Schlick und Sand. Kiel, 1981.")]
    [InlineData("Reference", "Karin Holm, Mud and Sand (Kiel: Mare, 1981).")]
    public void The_only_reference_of_an_abstract_is_found_among_other_text(string heading, string work)
    {
        var pdf = new TestPdf().Lines(72, 72, [.. Body, "", heading, work, "", .. Body]);
        Assert.Equal([work], Found.InPdf(pdf));
    }

    [Fact]
    public void The_citations_that_end_the_text_are_no_entry_of_a_list_without_a_heading()
    {
        const string Article = """
            We describe how the entries of a list can be told from the text that
            surrounds them, and we show that a simple model is enough for most
            papers. The second part of the work was to check whether the result
            depends on the layout of the page. It does not, as others have
            found (Kuhn, 1962; Shannon, 1948; Watson and Crick, 1953).

            Kuhn, T. S. (1962). The Structure of Scientific Revolutions. Chicago:
               University of Chicago Press.
            Shannon, C. E. (1948). A mathematical theory of communication. Bell
               System Technical Journal, 27(3), 379-423.
            """;
        Assert.Equal([Cited[2], Cited[5]], Found.InList(Article.ReplaceLineEndings("\n")));
    }

    [Fact]
    public void Endnotes_end_at_the_heading_of_a_list_with_the_same_numbers()
    {
        string[] notes = ["1. I thank the referee for this point.", $"2. See {Cited[7]}"];
        string[] list = [.. Cited[..5].Select((work, i) => $"{i + 1}. {work}")];
        string[] text = [.. Body, "", "Notes", .. Wrap(notes), "", "References", .. Wrap(list, later: 3)];
        Assert.Equal([.. list, Cited[7]], Found.InText(text));
    }

    private static TestPdf Paper() => new TestPdf().Lines(72, 72, Body).Text(72, 180, "References", 13, bold: true);
}
