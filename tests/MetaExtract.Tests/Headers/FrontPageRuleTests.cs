using MetaExtract.Dictionaries;
using MetaExtract.Headers;
using MetaExtract.Readers;

namespace MetaExtract.Tests.Headers;

/// <summary>The rules for cover sheets and for when to stop. See <see cref="LabelledPage"/> for the notation.</summary>
public sealed class FrontPageRuleTests
{
    [Fact]
    public void A_first_page_with_little_text_may_be_a_cover_so_the_next_is_read() =>
        AssertNeedsMore(
            true,
            """
            title    | Mud in motion

            abstract | We measured suspended sediment at six stations of a tidal estuary over three
            abstract | years, and found that the load was highest in the winter months.

            body     | 1 Study area
            """
        );

    [Fact]
    public void An_unfinished_abstract_needs_the_next_page() =>
        AssertNeedsMore(
            true,
            """
            abstract | Abstract
            abstract | We measured suspended sediment at six stations of a tidal estuary over three
            abstract | years, and found that the load was highest in
            """
        );

    [Fact]
    public void An_abstract_that_ended_on_an_earlier_page_needs_no_more() =>
        AssertNeedsMore(
            false,
            """
            abstract    | Abstract
            abstract    | We measured suspended sediment at six stations of a tidal estuary over three
            abstract    | years, and found that the load was highest in the winter months.

            note page=2 | Open access
            """
        );

    [Fact]
    public void An_abstract_that_starts_late_is_followed_to_the_next_page() =>
        AssertNeedsMore(
            true,
            """
            abstract page=6 | Abstract
            abstract page=6 | We measured suspended sediment at six stations of a tidal estuary over three
            abstract page=6 | years, and found that the load was highest in
            """
        );

    [Fact]
    public void An_abstract_is_not_followed_beyond_the_fourth_page() =>
        AssertNeedsMore(
            false,
            """
            abstract page=3 | Abstract
            abstract page=3 | We measured suspended sediment at six stations of a tidal estuary over three
            abstract page=4 | years, and found that the load was highest in
            """
        );

    [Fact]
    public void A_page_of_authors_needs_the_next_though_the_body_seems_to_have_begun() =>
        AssertNeedsMore(
            true,
            """
            body          | Introduction
            body          | Estuaries trap much of the sediment that rivers carry to the sea,
            body          | and harbours that lie in them must be dredged at great cost.
            body          | Earlier surveys covered only the months of the summer season.

            author page=5 | Anna Lindqvist, Wei Zhang,
            author page=5 | John Carter, Karin Holm,
            """
        );

    [Fact]
    public void Four_pages_without_an_abstract_are_enough() =>
        AssertNeedsMore(
            false,
            """
            title       | Mud in motion

            note page=4 | Open access
            """
        );

    [Fact]
    public void A_thesis_is_read_further() =>
        AssertNeedsMore(
            true,
            """
            note        | A thesis presented for the degree of Doctor of Philosophy

            note page=4 | Acknowledgements
            """
        );

    [Fact]
    public void A_page_with_the_same_title_and_authors_shows_a_cover() =>
        AssertCover(
            true,
            """
            title 14        | Mud in motion
            author          | Anna Lindqvist

            title 18 page=2 | Mud in motion
            author page=2   | Anna Lindqvist
            """
        );

    [Theory]
    [InlineData("Recommended Citation", true)]
    [InlineData("Open access", false)]
    public void A_page_with_an_abstract_may_be_a_cover_only_with_a_notice(string note, bool isPossible) =>
        Assert.Equal(isPossible, CoverSheet.IsPossible(new LabelledPage($"abstract | Abstract\nnote | {note}").Front));

    [Theory]
    [InlineData("abstract page=2 | Abstract", true)]
    [InlineData("body page=2     | 1 Study area", false)]
    public void A_cover_is_kept_if_it_alone_has_the_abstract(string lastRow, bool isCover) =>
        AssertCover(
            isCover,
            $"""
            title 14        | Mud in motion
            abstract        | Abstract

            title 18 page=2 | Mud in motion
            author page=2   | Anna Lindqvist
            {lastRow}
            """
        );

    [Fact]
    public void A_page_without_authors_is_a_cover_whatever_its_title() =>
        AssertCover(
            true,
            """
            title 14        | Open Research Archive

            title 18 page=2 | Mud in motion
            author page=2   | Anna Lindqvist
            """
        );

    [Fact]
    public void The_start_of_the_next_article_shows_no_cover() =>
        AssertCover(
            false,
            """
            title 18        | Tides of the north
            author          | John Carter

            title 18 page=2 | Mud in motion
            author page=2   | Anna Lindqvist
            """
        );

