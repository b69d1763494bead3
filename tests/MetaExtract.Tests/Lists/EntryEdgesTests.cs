using MetaExtract.Lists;
using MetaExtract.Lists.Parsing;
using MetaExtract.References;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Lists;

/// <summary>Where one reference ends and the next begins.</summary>
public sealed class EntryEdgesTests
{
    private const string Holm = "Holm, K. (1981). Tides. Kiel: Mare.";
    private const string Berg = "Berg, J. (1975). Mud. Kiel: Mare.";

    [Theory]
    [InlineData($"1. Beowulf\n2. {Holm}\n3. {Berg}")]
    [InlineData($"[ISO99] Programming languages\n[Hol81] {Holm}\n[Ber75] {Berg}")]
    public void A_short_first_entry_with_a_label_is_no_title(string text) =>
        Assert.Equal(text.Split('\n'), Found.InList(text));

    [Fact]
    public void A_decimal_point_does_not_make_a_title_an_entry() =>
        Assert.Equal([Holm, Berg], Found.InList($"Reading list for module 2.1, spring term\n{Holm}\n{Berg}"));

    [Fact]
    public void Raised_numbers_that_were_copied_without_a_space_start_the_entries() =>
        Assert.Equal(
            [$"1{Holm} Reprinted in 1990.", $"2{Berg}"],
            Found.InList($"1{Holm}\nReprinted in 1990.\n2{Berg}")
        );

    [Fact]
    public void A_doi_goes_on_after_a_bracket_of_its_own() =>
        Assert.Equal(
            [$"1. {Holm} doi:10.1016/S0140-6736(81)67394-1", $"2. {Berg}"],
            Found.InList($"1. {Holm} doi:10.1016/S0140-6736(81)\n67394-1\n2. {Berg}")
        );

    [Fact]
    public void Groups_of_unwrapped_references_are_not_entries_though_each_has_one_year()
    {
        const string InPress = "Holm, K. (in press). Mud and Sand. Kiel: Mare.";
        const string Undated = "Voss, I. (n.d.). Notes on the Weser. Bremen: Mare.";
        var text = $"{Cited[1]}\n{InPress}\n\n{Cited[4]}\n{Undated}";
        Assert.Equal([Cited[1], InPress, Cited[4], Undated], Found.InList(text));
    }

    [Fact]
    public void A_few_words_with_a_bullet_are_an_entry_and_no_subheading()
    {
        string[] works = [Cited[2], "Beowulf", Cited[5], Cited[7]];
        var text = string.Join('\n', works.Select(work => $"• {work}"));
        Assert.Equal(works, Found.InList(text).Select(entry => entry.TrimStart('•', ' ')));
    }

    [Fact]
    public void Two_books_under_one_number_are_parted()
    {
        const string First = "S. Weinberg, The Quantum Theory of Fields (Cambridge University Press, Cambridge, 1995)";
        const string Second = "J. D. Jackson, Classical Electrodynamics (Wiley, New York, 1975)";
        var works = Parse($"[1] {First}; {Second}.");
        Assert.Equal(["Weinberg 1995", "Jackson 1975"], works.Select(work => $"{work.Authors?[0].Family} {work.Year}"));
    }

    [Fact]
    public void Articles_without_years_under_one_number_are_parted()
    {
        var works = Parse("[1] P. W. Higgs, Phys. Rev. 145, 1156; S. Weinberg, Phys. Rev. Lett. 19, 1264.");
        Assert.Equal(["Higgs 145", "Weinberg 19"], works.Select(work => $"{work.Authors?[0].Family} {work.Volume}"));
    }

    [Fact]
    public void A_numbered_entry_goes_on_over_the_blank_line_of_a_page_break()
    {
        var lines = Wrap(Numbered);
        string[] broken = [lines[0], "", .. lines[1..]];
        Assert.Equal(Numbered, Found.InList(string.Join('\n', broken)));
    }

    [Theory]
    [InlineData("[2] S. Weinberg, Phys. Rev. D 13, 974 (1976); erratum ibid. 19, 1277 (1979).")]
    [InlineData("[2] S. Weinberg, Phys. Rev. D 13, 974 (1976) [Erratum-ibid. D 19, 1277 (1979)].")]
    [InlineData("[2] S. Weinberg, Phys. Rev. D 13 (1976) 974 [Erratum ibid. 19 (1979) 1277].")]
    public void An_erratum_ibid_takes_nothing_from_the_entry_above(string entry)
    {
        var alone = Parse(entry.Replace("[2]", "[1]"))[0];
        var second = Parse("[1] S. L. Glashow, Nucl. Phys. 22, 579 (1961).", entry)[1];
        Assert.Equal(("Phys. Rev. D", "13"), (second.ContainerTitle, second.Volume));
        Assert.Equal((alone.Note, alone.Unparsed), (second.Note, second.Unparsed));
    }

    private static List<Reference> Parse(params string[] texts)
    {
        var entries = texts.Select((text, i) => new Entry(text, new("list.txt", i + 1)));
        return [.. ReferenceList.Parse(entries, ReferenceParser.BuiltIn, warning => Assert.Fail(warning))];
    }
}
