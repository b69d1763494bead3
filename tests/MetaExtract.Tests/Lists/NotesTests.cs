using MetaExtract.Lists;
using MetaExtract.Readers;
using MetaExtract.Readers.Pdf;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Lists.PaperText;

namespace MetaExtract.Tests.Lists;

public sealed class NotesTests : IDisposable
{
    private const string Comment = "The count was repeated in 1998, and again, with less care, in 2004.";

    private static readonly string[] Body = Wrap([.. Prose, .. Prose], first: 3);

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Notes")]
    [InlineData("5 Anmerkungen")]
    public void Endnotes_give_their_citations_after_the_list(string heading) =>
        Assert.Equal(
            Cited[4..].Concat(Cited[..3]),
            Find(
                new TestPdf()
                    .Lines(72, 72, Body)
                    .Text(72, 250, heading, 13, bold: true)
                    .Lines(
                        72,
                        275,
                        Wrap(
                            [
                                $"1. {Comment}",
                                $"2. See {Cited[0]}",
                                $"3. {Cited[1]}",
                                "4. Vgl. Liu 1989, S. 510.",
                                $"5. {Cited[2]}",
                            ],
                            later: 3
                        )
                    )
                    .Text(72, 450, "References", 13, bold: true)
                    .Lines(72, 475, Wrap(Cited[4..], later: 3))
            )
        );

    [Theory]
    [InlineData("See Kuhn (1962), p. 12.")]
    [InlineData("Vgl. Liu/Nocedal 1989, S. 510 f.")]
    [InlineData("Baum et al. 1970: 165; Kuhn 1962, 12.")]
    public void A_note_that_points_into_the_list_is_no_reference_nor_is_its_ibid(string shortNote) =>
        Assert.Equal(
            [Cited[0], "Ibid., 45."],
            Texts(
                new[] { shortNote, "Ibid., 13.", Cited[0], "Ibid., 45." }.Select(
                    (note, i) =>
                        new Line(note)
                        {
                            Number = i + 1,
                            IsParagraph = true,
                            IsNote = true,
                        }
                )
            )
        );

    [Fact]
    public void Footnotes_on_two_pages_are_known_by_their_marks() =>
        Assert.Equal(
            Cited[..3],
            Find(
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
            Find(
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
        Assert.Equal(
            [Cited[2]],
            Texts([
                new(words + Cited[2])
                {
                    Number = 1,
                    IsParagraph = true,
                    IsNote = true,
                },
            ])
        );

    [Fact]
    public void Footnotes_do_not_hide_a_list_without_a_heading()
    {
        var pdf = new TestPdf();
        for (var page = 1; page <= 4; page++)
        {
            pdf.Lines(72, 100 + (9 * page), Body).Text(72, 650 + (9 * page), $"^{{{page}}}{Comment}", 8).NewPage();
        }

        Assert.Equal(Cited, Find(pdf.Lines(72, 100, Wrap(Cited, later: 3))));
    }

    private static List<string> Texts(IEnumerable<Line> lines) =>
        [.. ReferenceFinder.Find(lines, "paper").Select(entry => entry.Text)];

    private List<string> Find(TestPdf pdf) => Texts(PdfReader.Read(pdf.Save(folder)));
}
