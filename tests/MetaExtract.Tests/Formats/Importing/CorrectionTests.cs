using MetaExtract.Extraction;
using MetaExtract.Formats.Corrections;
using MetaExtract.Formats.Importing;
using MetaExtract.References;

namespace MetaExtract.Tests.Formats.Importing;

public sealed class CorrectionTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_labels_decide_even_where_no_model_would_agree()
    {
        var record = Import(
            "<title>Okoro, A</title>. (<volume>2011</volume>). <author>Bo Lind</author>, <date>1999</date>."
        );

        Assert.Equal(("Okoro, A", "2011", 1999), (record.Title, record.Volume, record.Year));
        Assert.Equal("Lind, Bo", record.Authors!.ToString());
        Assert.Equal(("Okoro, A. (2011). Bo Lind, 1999.", 1), (record.Text, record.Confidence));
        Assert.Equal(["title", "volume", "author", "date"], record.Spans.Select(span => span.Label));
    }

    [Fact]
    public void A_word_that_looks_like_a_marker_stays_where_it_was_put() =>
        Assert.Equal(
            "In Search of Salt",
            Import("<title>Tides</title>. <booktitle>In Search of Salt,</booktitle> <date>1999</date>.").ContainerTitle
        );

    [Fact]
    public void Tags_round_whole_words_lose_their_markers()
    {
        var record = Import("<title>Tides.</title> <booktitle>In Salt,</booktitle> <pages>pp. 3-9.</pages>");

        Assert.Equal(("Tides", "Salt", "3-9"), (record.Title, record.ContainerTitle, record.Pages));
    }

    [Fact]
    public void A_correction_replaces_its_reference_and_keeps_what_the_list_gave()
    {
        const string List = """
            Okoro, Ada. 2001. Tides of the North. Oslo: Fjord Press.
            ———. 2004. Salt and Fog. Bergen: Harbour Books.
            Lind, Bo. 1999. Ice on the Quay. Oslo: Fjord Press.
            """;
        var parsed = ReferenceExtractor.Read(folder.Write("list.txt", List)).ToList();
        var corrections = new CorrectionSet();
        corrections.Add(
            Import(
                "<author>———</author>. <date>2004</date>. <title>Salt and Fog. Bergen</title>: "
                    + "<publisher>Harbour Books</publisher>."
            )
        );
        corrections.Add(Import("<title>Not in the list</title>."));

        var updated = parsed.ConvertAll(corrections.Apply);

        Assert.Equal(("Salt and Fog. Bergen", null), (updated[1].Title, updated[1].Location));
        Assert.Equal(("Okoro, Ada", parsed[1].Source), (updated[1].Authors!.ToString(), updated[1].Source));
        Assert.Equal([parsed[0], parsed[2]], [updated[0], updated[2]]);
        Assert.Equal(["Not in the list"], corrections.Unused.Select(correction => correction.Title));
    }

    private Reference Import(string tagged)
    {
        var xml = $"<dataset xml:space=\"preserve\"><sequence>{tagged}</sequence></dataset>";
        return ReferenceImporter.Read(folder.Write("corrections.xml", xml), new()).Single();
    }
}
