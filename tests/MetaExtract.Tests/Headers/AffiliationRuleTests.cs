using MetaExtract.Dictionaries;
using MetaExtract.Headers;
using MetaExtract.References;

namespace MetaExtract.Tests.Headers;

/// <summary>The rules for the affiliations. See <see cref="LabelledPage"/> for the notation.</summary>
public sealed class AffiliationRuleTests
{
    [Fact]
    public void A_marked_institute_is_an_affiliation_whatever_its_label() =>
        AssertLines(
            """
            + note affiliation=0.01 | ^{1}Uppsala University

              note affiliation=0.01 | ^{2}Deceased
            """
        );

    [Fact]
    public void An_affiliation_runs_on_in_its_block() =>
        AssertLines(
            """
            + affiliation          | Uppsala University,
            + note affiliation=0.2 | Villavägen 16
              note                 | Open access
            """
        );

    [Fact]
    public void An_editors_affiliation_is_left_out() =>
        AssertLines(
            """
            + affiliation | Uppsala University

              note        | Edited by John Carter,
              affiliation | University of Leeds
            """
        );

    [Fact]
    public void The_address_for_correspondence_serves_where_there_is_no_other() =>
        AssertLines(
            """
              contact                 | Correspondence: Anna Lindqvist,
            + contact affiliation=0.2 | Uppsala University

              note affiliation=0.2    | Estuary Press, London
            """
        );

    [Fact]
    public void Affiliations_side_by_side_are_two() =>
        AssertSplit(
            ["Uppsala University", "Tongji University"],
            """
            affiliation top=0.2 | Uppsala University
            affiliation top=0.2 | Tongji University
            """
        );

    [Fact]
    public void A_name_after_an_address_starts_another() =>
        AssertSplit(
            ["Uppsala University, Uppsala, Sweden", "Tongji University"],
            """
            affiliation | Uppsala University, Uppsala, Sweden
            affiliation | Tongji University
            """
        );

    [Fact]
    public void Where_affiliations_are_numbered_one_without_a_number_is_none() =>
        AssertSplit(
            ["Uppsala University", "Tongji University"],
            """
            affiliation | University of Leeds
            note        | Open access
            affiliation | ^{1}Uppsala University
            affiliation | ^{2}Tongji University
            """
        );

    [Fact]
    public void A_post_is_no_affiliation() =>
        AssertSplit(
            ["Uppsala University"],
            """
            affiliation | Senior Lecturer and Head
            note        | Open access
            affiliation | Uppsala University
            """
        );

    [Theory]
    [InlineData("Uppsala University, Sweden, anna@geo.uppsala.se, Uppsala, Sweden", "Uppsala University, Sweden")]
    [InlineData("Uppsala University, Sweden. Fax 018 471, Uppsala", "Uppsala University, Sweden")]
    [InlineData("Tel Aviv University, Tel Aviv, Israel", "Tel Aviv University, Tel Aviv, Israel")]
    [InlineData("Uppsala University (Sweden)", "Uppsala University (Sweden)")]
    public void An_affiliation_ends_before_contact_details(string line, string text) =>
        AssertSplit([text], $"affiliation | {line}");

    [Theory]
    [InlineData("1–3,a**", "1 2 3 a **")]
    [InlineData("*†", "* †")]
    [InlineData("1-300", "1 300")]
    public void Markers_are_listed_one_by_one(string printed, string markers)
    {
        var tokens = new LabelledPage($"author | {printed}").Lines[0].Profile.Tokens;
        Assert.Equal(markers.Split(' '), AffiliationMarkers.In(tokens));
    }

    [Theory]
    [InlineData("^{1}Uppsala University, 2^{nd} Floor", "1")]
    [InlineData("^{1}Uppsala, Sweden 2 Institute of Geology", "1 2")]
    [InlineData("^{1}Uppsala, Sweden; 2 Ifremer", "1 2")]
    [InlineData("^{1}Uppsala, Building 2 North", "1")]
    [InlineData("^{1}Uppsala, Sweden; 7 Ifremer", "1")]
    [InlineData("^{1}Uppsala, Sweden;^{2}Ifremer", "1 2")]
    public void A_marker_that_the_model_missed_is_found(string line, string markers)
    {
        var tokens = new LabelledPage($"affiliation | {line}").Lines[0].Profile.Tokens;
        var labels = Array.ConvertAll(tokens, _ => AffiliationLabels.Institution);
        AffiliationMarkers.MendLabels(tokens, labels);
        var found = tokens.Where((_, i) => labels[i] == AffiliationLabels.Marker).Select(token => token.Text);
        Assert.Equal(markers.Split(' '), found);
    }

    [Theory]
    [InlineData("ab", "a b")]
    [InlineData("12", "")]
    public void Letters_without_a_comma_are_several_markers_and_digits_are_one(string marker, string tied)
    {
        var line = new LabelledPage("author | Anna Lindqvist").Lines[0];
        var affiliations = Array.ConvertAll(["a", "b", "1", "2"], (string name) =>
            new MarkedAffiliation(new(name), [name], line)
        );
        var author = new MarkedAuthor(new Contributor { Family = "Lindqvist" }, [marker], line, Confidence: 1);
        var own = AffiliationTies.Tie([author], affiliations).Single().Affiliations ?? [];
        Assert.Equal(tied, string.Join(' ', own.Select(affiliation => affiliation.Text)));
    }

    [Fact]
    public void Of_affiliations_side_by_side_an_author_has_the_one_under_the_name()
    {
        var lines = new LabelledPage(
            """
            author left=300      | Wei Zhang
            affiliation left=70  | Uppsala University
            affiliation left=300 | Tongji University
            """
        ).Lines;
        var affiliations = Array.ConvertAll(lines[1..], line => new MarkedAffiliation(new(line.Text), [], line));
        var author = new MarkedAuthor(new Contributor { Family = "Zhang" }, [], lines[0], Confidence: 1);
        var own = AffiliationTies.Tie([author], affiliations).Single().Affiliations!;
        Assert.Equal("Tongji University", Assert.Single(own).Text);
    }

    private static void AssertLines(string rows) =>
        LabelledPage.AssertTakes(rows, page => AffiliationFinder.Find(page.Lines).SelectMany(run => run));

    private static void AssertSplit(string[] texts, string rows)
    {
        var runs = new LabelledPage(rows).Lines.RunsOf(HeaderLabels.Affiliation);
        var affiliations = AffiliationReader.Read(runs, DictionaryStore.Lexicon);
        Assert.Equal(texts, affiliations.Select(marked => marked.Affiliation.Text));
    }
}
