using MetaExtract.Dictionaries;
using MetaExtract.Headers;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Headers;

/// <summary>The rules for the authors. See <see cref="LabelledPage"/> for the notation.</summary>
public sealed class AuthorRuleTests
{
    [Fact]
    public void A_name_beside_another_in_the_same_font_is_an_author() =>
        AssertAuthors(
            """
              title 18                | Mud in motion

            + author top=0.2          | Anna Lindqvist
            + note author=0.1 top=0.2 | Wei Zhang

              note author=0.1         | Coastal Studies
            """
        );

    [Fact]
    public void A_name_with_a_degree_in_the_authors_font_is_an_author() =>
        AssertAuthors(
            """
              title 18           | Mud in motion

            + author 12          | Anna Lindqvist
              affiliation 9      | University of Leeds
            + note author=0.1 12 | Wei Zhang and John Carter PhD

              note author=0.1 12 | Victoria Road
            """
        );

    [Fact]
    public void A_smaller_name_beside_another_is_no_address() =>
        AssertAuthors(
            """
              title 18                             | Mud in motion

            + author 12 top=0.2                    | Anna Lindqvist
            + author=0.6 affiliation=0.3 9 top=0.2 | Wei Zhang
            """
        );

    [Fact]
    public void Lines_after_the_abstracts_heading_are_no_part_of_the_byline() =>
        AssertAuthors(
            """
              title 18           | Mud in motion

            + author 12          | Anna Lindqvist
              affiliation 9      | University of Leeds

              abstract           | Abstract

              note author=0.1 12 | Coastal Studies
            """
        );

    [Fact]
    public void A_name_between_two_institutions_is_an_author() =>
        AssertAuthors(
            """
              title 18    | Mud in motion

            + author      | Anna Lindqvist
              affiliation | University of Leeds
            + affiliation | Peter Vogt
              affiliation | University of Kent
              affiliation | Peter Street
            """
        );

    [Fact]
    public void A_place_between_two_institutions_is_no_author() =>
        AssertAuthors(
            """
              title 18    | Mud in motion

            + author      | Anna Lindqvist
              affiliation | University of Leeds
              affiliation | Leeds, England
              affiliation | University of Kent
            """
        );

    [Fact]
    public void Where_addresses_are_smaller_a_name_in_the_authors_font_is_an_author() =>
        AssertAuthors(
            """
              title 18                  | Mud in motion

            + author 12                 | Anna Lindqvist
              affiliation 9             | University of Leeds
            + affiliation author=0.1 12 | Wei Zhang
              affiliation author=0.1 12 | Tongji University
            """
        );

    [Fact]
    public void Where_all_is_one_size_a_name_needs_the_model() =>
        AssertAuthors(
            """
              title 18               | Mud in motion

            + author                 | Anna Lindqvist
              affiliation            | University of Leeds
              affiliation author=0.1 | Milton Keynes
            """
        );

    [Fact]
    public void A_doubtful_line_that_is_smaller_than_the_names_is_an_address() =>
        AssertAuthors(
            """
              title 18                     | Mud in motion

            + author 12                    | Anna Lindqvist, Wei Zhang
              author=0.6 affiliation=0.3 9 | Bundesanstalt Wasserbau
            """
        );

    [Fact]
    public void A_smaller_line_that_may_be_a_note_is_no_address() =>
        AssertAuthors(
            """
              title 18              | Mud in motion

            + author 12             | Anna Lindqvist, Wei Zhang,
            + author=0.6 note=0.3 9 | John Carter
            """
        );

    [Fact]
    public void A_sure_name_is_an_address_only_in_plain_type_under_a_bold_name() =>
        AssertAuthors(
            """
              title 18                        | Mud in motion

            + author=0.99 12 bold             | Anna Lindqvist, Wei Zhang
              author=0.96 affiliation=0.04 9  | Bundesanstalt Wasserbau

            + author=0.96 affiliation=0.04 12 | John Carter
            """
        );

