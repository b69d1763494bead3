using MetaExtract.Tests.Lists;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Notes;

public sealed class NotesTests
{
    private const string Comment = "The count was repeated in 1998, and again, with less care, in 2004.";

    private static readonly string[] Body = Wrap([.. Prose, .. Prose], first: 3);

    [Theory]
    [InlineData("Notes")]
    [InlineData("5 Anmerkungen")]
    public void Endnotes_give_their_citations_after_the_list(string heading)
    {
        string[] notes = [Comment, $"See {Cited[0]}", Cited[1], "Vgl. Liu 1989, S. 510.", Cited[2]];
        var pdf = new TestPdf()
            .Lines(72, 72, Body)
            .Text(72, 250, heading, 13, bold: true)
            .Lines(72, 275, Wrap(notes.Select((note, i) => $"{i + 1}. {note}"), later: 3))
            .Text(72, 450, "References", 13, bold: true)
            .Lines(72, 475, Wrap(Cited[4..], later: 3));
        Assert.Equal([.. Cited[4..], .. Cited[..3]], Found.InPdf(pdf));
    }

    [Theory]
    [InlineData("See Kuhn (1962), p. 12.")]
    [InlineData("Vgl. Liu/Nocedal 1989, S. 510 f.")]
    [InlineData("Baum et al. 1970: 165; Kuhn 1962, 12.")]
    public void A_note_that_points_into_the_list_is_no_reference_nor_is_its_ibid(string shortNote) =>
        Assert.Equal([Cited[0], "Ibid., 45."], Found.InNotes(shortNote, "Ibid., 13.", Cited[0], "Ibid., 45."));

    [Fact]
    public void Footnotes_on_two_pages_are_known_by_their_marks() =>
        Assert.Equal(
            Cited[..3],
            Found.InPdf(
                new TestPdf()
                    .Lines(72, 100, [.. Body, "So it was said,^{1} and said again.^{2}"])
                    .Lines(72, 700, Wrap([$"1 See {Cited[0]}", $"2 {Cited[1]}"], 90), 8)
                    .NewPage()
                    .Lines(72, 120, [.. Body, "It was doubted^{3} and then believed.^{4}"])
                    .Lines(72, 720, Wrap([$"3 {Comment}", $"4 See {Cited[2]}"], 90), 8)
            )
        );

    [Fact]
    public void Footnotes_in_the_size_of_the_text_are_too() =>
        Assert.Equal(
            Cited[..2],
            Found.InPdf(
                new TestPdf()
                    .Lines(72, 100, [.. Body, "So it was said,^{1} doubted,^{2} and said again.^{3}"])
                    .Lines(72, 700, Wrap([$"^{{1}}See {Cited[0]}", $"^{{2}}{Comment}", $"^{{3}}See {Cited[1]}"]))
            )
        );

    [Theory]
    [InlineData("Zit. nach ")]
    [InlineData("Dazu ausführlich ")]
    [InlineData("Vgl. hierzu z. B. ")]
    public void German_words_that_lead_up_to_a_citation_are_left_out(string words) =>
        Assert.Equal([Cited[2]], Found.InNotes(words + Cited[2]));

    [Fact]
    public void Footnotes_do_not_hide_a_list_without_a_heading()
    {
        var pdf = new TestPdf();
        for (var page = 1; page <= 4; page++)
        {
            pdf.Lines(72, 100 + (9 * page), Body).Text(72, 650 + (9 * page), $"^{{{page}}}{Comment}", 8).NewPage();
        }

        Assert.Equal(Cited, Found.InPdf(pdf.Lines(72, 100, Wrap(Cited, later: 3))));
    }
}