    [Fact]
    public void A_title_that_comes_again_without_authors_shows_no_cover() =>
        AssertCover(
            false,
            """
            title 18        | Mud in motion
            author          | Anna Lindqvist

            title 18 page=2 | Mud in motion
            body page=2     | Estuaries trap much of the sediment that rivers carry to the sea.
            """
        );

    [Fact]
    public void A_running_head_shows_no_cover() =>
        AssertCover(
            false,
            """
            title 18        | Mud in motion
            author          | Anna Lindqvist

            title 8 page=2  | Mud in motion
            author 8 page=2 | Anna Lindqvist
            body page=2     | Estuaries trap much of the sediment that rivers carry to the sea,
            body page=2     | and harbours that lie in them must be dredged at great cost.
            body page=2     | Earlier surveys covered only the months of the summer season.
            """
        );

    [Theory]
    [InlineData(0.05, 9, 1)]
    [InlineData(0.2, 9, 0)]
    [InlineData(0.05, 20, 0)]
    public void A_running_head_is_in_the_margin_and_no_larger_than_the_title(double top, double size, int count)
    {
        var head = new Line("Seasonal transport")
        {
            Page = 1,
            Top = top,
            FontSize = size,
        };
        var title = new Line(Papers.Title)
        {
            Page = 1,
            Top = 0.3,
            FontSize = 18,
            StartsBlock = true,
        };
        Assert.Equal(count, RepeatedTitleHead.CountLines([head, title]));
    }

    [Theory]
    [InlineData("Seasonal transport 1", 1)]
    [InlineData("Seasonal transport", 0)]
    public void In_plain_text_a_running_head_has_a_name_or_a_page_number(string head, int count) =>
        Assert.Equal(count, RepeatedTitleHead.CountLines([.. PlainTextReader.Read([head, Papers.Title, "\f"])]));

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void A_page_that_is_full_of_prose_is_no_title_page_of_a_thesis(int paragraphs, bool isThesis)
    {
        var prose = Enumerable
            .Repeat(Papers.Body, paragraphs)
            .SelectMany(lines => lines)
            .Select(line => $"body | {line}");
        var page = new LabelledPage(string.Join('\n', ["note | Doctoral thesis", .. prose]));
        Assert.Equal(isThesis, page.Front.IsThesis);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void Once_the_body_has_begun_no_abstract_is_looked_for(int paragraphs, bool needsMore)
    {
        var prose = Enumerable
            .Repeat(Papers.Body[..6], paragraphs)
            .SelectMany(lines => lines)
            .Select(line => $"body | {line}");
        AssertNeedsMore(needsMore, string.Join('\n', ["body | Introduction", .. prose]));
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 1)]
    public void A_paragraph_is_wrapped_sooner_than_a_printed_line(bool isParagraph, int pieces)
    {
        var line = new Line($"{Papers.Body[0]} {Papers.Body[1]}") { IsParagraph = isParagraph };
        Assert.Equal(pieces, new WrappedLine(new(0, line), DictionaryStore.Lexicon).Pieces.Length);
    }

    [Fact]
    public void No_line_under_a_heading_of_references_can_be_the_papers_own_citation()
    {
        string[] texts = [Papers.Title, .. Papers.Body, "References", "Marine Geology 12 (2001) 1-9"];
        var lines = texts.Select((text, i) => new WrappedLine(new(i, new(text)), DictionaryStore.Lexicon));
        var labelled = HeaderLineLabeller.Label([.. lines]);
        Assert.Equal(0, labelled[^1].Chance(HeaderLabels.Citation));
        Assert.True(labelled[^3].Chance(HeaderLabels.Citation) > 0);
    }

    private static void AssertNeedsMore(bool needsMore, string rows)
    {
        var page = new LabelledPage(rows);
        var pagesRead = page.Lines[^1].Page;
        var lastPage = Array.FindAll(page.Lines, line => line.Page == pagesRead);
        Assert.Equal(needsMore, ReadingLimit.NeedsMore(page.Front, pagesRead, lastPage));
    }

    private static void AssertCover(bool isCover, string rows)
    {
        var lines = new LabelledPage(rows).Lines;
        var first = Array.FindAll(lines, line => line.Page == 1);
        HeaderLine[] second = [.. lines[first.Length..].Select((line, index) => line with { Index = index })];
        Assert.Equal(isCover, CoverSheet.IsConfirmedBy(second, first));
    }
}
