using MetaExtract.Headers;

namespace MetaExtract.Tests.Headers;

/// <summary>The rules for the title. See <see cref="LabelledPage"/> for the notation.</summary>
public sealed class TitleRuleTests
{
    [Fact]
    public void A_short_line_in_the_largest_type_under_an_author_is_the_title() =>
        LabelledPage.AssertTakes(
            """
              author 12 | Anna Lindqvist

            + note 18   | On Mud

              body      | Estuaries trap much of the sediment that rivers carry to the sea,
              body      | and harbours that lie in them must be dredged at great cost.
              body      | Earlier surveys covered only the months of the summer season.
            """,
            page => TitleFinder.Find(page.Lines)
        );

    [Fact]
    public void A_title_whose_lines_are_spaced_out_is_one_title() =>
        AssertTitle(
            """
            + title=0.7 18 | Seasonal transport of sediment

            + title=0.7 18 | in a tidal estuary

              author       | Anna Lindqvist
            """
        );

    [Fact]
    public void A_title_goes_on_in_another_size_after_a_colon() =>
        AssertTitle(
            """
            + title 18     | Mud in motion:

            + title=0.6 14 | A Review

              note         | Open access
            """
        );

    [Fact]
    public void A_title_goes_on_in_another_size_where_the_model_is_sure() =>
        AssertTitle(
            """
            + title 18      | Mud in motion

            + title=0.85 14 | A Review

              note          | Open access
            """
        );

    [Fact]
    public void A_doubtful_line_in_another_size_is_no_part_of_the_title() =>
        AssertTitle(
            """
            + title 18     | Mud in motion

              title=0.6 12 | Coastal Studies

              note         | Open access
            """
        );

    [Fact]
    public void The_first_line_of_a_spaced_title_is_added_above_the_best() =>
        AssertTitle(
            """
            + title=0.4 | Seasonal transport of sediment

            + title     | in a tidal estuary

              author    | Anna Lindqvist
            """
        );