    [Fact]
    public void A_sure_name_in_smaller_type_stays_a_name() =>
        AssertAuthors(
            """
              title 18                       | Mud in motion

            + author=0.99 12                 | Anna Lindqvist, Wei Zhang,
            + author=0.96 affiliation=0.04 9 | John Carter
            """
        );

    [Fact]
    public void A_group_in_smaller_type_is_no_address() =>
        AssertAuthors(
            """
              title 18                     | Mud in motion

            + author 12                    | Anna Lindqvist, Wei Zhang
            + author=0.6 affiliation=0.3 9 | Baltic Sediment Consortium
            """
        );

    [Fact]
    public void Where_one_block_is_a_name_over_an_address_so_are_the_others() =>
        AssertAuthors(
            """
              title 18    | Mud in motion

            + author      | Anna Lindqvist
              affiliation | Uppsala University

            + author      | Katrin Berg
              author      | Bundesanstalt Wasserbau Karlsruhe

            + author      | Wei Zhang
            + author      | John Henry Carter

            + author      | Karin Holm, Jean Martin,
            + author      | Oyelaran Babatunde Okonkwo
            """
        );

    [Fact]
    public void Without_a_block_to_follow_a_name_under_a_name_is_kept() =>
        AssertAuthors(
            """
              title 18 | Mud in motion

            + author   | Katrin Berg
            + author   | Oyelaran Babatunde Okonkwo
            """
        );

    [Fact]
    public void A_list_of_authors_that_ends_in_and_goes_on() =>
        AssertAuthors(
            """
              title 18         | Mud in motion

            + author           | Anna Lindqvist and
            + note author=0.03 | Wei Zhang
              note author=0.03 | Coastal Studies
            """
        );

    [Fact]
    public void The_author_to_write_to_is_not_listed_again() =>
        AssertAuthors(
            """
              title 18 | Mud in motion

            + author   | Anna Lindqvist

              author   | Corresponding author: Anna Lindqvist
            """
        );

    [Fact]
    public void Without_a_line_of_authors_the_likeliest_that_has_no_year_is_taken() =>
        AssertAuthors(
            """
              title 18        | Mud in motion

              note author=0.3 | Leeds 2019

            + note author=0.1 | Anna Lindqvist
            """
        );

    [Fact]
    public void The_run_under_the_title_is_preferred_to_a_longer_one_after_the_text() =>
        AssertAuthors(
            """
              title 18 | Mud in motion

            + author   | Anna Lindqvist

              body     | Estuaries trap much of the sediment that rivers carry to the sea,
              body     | and harbours that lie in them must be dredged at great cost.
              body     | Earlier surveys covered only the months of the summer season.

              author   | John Carter, Karin Holm,
              author   | Jean Martin
            """
        );

    [Fact]
    public void A_run_in_another_size_names_other_people() =>
        AssertAuthors(
            """
              title 18  | Mud in motion

            + author 12 | Anna Lindqvist

              note      | Open access

              author 8  | John Carter
            """
        );

    [Fact]
    public void Names_at_the_top_of_the_next_column_are_authors() =>
        AssertAuthors(
            """
              title 18         | Mud in motion

            + author top=0.2   | Anna Lindqvist

              abstract top=0.3 | We measured suspended sediment at six stations of a tidal estuary over three

            + author top=0.2   | Wei Zhang
            """
        );

    [Fact]
    public void A_run_that_only_repeats_names_adds_nobody() =>
        AssertNames(
            "Lindqvist, Anna; Zhang, Wei",
            """
            author      | Anna Lindqvist and Wei Zhang
            affiliation | Uppsala University
            author      | Wei Zhang
            """
        );

    [Fact]
    public void A_Spanish_address_is_a_sign_of_two_family_names() =>
        AssertNames(
            "Navarro Ortega, José Luis",
            """
            author      | José Luis Navarro Ortega
            affiliation | Universidad de Granada
            """
        );

    [Fact]
    public void Without_such_a_sign_the_family_name_is_the_last_word() =>
        AssertNames(
            "Ortega, José Luis Navarro",
            """
            author      | José Luis Navarro Ortega
            affiliation | University of Leeds
            """
        );

