using MetaExtract.Lists.Papers;
using MetaExtract.Pages;
using MetaExtract.Readers;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Lists.PaperText;
using static MetaExtract.Tests.TestOffice;

namespace MetaExtract.Tests.Lists;

/// <summary>What stands around the lists of papers in the social sciences and the humanities.</summary>
public sealed class NonReferenceLinesTests : IDisposable
{
    private const string Citing =
        "As Hartley (2011: 45) observes, such accounts are rarely neutral (Miller 1998; Okafor and Lind 2004).";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Last updated 2024-03-01")]
    [InlineData("Last modified on March 1, 2024.")]
    [InlineData("Compiled by J. Holm, 1 March 2024")]
    [InlineData("Stand: 01.03.2024")]
    [InlineData("Page 1 of 2")]
    [InlineData("© 2024 University Library")]
    public void A_footer_under_a_plain_list_is_no_reference(string footer) =>
        Assert.All(["\n", "\n\n"], gap => Assert.Equal(ListText.All, Found.InList(ListText.Join("\n") + gap + footer)));

    [Theory]
    [InlineData("Revised guidelines for reporting trials. Lancet 2010;375:1136.")]
    [InlineData("Page, L. (1998). PageRank. Stanford.")]
    [InlineData("Social Capital is a public good. Oxford, 2001.")]
    [InlineData("How to cite sources. (2019). Leeds: University Library.")]
    [InlineData("Stand 2001. Wie Forschung wirkt. Bonn: Dietz.")]
    public void An_entry_that_starts_like_one_is_kept(string entry)
    {
        Assert.Equal([.. ListText.All, entry], Found.InList($"{ListText.Join("\n")}\n{entry}"));
        Assert.Equal([.. Cited[..4], entry, .. Cited[4..]], InWord([.. Cited[..4], entry, .. Cited[4..]]));
    }

    [Theory]
    [InlineData(
        "Anna Holm is Senior Lecturer in Sociology at the University of Leeds. She is the author of Homes "
            + "Apart (Polity, 2016)."
    )]
    [InlineData(
        "Jürgen Berg, Dr. phil., geb. 1971, Universität Leipzig. Zuletzt erschienen: Wohnen im Wandel, Wiesbaden 2016."
    )]
    [InlineData("Anschrift des Verfassers: Prof. Dr. J. Berg, Beethovenstr. 15, 04107 Leipzig")]
    [InlineData("Eingereicht am 12.03.2018, angenommen am 02.11.2018")]
    [InlineData("Tabelle 1. Mitglieder nach Stadt, 1990-2010")]
    [InlineData("How to cite this article: Holm, K. (2016). Tides. Ecology, 6, 71-82. doi: 10.5555/eco.2483")]
    [InlineData("Cite this article as: Holm K. Tides. Ecology 2016;6:71-82.")]
    [InlineData("Zitiervorschlag: Holm, Karin (2016): Gezeiten. In: Küste 6, S. 71-82.")]
    [InlineData("Source: Own calculations, Census 2011.")]
    public void What_follows_a_list_is_left_out(string text)
    {
        Assert.Equal(Cited, InWord([.. Cited, text]));
        var pdf = new TestPdf()
            .Lines(72, 72, Wrap(Prose))
            .Text(72, 180, "References", 13, bold: true)
            .Lines(72, 205, [.. Wrap(Cited, later: 3), "", .. Wrap([text])]);
        Assert.Equal(Cited, Found.InPdf(pdf));
    }

    [Fact]
    public void The_start_of_the_next_chapter_is_taken_out_of_a_list()
    {
        var list = Wrap(Cited, later: 3);
        string[] text = [.. list, "", "2 Findings", "", .. Wrap([$"{Citing} {Citing}"])];
        List<MarkedLine> lines = [.. PlainTextReader.Read(text).Select(line => new MarkedLine(line))];
        NonReferenceLines.Mark(lines);
        Assert.Equal(lines[list.Length..], lines.Where(line => line.Verdict?.Role == LineRole.Body));
    }

    [Theory]
    [InlineData("Table 1. Members by city|[2] Holm, K. (1981). Tides.", "[2] Holm, K. (1981). Tides.")]
    [InlineData("2 Books|Holm, K. Notes on (Berg 1975).", "2 Books|Holm, K. Notes on (Berg 1975).")]
    [InlineData("Holm, K. (1981). Tides,|Table 2. Kiel.", "Holm, K. (1981). Tides,|Table 2. Kiel.")]
    [InlineData("Berg, J. (1975). Mud.||How to cite:||Holm, K. (1981). Tides.", "Berg, J. (1975). Mud.")]
    public void A_block_of_other_text_takes_no_line_of_an_entry(string text, string kept)
    {
        List<MarkedLine> lines = [.. PlainTextReader.Read(text.Split('|')).Select(line => new MarkedLine(line))];
        NonReferenceLines.Mark(lines);
        Assert.Equal(kept.Split('|'), lines.Where(line => line.Verdict is null).Select(line => line.Text));
    }

    private List<string> InWord(string[] list)
    {
        string[] paragraphs = [.. Prose, "References", .. list];
        return Found.InFile(
            folder.Write("paper.docx", Word(string.Concat(paragraphs.Select(text => Paragraph(text)))))
        );
    }
}
