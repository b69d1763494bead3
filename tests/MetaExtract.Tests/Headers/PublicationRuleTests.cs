using MetaExtract.Dictionaries;
using MetaExtract.Headers;
using MetaExtract.Readers;

namespace MetaExtract.Tests.Headers;

/// <summary>The rules for identifiers and dates. See <see cref="LabelledPage"/> for the notation.</summary>
public sealed class PublicationRuleTests
{
    [Fact]
    public void The_DOI_of_a_figure_counts_for_its_paper() =>
        AssertDoi(
            "10.5555/est.42",
            """
            note | doi:10.5555/est.42.g001

            note | doi:10.5555/est.42.g001

            note | doi:10.5555/est.42
            """
        );

    [Fact]
    public void A_DOI_in_a_sentence_of_the_body_is_another_works() =>
        AssertDoi(
            null,
            """
            body | Estuaries trap much of the sediment (doi:10.5555/mg.2001.7).
            """
        );

    [Fact]
    public void A_DOI_that_stands_alone_is_the_papers_whatever_its_label() =>
        AssertDoi(
            "10.5555/est.42",
            """
            body | doi:10.5555/est.42
            """
        );

    [Fact]
    public void The_DOI_of_a_data_set_is_not_the_papers() =>
        AssertDoi(
            null,
            """
            note | The dataset is at
            note | doi:10.5555/mud.7
            """
        );

    [Fact]
    public void A_longer_word_that_starts_alike_marks_no_data_set() =>
        AssertDoi(
            "10.5555/est.42",
            """
            note | Data settle the matter. doi:10.5555/est.42
            """
        );

    [Fact]
    public void A_journals_DOI_is_not_the_papers() =>
        AssertDoi(
            null,
            """
            citation | doi:10.5555/(ISSN)1234-5678
            """
        );

    [Fact]
    public void A_DOI_goes_on_after_a_hyphen() =>
        AssertDoi(
            "10.5555/est-2019-42",
            """
            citation | doi:10.5555/est-
            citation | 2019-42 Open access
            """
        );

    [Fact]
    public void A_DOI_does_not_go_on_with_a_word() =>
        AssertDoi(
            "10.5555/est.42",
            """
            citation | doi:10.5555/est.42
            note     | Online
            """
        );

    [Fact]
    public void A_DOI_does_not_go_on_with_the_start_of_another_line() =>
        AssertDoi(
            "10.5555/est.42",
            """
            citation | doi:10.5555/est.42
            note     | 2019 Estuary Press
            """
        );

    [Fact]
    public void A_date_in_the_body_is_not_the_papers() =>
        AssertDate(
            null,
            """
            body | The survey was published in May 2001 by the harbour board.
            """
        );

    [Fact]
    public void A_date_on_its_own_line_may_have_a_place() =>
        AssertDate(
            "2019-05-03",
            """
            date | Uppsala, 3 May 2019
            """
        );

    [Fact]
    public void A_date_under_received_is_not_that_of_publication() =>
        AssertDate(
            null,
            """
            date | Received:
            date | 3 May 2018
            """
        );

    [Fact]
    public void The_year_of_a_publishers_notice_is_no_date_of_publication() =>
        AssertDate(
            "2019-05",
            """
            note | Published by Estuary Press 1998

            date | May 2019
            """
        );

    [Fact]
    public void The_date_of_a_download_is_not_the_papers() =>
        AssertDate(
            null,
            """
            citation | Downloaded from the archive in May 2021
            """
        );

    [Fact]
    public void A_date_of_publication_ends_where_the_next_dates_words_start() =>
        AssertDate(
            "2019",
            """
            date | Published 2019; accepted 3 May 2018
            """
        );

    [Fact]
    public void A_page_number_is_no_year() =>
        AssertDate(
            "2019-05",
            """
            citation | Estuary Letters 12, 1998-2004, May 2019
            """
        );

    [Fact]
    public void A_volume_or_page_below_1900_is_no_year() =>
        AssertDate(
            "2019",
            """
            citation | Lecture Notes 1523, 1750 (2019)
            """
        );

    [Theory]
    [InlineData("note | arXiv:1901.00042", "1901.00042")]
    [InlineData("note | This paper takes the place of our earlier note on tides, arXiv:1801.00007", null)]
    public void An_arXiv_id_in_a_sentence_is_another_papers(string row, string? id) =>
        Assert.Equal(id, OwnArXivId.Find(new LabelledPage(row).Lines)?.Value);

    [Theory]
    [InlineData("10.5555/j.EST-2019-042")]
    [InlineData("Journal of Tides, EST-2019-042")]
    [InlineData("This work was paid for by grant EST-2019-042")]
    public void A_code_beside_other_words_is_no_report_number(string line)
    {
        var page = new LabelledPage($"note | {line}\ntitle | Mud in motion");
        Assert.Empty(OwnReportNumbers.Find(page.Lines, page.Title));
    }

    [Fact]
    public void An_article_number_after_the_volume_is_no_issue()
    {
        var page = new LabelledPage("citation | Lindqvist et al. BMC Genomics (2016) 17:419");
        var record = OwnCitation.Find(page.Lines, page.Text, DictionaryStore.Lexicon)?.Record;
        Assert.Equal(("17", null, "419"), (record?.Volume, record?.Issue, record?.Pages));
    }

    [Theory]
    [InlineData(0.95, "10.5555/est.42")]
    [InlineData(0.5, null)]
    public void A_DOI_that_recurs_on_later_pages_counts_only_in_the_margin(double top, string? doi)
    {
        var front = new LabelledPage("citation | Estuary Letters 12 (2019) 1-9").Lines;
        var line = new Line("doi:10.5555/est.42") { Top = top };
        PlacedLine[] later = [new(1, line with { Page = 2 }), new(2, line with { Page = 3 })];
        Assert.Equal(doi, RunningDoi.Find(front, later, DictionaryStore.Lexicon)?.Value);
    }

    private static void AssertDoi(string? doi, string rows) =>
        Assert.Equal(doi, OwnDoi.Find(new LabelledPage(rows).Lines)?.Value);

    private static void AssertDate(string? date, string rows) =>
        Assert.Equal(date, OwnDate.Find(new LabelledPage(rows).Lines)?.Value);
}