    [Fact]
    public void A_doubtful_line_in_the_titles_large_type_stays_in_it() =>
        AssertTitle(
            """
            + title 18          | Seasonal transport of sediment in
            + note title=0.1 18 | Western Scotland

              body              | Estuaries trap much of the sediment that rivers carry to the sea,
              body              | and harbours that lie in them must be dredged at great cost.
              body              | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void In_the_texts_own_size_only_the_model_tells_where_the_title_ends() =>
        AssertTitle(
            """
            + title          | Seasonal transport of sediment
              note title=0.1 | Second Draft

              body           | Estuaries trap much of the sediment that rivers carry to the sea,
              body           | and harbours that lie in them must be dredged at great cost.
              body           | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void Several_words_in_large_type_are_a_title_without_the_model() =>
        AssertTitle(
            """
            + note 18 | Seasonal transport of sediment

              body    | Estuaries trap much of the sediment that rivers carry to the sea,
              body    | and harbours that lie in them must be dredged at great cost.
              body    | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_banner_above_much_larger_names_is_no_title() =>
        AssertTitle(
            """
              title     | Studies of the northern coast

              author 16 | Anna Lindqvist

            + title=0.5 | Seasonal transport of sediment

              body      | Estuaries trap much of the sediment that rivers carry to the sea,
              body      | and harbours that lie in them must be dredged at great cost.
              body      | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_title_on_the_first_page_is_preferred_to_one_on_the_second() =>
        AssertTitle(
            """
            + title=0.5    | Seasonal transport of sediment

              body         | Estuaries trap much of the sediment that rivers carry to the sea,
              body         | and harbours that lie in them must be dredged at great cost.
              body         | Earlier surveys covered only the months of the summer season.

              title page=2 | Where the mud settles
            """
        );

    [Fact]
    public void Of_two_titles_the_earlier_wins_though_authors_follow_the_later() =>
        AssertTitle(
            """
            + title=0.8 12 | Transporte sazonal de lodo no Tejo

              title 12     | Seasonal transport of mud in the Tagus

              author       | Anna Lindqvist

              body         | Estuaries trap much of the sediment that rivers carry to the sea,
              body         | and harbours that lie in them must be dredged at great cost.
              body         | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void An_original_in_large_type_is_preferred_however_the_model_doubts_it() =>
        AssertTitle(
            """
            + note title=0.2 18 | Transporte sazonal de lodo no Tejo

              title 18          | Seasonal transport of mud in the Tagus

              body              | Estuaries trap much of the sediment that rivers carry to the sea,
              body              | and harbours that lie in them must be dredged at great cost.
              body              | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_translation_in_the_same_block_is_cut_off() =>
        AssertTitle(
            """
            + title 18 | Transporte de lodo na foz do estuário
              title 18 | Transport of mud at the estuary mouth

              body     | Estuaries trap much of the sediment that rivers carry to the sea,
              body     | and harbours that lie in them must be dredged at great cost.
              body     | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_foreign_name_that_ends_a_title_is_no_translation() =>
        AssertTitle(
            """
            + title 18 | A survey of the seasonal transport of mud in the estuary called
            + title 18 | Ria de Aveiro do Norte

              body     | Estuaries trap much of the sediment that rivers carry to the sea,
              body     | and harbours that lie in them must be dredged at great cost.
              body     | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void Accents_alone_tell_a_title_from_its_English_translation() =>
        AssertTitle(
            """
            + title 18 | Sezónní transport sedimentů

              title 18 | Seasonal transport of sediments

              body     | Estuaries trap much of the sediment that rivers carry to the sea,
              body     | and harbours that lie in them must be dredged at great cost.
              body     | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void The_kind_of_article_is_no_part_of_a_title_in_the_same_type() =>
        AssertTitle(
            """
              title 18 | Case Report
            + title 18 | Mud in motion

              body     | Estuaries trap much of the sediment that rivers carry to the sea,
              body     | and harbours that lie in them must be dredged at great cost.
              body     | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_subtitle_is_set_between_the_sizes_of_the_title_and_the_text() =>
        AssertTitle(
            """
            + title 18  | Who Keeps the Keys?

            + author 14 | Tenants and the Retreat of the State

              body      | Estuaries trap much of the sediment that rivers carry to the sea,
              body      | and harbours that lie in them must be dredged at great cost.
              body      | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void A_line_in_the_texts_size_is_no_subtitle() =>
        AssertTitle(
            """
            + title 18 | Who Keeps the Keys?

              note     | Notes from the editorial desk

              body     | Estuaries trap much of the sediment that rivers carry to the sea,
              body     | and harbours that lie in them must be dredged at great cost.
              body     | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void An_institute_in_the_size_of_a_subtitle_is_none() =>
        AssertTitle(
            """
            + title 18       | Who Keeps the Keys?

              affiliation 14 | University of Leeds

              body           | Estuaries trap much of the sediment that rivers carry to the sea,
              body           | and harbours that lie in them must be dredged at great cost.
              body           | Earlier surveys covered only the months of the summer season.
            """
        );

    [Fact]
    public void Names_in_the_size_of_a_subtitle_are_none() =>
        AssertTitle(
            """
            + title 18  | Who Keeps the Keys?

              author 14 | Anna Lindqvist and Pieter van der Meer

              body      | Estuaries trap much of the sediment that rivers carry to the sea,
              body      | and harbours that lie in them must be dredged at great cost.
              body      | Earlier surveys covered only the months of the summer season.
            """
        );

    [Theory]
    [InlineData("Title: Mud in motion", "Mud in motion")]
    [InlineData("Title deeds in Kent", "Title deeds in Kent")]
    [InlineData("OPEN Mud in motion", "Mud in motion")]
    [InlineData("Open Access in Kent", "Open Access in Kent")]
    [InlineData("Mud in estuaries^{1}", "Mud in estuaries")]
    [InlineData("Sediment load per km^{2}", "Sediment load per km^{2}")]
    [InlineData("Uptake of ammonium^{+}", "Uptake of ammonium^{+}")]
    public void A_title_loses_its_label_and_footnote_mark_but_no_word_or_power(string printed, string title)
    {
        var page = new LabelledPage($"title | {printed}");
        Assert.Equal(new LabelledPage($"title | {title}").Lines[0].Text, TitleText.Of(page.Lines, page.Text));
    }

    private static void AssertTitle(string rows) =>
        LabelledPage.AssertTakes(rows, page => TitleFinder.Find(page.Lines));
}
