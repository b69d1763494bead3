using MetaExtract.Headers;

namespace MetaExtract.Tests.Headers;

/// <summary>The rules for the abstract and the keywords. See <see cref="LabelledPage"/> for the notation.</summary>
public sealed class AbstractRuleTests
{
    [Fact]
    public void A_summary_in_the_body_is_no_abstract() =>
        AssertAbstract(
            """
            body | Summary

            body | Estuaries trap much of the sediment that rivers carry to the sea,
            body | and harbours that lie in them must be dredged at great cost.
            body | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void An_abstracts_heading_in_a_thesis_counts_though_the_model_calls_it_body() =>
        AssertAbstract(
            """
              note        | A thesis presented for the degree of Doctor of Philosophy

            + body page=2 | Abstract

            + body page=2 | We measured suspended sediment at six stations of a tidal estuary over three
            + body page=2 | years, and found that the load was highest in the winter months.

            + body page=2 | A simple model of settling explains the pattern that we saw.
            """
        );

    [Fact]
    public void Text_after_the_heading_is_taken_whatever_its_label() =>
        AssertAbstract(
            """
            + abstract | Abstract

            + body     | We measured suspended sediment at six stations of a tidal estuary over three
            + body     | years, and found that the load was highest in the winter months.
            + body     | A simple model of settling explains the pattern that we saw.

              body     | Estuaries trap much of the sediment that rivers carry to the sea,
              body     | and harbours that lie in them must be dredged at great cost.
              body     | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_note_between_the_heading_and_the_text_is_passed_over() =>
        AssertAbstract(
            """
            + abstract | Abstract

              note     | Open access

            + abstract | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract | years, and found that the load was highest in the winter months.
            """
        );

    [Fact]
    public void Highlights_are_no_abstract() =>
        AssertAbstract(
            """
              abstract | Highlights
              abstract | The load of suspended sediment in a tidal estuary is highest in the winter months.
              abstract | A simple model of settling explains the pattern that we saw.

              note     | Open access

            + abstract | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract | years, and found that the load was highest in the winter months.

              body     | 1 Introduction
            """
        );

    [Fact]
    public void Of_two_runs_without_a_heading_that_before_the_keywords_wins() =>
        AssertAbstract(
            """
              abstract 12 | The editors chose this paper for its long series of measurements in a tidal estuary,
              abstract 12 | which few stations can match, and for its clear account of the winter floods.

              note        | Open access

            + abstract    | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract    | years, and found that the load was highest in the winter months.

              keywords    | Keywords: mud, tides
            """
        );

    [Fact]
    public void An_abstract_starts_where_its_paragraph_does() =>
        AssertAbstract(
            """
            + note abstract=0.2 | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract          | years, and found that the load was highest in the winter months, when the floods of
            + abstract          | the river met the spring tides.
            """
        );

    [Fact]
    public void A_second_abstract_ends_the_first() =>
        AssertAbstract(
            """
            + abstract | Abstract
            + abstract | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract | years, and found that the load was highest in the winter months.

              abstract | Resumen: Medimos el sedimento en seis estaciones durante tres años.
            """
        );

    [Fact]
    public void The_word_summary_inside_a_sentence_ends_nothing() =>
        AssertAbstract(
            """
            + abstract | Abstract
            + abstract | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract | years, and found that the load was highest in the winter months.

              note 8   | Summary of changes: the second figure was redrawn.

            + abstract | A simple model of settling explains the pattern that we saw.
            """
        );

    [Fact]
    public void The_introduction_ends_an_abstract() =>
        AssertAbstract(
            """
            + abstract | Abstract
            + abstract | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract | years, and found that the load was highest in the winter months.

              body     | Introduction

              abstract | A simple model of settling explains the pattern that we saw.
            """
        );

    [Fact]
    public void Keywords_after_the_last_sentence_end_an_abstract() =>
        AssertAbstract(
            """
            + abstract | Abstract
            + abstract | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract | years, and found that the load was highest in the winter months.

              keywords | Keywords: mud, tides

              abstract | A simple model of settling explains the pattern that we saw.
            """
        );

    [Fact]
    public void An_abstract_goes_on_past_keywords_and_headings_that_interrupt_a_sentence() =>
        AssertAbstract(
            """
            + abstract | Abstract
            + abstract | We measured suspended sediment at six stations of a tidal estuary over three
              keywords | Keywords: mud, tides

              body 12  | Introduction

            + body     | years, and found that the load was highest in the winter months.
            """
        );

    [Fact]
    public void A_sentence_is_finished_on_the_next_page_even_after_the_body_has_begun() =>
        AssertAbstract(
            """
            + abstract        | Abstract
            + abstract        | We measured suspended sediment at six stations of a tidal estuary over three

              body 8          | Little is known of the winter, when the largest floods come.
              body 8          | Estuaries trap much of the sediment that rivers carry to the sea,
              body 8          | and harbours that lie in them must be dredged at great cost.
              body 8          | Earlier surveys covered only the months of the summer season.

            + abstract page=2 | years, and found that the load was highest in the winter months.

              abstract page=2 | A simple model of settling explains the pattern that we saw.
            """
        );

    [Fact]
    public void A_line_whose_size_a_formula_changed_stays_in_the_abstract() =>
        AssertAbstract(
            """
            + abstract    | Abstract
            + abstract    | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract 12 | years, and found that the load was highest in the winter months.

              abstract 14 | A simple model of settling explains the pattern that we saw.
            """
        );

    [Fact]
    public void In_plain_text_nothing_interrupts_an_abstract_between_its_sentences() =>
        AssertAbstract(
            """
            + abstract plain | Abstract
            + abstract plain | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract plain | years, and found that the load was highest in the winter months.

              note plain     | Open access

              abstract plain | A simple model of settling explains the pattern that we saw.
            """
        );

    [Fact]
    public void A_paragraph_that_starts_after_an_unfinished_abstract_is_no_part_of_it() =>
        AssertAbstract(
            """
            + abstract | Abstract
            + abstract | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract | years, and found that the load was highest in the winter months

              body     | Estuaries trap much of the sediment that rivers carry to the sea.
            """
        );

    [Fact]
    public void A_part_that_is_headed_like_the_others_goes_on_with_the_abstract() =>
        AssertAbstract(
            """
            + abstract    | Abstract

            + abstract 12 | Methods

            + abstract    | We measured suspended sediment at six stations of a tidal estuary over three years.

            + body 12     | Results
            """
        );

    [Fact]
    public void A_numbered_heading_is_a_section_of_the_body() =>
        AssertAbstract(
            """
            + abstract    | Abstract

            + abstract 12 | Methods

            + abstract    | We measured suspended sediment at six stations of a tidal estuary over three years.

              body 12     | 2 Results
            """
        );

    [Fact]
    public void A_heading_in_another_size_is_a_section_of_the_body() =>
        AssertAbstract(
            """
            + abstract    | Abstract

            + abstract 12 | Methods

            + abstract    | We measured suspended sediment at six stations of a tidal estuary over three years.

              body 14     | Results
            """
        );

    [Fact]
    public void A_part_that_comes_again_is_a_section_of_the_body() =>
        AssertAbstract(
            """
            + abstract    | Abstract

            + abstract 12 | Methods

            + abstract    | We measured suspended sediment at six stations of a tidal estuary over three years.

              body 12     | Methods
            """
        );

    [Fact]
    public void Background_after_another_part_is_a_section_of_the_body() =>
        AssertAbstract(
            """
            + abstract    | Abstract

            + abstract 12 | Methods

            + abstract    | We measured suspended sediment at six stations of a tidal estuary over three years.

              body 12     | Background
            """
        );

    [Fact]
    public void No_part_follows_the_conclusions() =>
        AssertAbstract(
            """
            + abstract    | Abstract

            + abstract 12 | Conclusions

            + abstract    | We measured suspended sediment at six stations of a tidal estuary over three years.

              body 12     | Results
            """
        );

    [Fact]
    public void Text_in_a_font_of_its_own_is_preferred_to_a_later_run_that_starts_in_mid_sentence() =>
        AssertAbstract(
            """
              title 18   | Mud in motion

              note       | Open access

            + body bold  | Estuaries trap much of the sediment that rivers carry to the sea, and the harbours
            + body bold  | that lie in them must be dredged at great cost. Surveys have so far covered only the
            + body bold  | summer months, when the flow is low and the water is clear. Here are the figures for
            + body bold  | the winter, when the largest floods come down the river.

              body       | Estuaries trap much of the sediment that rivers carry to the sea,
              body       | and harbours that lie in them must be dredged at great cost.
              body       | Earlier surveys covered only the months of the summer season.
              body       | Estuaries trap much of the sediment that rivers carry to the sea,
              body       | and harbours that lie in them must be dredged at great cost.
              body       | Earlier surveys covered only the months of the summer season.
              abstract 8 | years, and found that the load was highest in the winter months, when the floods of
              abstract 8 | the river met the spring tides.
            """
        );

    [Fact]
    public void Text_in_a_font_of_its_own_gives_way_to_an_abstract_that_starts_properly() =>
        AssertAbstract(
            """
              title 18   | Mud in motion

              body bold  | Estuaries trap much of the sediment that rivers carry to the sea, and the harbours
              body bold  | that lie in them must be dredged at great cost. Surveys have so far covered only the
              body bold  | summer months, when the flow is low and the water is clear. Here are the figures for
              body bold  | the winter, when the largest floods come down the river.

              body       | Estuaries trap much of the sediment that rivers carry to the sea,
              body       | and harbours that lie in them must be dredged at great cost.
              body       | Earlier surveys covered only the months of the summer season.
              body       | Estuaries trap much of the sediment that rivers carry to the sea,
              body       | and harbours that lie in them must be dredged at great cost.
              body       | Earlier surveys covered only the months of the summer season.

            + abstract 8 | We measured suspended sediment at six stations of a tidal estuary over three
            + abstract 8 | years, and found that the load was highest in the winter months.
            """
        );

    [Fact]
    public void Text_in_a_font_of_its_own_gives_way_to_any_abstract_before_it() =>
        AssertAbstract(
            """
              title 18   | Mud in motion

            + abstract 8 | pH and suspended sediment were measured at six stations of a tidal estuary over
            + abstract 8 | three years, and both were highest in the winter months.

              body bold  | Estuaries trap much of the sediment that rivers carry to the sea, and the harbours
              body bold  | that lie in them must be dredged at great cost. Surveys have so far covered only the
              body bold  | summer months, when the flow is low and the water is clear. Here are the figures for
              body bold  | the winter, when the largest floods come down the river.

              body       | Estuaries trap much of the sediment that rivers carry to the sea,
              body       | and harbours that lie in them must be dredged at great cost.
              body       | Earlier surveys covered only the months of the summer season.
              body       | Estuaries trap much of the sediment that rivers carry to the sea,
              body       | and harbours that lie in them must be dredged at great cost.
              body       | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_licence_in_a_font_of_its_own_is_no_abstract() =>
        AssertAbstract(
            """
            title 18  | Mud in motion

            body bold | Estuaries trap much of the sediment that rivers carry to the sea, and the harbours
            body bold | that lie in them must be dredged at great cost. Surveys have so far covered only the
            body bold | summer months, when the flow is low and the water is clear. Here are the figures for
            body bold | the winter, when all rights to the data are reserved.

            body      | Estuaries trap much of the sediment that rivers carry to the sea,
            body      | and harbours that lie in them must be dredged at great cost.
            body      | Earlier surveys covered only the months of the summer season.
            body      | Estuaries trap much of the sediment that rivers carry to the sea,
            body      | and harbours that lie in them must be dredged at great cost.
            body      | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_first_paragraph_in_the_bodys_font_is_no_abstract() =>
        AssertAbstract(
            """
            title 18 | Mud in motion

            body     | Estuaries trap much of the sediment that rivers carry to the sea, and the harbours
            body     | that lie in them must be dredged at great cost. Surveys have so far covered only the
            body     | summer months, when the flow is low and the water is clear. Here are the figures for
            body     | the winter, when the largest floods come down the river.

            body 12  | Study area

            body     | Estuaries trap much of the sediment that rivers carry to the sea,
            body     | and harbours that lie in them must be dredged at great cost.
            body     | Earlier surveys covered only the months of the summer season.
            body     | Estuaries trap much of the sediment that rivers carry to the sea,
            body     | and harbours that lie in them must be dredged at great cost.
            body     | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void Keywords_without_a_heading_need_a_sure_model() =>
        AssertKeywords(
            """
              keywords=0.6  | Coastal Studies

              note          | Open access

            + keywords=0.95 | mud, tides, dredging
            """
        );

    [Fact]
    public void Keywords_go_on_after_a_comma_whatever_the_label() =>
        AssertKeywords(
            """
            + keywords | Keywords: mud, tides,
            + note     | dredging
              note     | Open access
            """
        );

    [Fact]
    public void Keywords_end_at_subject_codes() =>
        AssertKeywords(
            """
            + keywords | Keywords: mud, tides,
              keywords | PACS: 92.10.Wa
            """
        );

    [Fact]
    public void Keywords_end_at_a_heading_in_bold() =>
        AssertKeywords(
            """
            + keywords      | Keywords: mud, tides

              keywords bold | Study Area
            """
        );

    [Fact]
    public void Keywords_go_on_while_the_model_says_so() =>
        AssertKeywords(
            """
            + keywords | Keywords: mud
            + keywords | tides
              note     | Open access
            """
        );

    [Theory]
    [InlineData("Copyright © 2019 The Authors")]
    [InlineData("© 2019 Estuary Press")]
    public void A_closing_notice_of_copyright_is_cut_off(string notice)
    {
        var page = new LabelledPage($"abstract | {Papers.Abstract} {notice}");
        Assert.Equal(Papers.Abstract, AbstractText.Of(page.Lines, page.Text));
    }

    private static void AssertAbstract(string rows) =>
        LabelledPage.AssertTakes(rows, page => AbstractFinder.Find(page.Front, page.Title));

    private static void AssertKeywords(string rows) =>
        LabelledPage.AssertTakes(rows, page => KeywordFinder.Find(page.Lines));
}