    [Fact]
    public void The_papers_own_citation_shows_two_family_names() =>
        AssertNames(
            "Lloyd Morgan, Anna",
            """
            author   | Anna Lloyd Morgan
            citation | Lloyd Morgan A (2019) Mud in motion
            """
        );

    [Fact]
    public void So_does_its_running_head() =>
        AssertNames(
            "Lloyd Morgan, Anna",
            """
            author   | Anna Lloyd Morgan
            citation | Lloyd Morgan et al.
            """
        );

    [Fact]
    public void A_running_head_with_the_whole_name_shows_nothing() =>
        AssertNames(
            "Morgan, Anna Lloyd",
            """
            author   | Anna Lloyd Morgan
            citation | Anna Lloyd Morgan et al.
            """
        );

    [Fact]
    public void The_papers_own_citation_shows_one_family_name() =>
        AssertNames(
            "Ortega, Lucía Fernández",
            """
            author   | Lucía Fernández Ortega
            citation | Ortega LF (2019) Mud in motion
            """
        );

    [Fact]
    public void A_collaboration_on_the_next_line_takes_none_of_the_names() =>
        AssertNames(
            "Lindqvist, Anna; Zhang, Wei",
            """
            author | Anna Lindqvist, Wei Zhang
            author | Baltic Sediment Consortium
            """
        );

    [Theory]
    [InlineData("Anna Lindqvist, Ifremer, France", "Anna Lindqvist")]
    [InlineData("ANNA LINDQVIST, Marine Geology, Uppsala University", "ANNA LINDQVIST")]
    [InlineData("Anna Lindqvist, Wei Zhang, John Carter", null)]
    [InlineData("Anna Lindqvist, ^{1}Uppsala University", null)]
    [InlineData("Unit 4, Uppsala University", null)]
    [InlineData("Leeds, Uppsala University", null)]
    [InlineData("Centro de Estudios 12, Uppsala University", null)]
    [InlineData("Marine and coastal Geology, Uppsala University", null)]
    public void An_address_is_cut_from_the_names_on_its_line(string line, string? names)
    {
        var byline = new LabelledPage($"author | {line}").Lines;
        Assert.Equal(names ?? byline[0].Text, InlineAddresses.CutOff(byline, DictionaryStore.Lexicon)[0].Text);
    }

    [Theory]
    [InlineData("author | Marie DUPONT MARTIN", "DUPONT MARTIN, Marie")]
    [InlineData("author | Lucía M. Fernández", "Fernández, Lucía M.")]
    [InlineData("author | María Isabel Fernández", "Fernández, María Isabel")]
    [InlineData("author | ^{1}Anna Lindqvist, ^{2}Wei Zhang", "Lindqvist, Anna; Zhang, Wei")]
    [InlineData("author | LINDQVIST Anna, ZHANG Wei", "LINDQVIST, Anna; ZHANG, Wei")]
    [InlineData("author | Lindqvist, Anna; Carter, John", "Lindqvist, Anna; Carter, John")]
    [InlineData("author | 张 伟 李 明", "张, 伟; 李, 明")]
    [InlineData("author | 张伟 李小明", "张, 伟; 李, 小明")]
    [InlineData("author | Anna Lindqvist and Tongji University", "Lindqvist, Anna")]
    [InlineData("author | José Ortega y Gasset", "Ortega y Gasset, José")]
    [InlineData("author | Josep Puig i Cadafalch, Wei Zhang", "Puig i Cadafalch, Josep; Zhang, Wei")]
    [InlineData("author | José Ortega y Gasset y Ana Ruiz", "Ortega y Gasset, José; Ruiz, Ana")]
    [InlineData("author | José Ortega y Ana Ruiz", "Ortega, José; Ruiz, Ana")]
    [InlineData("author | Ana Maria Luz Ortega", "Ortega, Ana Maria Luz")]
    [InlineData("author | John Paul Anna Lindqvist", "Paul, John; Lindqvist, Anna")]
    public void Names_are_divided(string row, string names) => AssertNames(names, row);

