using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using MetaExtract.Formats;
using MetaExtract.References;
using static MetaExtract.Tests.Formats.Works;

namespace MetaExtract.Tests.Formats;

public class TeiTests
{
    private static readonly Reference Paper = Full with { IsHeader = true };

    [Theory]
    [InlineData("[1]/analytic/title[@level='a'][@type='main']", "Slow flies")]
    [InlineData("[1]/analytic/author/orgName[@type='collaboration']", "Marlin collaboration")]
    [InlineData("[1]/analytic/author[3]/persName/*", "J.|D.|van der Waals|Jr.")]
    [InlineData("[1]/analytic/idno[@type='DOI' or @type='arXiv']", "10.1000/182|arXiv:1207.7214")]
    [InlineData("[1]/monogr/title[@level='j']", "Tissue research")]
    [InlineData("[1]/monogr/imprint/biblScope[@unit='volume' or @unit='issue']", "716|3")]
    [InlineData(
        "[1]/monogr/imprint[biblScope[@unit='page'][@from='2396'][@to='2398']]/date[@when='2012-09-17']",
        "2012-09-17"
    )]
    [InlineData("[2]/monogr/title[@level='m']", "A History of the Magdalena")]
    [InlineData("[2]/monogr/editor/persName/surname", "Okafor")]
    [InlineData("[@xml:id='b2'][not(analytic)]/monogr[author]/title[@level='m'][@type='main']", "Rivers")]
    [InlineData("[3]/note[@type='raw_reference']", "the chapter as printed")]
    [InlineData("[1]/monogr/imprint/publisher/orgName[@type='institution']", "Vessary")]
    [InlineData("[1]/note[@type='extra'][@n='Screening']", "include it")]
    public void A_reference_is_a_biblStruct(string path, string expected)
    {
        var book = Chapter with { Type = ReferenceType.Book, ContainerTitle = null };
        Assert.Equal(expected, Read($"/TEI/text/back/div/listBibl/biblStruct{path}", Full, Chapter, book));
    }

    [Theory]
    [InlineData("https://example.org/a%20b?c=d#e", "ptr")]
    [InlineData("www.example.org/a", "ptr")]
    [InlineData("https://example.org/100%", "idno")]
    [InlineData("https://example.org/a#b#c", "idno")]
    [InlineData("http://", "idno")]
    public void Only_a_well_formed_address_is_a_pointer(string url, string element)
    {
        var title = $"//analytic[{element}[.='{url}' or @target='{url}']]/title";
        Assert.Equal("Rivers", Read(title, Chapter with { Url = url }));
    }

    [SkippableFact]
    public void TEI_is_valid_against_the_schema_of_GROBID()
    {
        var schema = Environment.GetEnvironmentVariable("GROBID_SCHEMA");
        Skip.If(string.IsNullOrEmpty(schema), "GROBID_SCHEMA does not name a copy of Grobid.rng");
        using var folder = new TemporaryFolder();
        ReferenceFile.Save([Paper, .. OfEveryType, Saying("a b-c% [d]")], folder.PathOf("paper.xml"));
        ReferenceFile.Save([], folder.PathOf("empty.xml"));
        Assert.Empty(Programs.Run("jing", schema, folder.PathOf("paper.xml"), folder.PathOf("empty.xml")));
    }

    [Theory]
    [InlineData("fileDesc/titleStmt/title", "Slow flies")]
    [InlineData(
        "fileDesc/sourceDesc/biblStruct/analytic/author[persName/surname='Müller']/affiliation/orgName",
        "Theory Division|CERN"
    )]
    [InlineData("fileDesc//affiliation/address/*", "1211|Geneva|GE|Switzerland")]
    [InlineData("fileDesc//author[not(persName)]/affiliation/note[@type='raw_affiliation']", "Nowhere College")]
    [InlineData("profileDesc/textClass/keywords/term", "insects|weather")]
    [InlineData("profileDesc/abstract/div/p", "Flies are slow when wet.")]
    public void A_papers_header_is_the_teiHeader(string path, string expected) =>
        Assert.Equal(expected, Read($"/TEI/teiHeader/{path}", Paper));

    [Fact]
    public void The_references_after_a_header_are_its_list() =>
        Assert.Equal("Rivers", Read("/TEI[teiHeader//abstract]//listBibl//analytic/title", Paper, Chapter));

    [Fact]
    public void Several_papers_are_a_corpus()
    {
        Reference[] references = [Paper, Chapter, Chapter, new("x") { IsHeader = true, Title = "Bare" }, Full];
        Assert.Equal("Slow flies|Bare", Read("/teiCorpus/TEI/teiHeader//titleStmt/title", references));
        Assert.Equal("Rivers|Rivers", Read("/teiCorpus/TEI[1]//listBibl//analytic/title", references));
        Assert.Equal("Slow flies", Read("/teiCorpus/TEI[2]//listBibl//analytic/title", references));
    }

    private static string Read(string path, params Reference[] references)
    {
        const string Namespace = " xmlns=\"http://www.tei-c.org/ns/1.0\"";
        var text = Export(ReferenceFormat.Tei, references).Replace(Namespace, "", StringComparison.Ordinal);
        var found = XDocument.Parse(text).XPathSelectElements(path, new XmlNamespaceManager(new NameTable()));
        return string.Join('|', found.Select(element => element.Value));
    }
}
