using MetaExtract.Lists.Papers;
using MetaExtract.Pages;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Lists;

/// <summary>Entries that run on, break in two, or stand apart from the rest of their list.</summary>
public sealed class MendedEntriesTests
{
    [Theory]
    [InlineData("Holm, K. (1981). Mud and sand. In J. Berg (ed.),", "Coasts of the North, 3-24. Kiel: Nordverlag.")]
    [InlineData("Holm, K. (1981). Mud and sand on the", "German coast. Kiel: Nordverlag.")]
    [InlineData("Office for Coasts and Tides (1981).", "Mud and sand. Kiel: Nordverlag.")]
    public void The_halves_of_an_entry_are_joined(string first, string second) =>
        Assert.Equal(
            [.. Cited[..4], $"{first} {second}", .. Cited[4..]],
            InWord([.. Cited[..4], first, second, .. Cited[4..]])
        );

    [Theory]
    [InlineData("Holm, K. (1981). Mud and sand. Kiel: Nordverlag,", "van Dam, P. (1990). Dykes. Delft: Waterpers.")]
    [InlineData("Holm, K. (1981). Mud and sand. Kiel: Nordverlag", "Office for Tides (1990). Tables. Kiel.")]
    [InlineData("Holm, K. (1981). Mud and sand. Kiel: Nordverlag.", "Homer. The Odyssey. London: Penguin.")]
    public void Two_entries_stay_two(string first, string second)
    {
        string[] list = [.. Cited[..4], first, second, .. Cited[4..]];
        Assert.Equal(list, InWord(list));
    }

    [Theory]
    [InlineData(" • ")]
    [InlineData(" | ")]
    public void A_list_in_one_paragraph_is_parted_at_its_sign(string sign) =>
        Assert.Equal(Cited, Found.InText([.. Wrap(Prose), "", "References", "", .. Wrap([string.Join(sign, Cited)])]));

    [Fact]
    public void A_sign_between_fields_parts_nothing()
    {
        string[] list = [.. Cited.Select(work => work.Replace("). ", ") • "))];
        Assert.Equal(list, InWord(list));
    }

    [Fact]
    public void A_column_of_text_may_be_read_between_the_first_entries_and_the_rest()
    {
        string[] remarks = ["[1] We leave out the term that is small here.", "[2] The proof is given elsewhere."];
        string[] works = [.. Cited.Select((work, i) => $"[{i + 3}] {work}")];
        var text = Wrap([.. Prose, .. Prose], 45);
        var list = Wrap(works, 50, later: 4);
        var pdf = new TestPdf()
            .Lines(72, 400, text)
            .Lines(72, 740, remarks, 8)
            .Lines(310, 400, text)
            .Lines(310, 740, list[..3], 8)
            .NewPage()
            .Lines(72, 72, list[3..], 8);
        Assert.Equal([.. remarks, .. works], Found.InPdf(pdf));
    }

    [Fact]
    public void A_number_far_above_in_the_same_column_is_no_entry()
    {
        string[] text = ["[1] was the first to measure it.", .. Wrap([.. Prose, .. Prose, .. Prose]), Numbered[1]];
        var lines = Found.LinesOf(new TestPdf().Lines(20, 72, text, 6)).ConvertAll(line => new MarkedLine(line));
        lines[^1].Mark(Verdict.EntryStart("Given"));
        MissedNumbers.Mark(lines);
        Assert.Equal([Numbered[1]], lines.Where(line => line.IsReference).Select(line => line.Text));
    }

    private static List<string> InWord(string[] list) => Found.InParagraphs([.. Prose, "References", .. list]);
}