    [Theory]
    [InlineData("Wei Zhang for the Heart and Lung Group", "Heart and Lung Group")]
    [InlineData("The ALEPH, DELPHI and OPAL Collaborations", "ALEPH, DELPHI and OPAL Collaborations")]
    [InlineData("Wei Zhang^{1} Estuary Survey Group", "Estuary Survey Group")]
    [InlineData("Wei Zhang, Society of Surgeons Group", "Society of Surgeons Group")]
    public void A_group_is_named_without_its_lead_in(string line, string name)
    {
        var lines = new LabelledPage($"author | {line}").Lines;
        Assert.Equal(name, CollaborationFinder.Find(lines, [], [lines], DictionaryStore.Lexicon)?.Value);
    }

    [Theory]
    [InlineData("The Estuary Collaboration", "Estuary Collaboration")]
    [InlineData("Nature Publishing Group", null)]
    public void Only_a_collaboration_counts_apart_from_the_authors(string line, string? name)
    {
        var lines = new LabelledPage($"note | {line}").Lines;
        Assert.Equal(name, CollaborationFinder.Find(lines, [], [], DictionaryStore.Lexicon)?.Value);
    }

    [Theory]
    [InlineData("author=0.3 affiliation=0.6", "Anna Lindqvist")]
    [InlineData("affiliation", "Anna Lindqvist, Uppsala University")]
    public void An_affiliation_under_the_title_is_cut_only_if_it_may_have_names(string labels, string first)
    {
        var byline = new LabelledPage($"{labels} | Anna Lindqvist, Uppsala University").Lines;
        Assert.Equal(first, InlineAddresses.CutOff(byline, DictionaryStore.Lexicon)[0].Text);
    }

    [Theory]
    [InlineData("Ravi Kumar Sharma", "opening-given given opening-given", "opening-given given family")]
    [InlineData("张伟、王芳", "opening-given given family", "opening-family other opening-family")]
    public void The_author_models_labels_are_mended(string text, string modelled, string mended)
    {
        var labels = AuthorLabelRules.Mend(Tokens(text), modelled.Split(' '));
        Assert.Equal(mended, string.Join(' ', labels).Replace(TokenSequence.Other, "other"));
    }

    [Theory]
    [InlineData("Zhang W", "Zhang, W")]
    [InlineData("Wei Zhang", "Zhang, Wei")]
    [InlineData("Tongji University", null)]
    public void The_model_alone_cannot_put_the_family_name_first(string text, string? name)
    {
        var tokens = Tokens(text);
        Assert.Equal(name, new AuthorNames([]).Of(given: tokens[1..], family: tokens[..1], suffix: [])?.ToString());
    }

    [Theory]
    [InlineData("Josep Puig i Cadafalch", "Puig i Cadafalch")]
    [InlineData("Juan Carlos Martín López", "Martín López")]
    [InlineData("Ana Isabel López", "López")]
    [InlineData("Ana M. López", "López")]
    [InlineData("Ana de Souza", "de Souza")]
    public void A_family_name_may_be_longer_than_the_models_one_word(string name, string family)
    {
        var words = BylineWord.Split(Tokens(name));
        var start = new FamilyNameStart([]).In(words, proposed: words.Count - 1);
        Assert.Equal(family, HeaderTokenizer.Join(BylineWord.TokensOf(words[start..])));
    }

    private static HeaderToken[] Tokens(string text) => new LabelledPage($"author | {text}").Lines[0].Profile.Tokens;

    private static void AssertAuthors(string rows) => LabelledPage.AssertTakes(rows, AuthorLines);

    private static IEnumerable<HeaderLine> AuthorLines(LabelledPage page)
    {
        var mended = Byline.Mend(page.Front, page.Title, DictionaryStore.Lexicon);
        return AuthorFinder.Find(mended, page.Title).SelectMany(run => run);
    }

    private static void AssertNames(string names, string rows)
    {
        var lines = new LabelledPage(rows).Lines;
        var authors = AuthorReader.Read(lines.RunsOf(HeaderLabels.Author), new(lines), DictionaryStore.Lexicon);
        Assert.Equal(names, string.Join("; ", authors.Select(author => author.Person)));
    }
}
