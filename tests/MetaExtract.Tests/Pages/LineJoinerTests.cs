using MetaExtract.Pages;
using MetaExtract.Readers;

namespace MetaExtract.Tests.Pages;

public sealed class LineJoinerTests
{
    private static readonly LineJoiner Joiner = new([
        new("A non-linear model of food that is borne by water, within a frame of work, or framework."),
    ]);

    [Theory]
    [InlineData("speech recog-|nition", "speech recognition")]
    [InlineData("speech recog\u00AD|nition", "speech recognition")]
    [InlineData("UNIVER-|SIDADE", "UNIVERSIDADE")]
    [InlineData("a frame-|work", "a framework")]
    [InlineData("a non-|linear map", "a non-linear map")]
    [InlineData("food-|borne germs", "food-borne germs")]
    [InlineData("an X-|ray", "an X-ray")]
    [InlineData("DNA-|binding", "DNA-binding")]
    [InlineData("Baron-|Cohen, S.", "Baron-Cohen, S.")]
    [InlineData("Lehr-|und Handbuch", "Lehr- und Handbuch")]
    [InlineData("77, 257-|286.", "77, 257-286.")]
    [InlineData("77, 257–|286.", "77, 257–286.")]
    [InlineData("77, 257|–286.", "77, 257–286.")]
    [InlineData("Models -|a survey", "Models - a survey")]
    [InlineData("arXiv:hep-|th/9711200", "arXiv:hep-th/9711200")]
    [InlineData("arXiv:1207.|7214 [hep-ex]", "arXiv:1207.7214 [hep-ex]")]
    [InlineData("doi:10.1007/s11671-|017-2399-8", "doi:10.1007/s11671-017-2399-8")]
    [InlineData("doi:10.|1016/j.|cell.2009.01.002", "doi:10.1016/j.cell.2009.01.002")]
    [InlineData("doi: 10.1016/|S0140-6736|(05)67394-1", "doi: 10.1016/S0140-6736(05)67394-1")]
    [InlineData(
        "https://doi.|org/10.1371/journal.pone.01633|35 PMID: 27643687",
        "https://doi.org/10.1371/journal.pone.0163335 PMID: 27643687"
    )]
    [InlineData("doi:10.1109/5.18626.|PMID: 1", "doi:10.1109/5.18626. PMID: 1")]
    [InlineData("http:|//example.org/long-|name/page.|html", "http://example.org/long-name/page.html")]
    [InlineData("http://example.org/.|Accessed 3 May 2020.", "http://example.org/. Accessed 3 May 2020.")]
    [InlineData("http://example.org/|(visited on 3 May)", "http://example.org/ (visited on 3 May)")]
    [InlineData("http://example.org/a.pdf,|2006.", "http://example.org/a.pdf, 2006.")]
    [InlineData(
        "url: https : / / doi . org / 10 . 1109 /|5.18626 and more",
        "url: https://doi.org/10.1109/5.18626 and more"
    )]
    [InlineData(
        "url: https:|/ / www . example . org / maps /|tides / 2019 and more",
        "url: https://www.example.org/maps/tides/2019 and more"
    )]
    [InlineData("doi: 10|.1109/5.18626", "doi: 10.1109/5.18626")]
    [InlineData("vol. 10.|1999, p. 3", "vol. 10. 1999, p. 3")]
    [InlineData("物理学|论", "物理学论")]
    [InlineData("467–473. [CrossRef]|[PubMed]", "467–473.")]
    [InlineData("467–473. PubMed Abstract|Free Full Text", "467–473.")]
    [InlineData("Searching the Free Full|Text archive.", "Searching the Free Full Text archive.")]
    [InlineData("1986 (cit. on pp. 3,|12).", "1986.")]
    [InlineData("Berlin 1986 (siehe S. 3,|12).", "Berlin 1986.")]
    [InlineData("Recife, 1986. Citado 3 vezes nas páginas 7, 9|e 21.", "Recife, 1986.")]
    [InlineData("1986. [Cited on page 4.]", "1986.")]
    [InlineData("1986 (see pp. 3-12 for the proof).", "1986 (see pp. 3-12 for the proof).")]
    public void Lines_are_joined(string lines, string expected) =>
        Assert.Equal(expected, Joiner.Join(lines.Split('|').Select(line => new Line(line))));
}
