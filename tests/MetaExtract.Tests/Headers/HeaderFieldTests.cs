using MetaExtract.Headers;
using MetaExtract.Readers.Pdf;
using MetaExtract.References;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Headers.Papers;

namespace MetaExtract.Tests.Headers;

/// <summary>One line of an ordinary first page is changed at a time.</summary>
public sealed class HeaderFieldTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    [Theory]
    [InlineData(
        "Anna Lindqvist^{a,b}, Pieter van der Meer^{b,*} & Wei Zhang^{a}",
        "Lindqvist, Anna; van der Meer, Pieter; Zhang, Wei"
    )]
    [InlineData("J.-P. Dubois, M. A. O'Neill and R. Smith-Jones", "Dubois, J.-P.; O'Neill, M. A.; Smith-Jones, R.")]
    [InlineData("Katrin Müller1, Jürgen van der Berg2", "Müller, Katrin; van der Berg, Jürgen")]
    [InlineData("Anna LindqvistID^{1}, John Carter^{2} ID, Wei Zhang^{1}", "Lindqvist, Anna; Carter, John; Zhang, Wei")]
    [InlineData("ANNA LINDQVIST AND WEI ZHANG", "LINDQVIST, ANNA; ZHANG, WEI")]
    [InlineData("Anna Lindqvist, MD, PhD,^{1} John A. Carter Jr., MPH^{2}", "Lindqvist, Anna; Carter, John A., Jr.")]
    [InlineData("Anna Lindqvist, Member, IEEE, and Wei Zhang, Senior Member, IEEE", "Lindqvist, Anna; Zhang, Wei")]
    [InlineData("Lindqvist A^{1}, Carter JA^{2}, Zhang W^{1}", "Lindqvist, A; Carter, JA; Zhang, W")]
    [InlineData("Lindqvist, A., Carter, J. A., Zhang, W.", "Lindqvist, A.; Carter, J. A.; Zhang, W.")]
    [InlineData("^{1}Anna Lindqvist, ^{2}John Carter, ^{1}Wei Zhang", "Lindqvist, Anna; Carter, John; Zhang, Wei")]
    [InlineData("Anna Lindqvist · Ravi Kumar Sharma · Wei Zhang", "Lindqvist, Anna; Sharma, Ravi Kumar; Zhang, Wei")]
    [InlineData("Lucía Fernández Ortega y José Luis Navarro", "Fernández Ortega, Lucía; Navarro, José Luis")]
    [InlineData("Marie Claire DUPONT et Jean LE GALL", "DUPONT, Marie Claire; LE GALL, Jean")]
    [InlineData("Jürgen von Berg und Katrin Müller", "von Berg, Jürgen; Müller, Katrin")]
    [InlineData(
        "By Anna Lindqvist (anna@example.org) and Wei Zhang 0000-0002-1825-0097",
        "Lindqvist, Anna; Zhang, Wei"
    )]
    public void Authors_are_split_and_named(string byline, string names) =>
        Assert.Equal(names, Read(byline: byline).Names());

    [Theory]
    [InlineData("A. Lindqvist, on behalf of the ATLAS Collaboration", "Lindqvist, A.", "ATLAS Collaboration")]
    [InlineData(
        "A. Lindqvist and W. Zhang (Belle II Collaboration)",
        "Lindqvist, A.; Zhang, W.",
        "Belle II Collaboration"
    )]
    [InlineData("The ATLAS and CMS Collaborations", "", "ATLAS and CMS Collaborations")]
    [InlineData(
        "Anna Lindqvist, Wei Zhang, for the Baltic Sediment Study Group",
        "Lindqvist, Anna; Zhang, Wei",
        "Baltic Sediment Study Group"
    )]
    [InlineData(
        "Anna Lindqvist, Wei Zhang and the Baltic Sediment Consortium",
        "Lindqvist, Anna; Zhang, Wei",
        "Baltic Sediment Consortium"
    )]
    public void A_collaboration_is_no_person(string byline, string names, string collaboration)
    {
        var header = Read(byline: byline);
        Assert.Equal((names, collaboration), (header.Names(), header.Collaboration));
    }

    [Theory]
    [InlineData("Keywords: tidal flats; mud, sand and silt; dredging.", "tidal flats|mud, sand and silt|dredging")]
    [InlineData("Key words tidal flats · mud · dredging", "tidal flats|mud|dredging")]
    [InlineData("Index Terms—Tidal flats, 1,3-diols, dredging", "Tidal flats|1,3-diols|dredging")]
    [InlineData("Palavras-chave: Estuário. Sedimento fino. Dragagem.", "Estuário|Sedimento fino|Dragagem")]
    [InlineData("Mots-clés : estuaire – vase – dragage", "estuaire|vase|dragage")]
    [InlineData("PACS numbers: 92.10.Wa, 92.40.Gc", null)]
    [InlineData("Key words: tides – mud, sand – methods: numerical", "tides|mud, sand|methods: numerical")]
    [InlineData(
        "tidal flats | suspended sediment | dredging of harbours",
        "tidal flats|suspended sediment|dredging of harbours"
    )]
    public void Keywords_are_split(string line, string? keywords) =>
        Assert.Equal(keywords?.Split('|'), Read(keywords: line).Keywords);

    [Theory]
    [InlineData("https://doi.org/10.5555/est.2019.042", "10.5555/est.2019.042")]
    [InlineData("DOI 10.5555/S0000-0000(19)00042-7.", "10.5555/S0000-0000(19)00042-7")]
    [InlineData("Estuary Letters 12 (2019) 1-9, doi:10.5555/\nest.2019.042", "10.5555/est.2019.042")]
    [InlineData(
        "Data are available from Dryad: doi:10.5061/dryad.x1y2\n\ndoi:10.5555/est.2019.042",
        "10.5555/est.2019.042"
    )]
    [InlineData("Estuary Letters 12 (2019) 1-9", null)]
    public void The_doi_is_the_papers_own(string footer, string? doi) => Assert.Equal(doi, Read(footer: footer).Doi);

    [Theory]
    [InlineData("Received 3 May 2018; accepted 9 January 2019; published online 14 February 2019", "2019-02-14")]
    [InlineData("Available online March 2, 2019", "2019-03-02")]
    [InlineData("(Dated: July 4, 2012)", "2012-07-04")]
    [InlineData("Publicado: 5 de marzo de 2019", "2019-03-05")]
    [InlineData("© 2019 The Authors. All rights reserved.", "2019")]
    [InlineData("Received 3 May 2018; accepted 9 January 2019", null)]
    public void The_date_is_that_of_publication(string footer, string? date) =>
        Assert.Equal(date, Read(footer: footer).Date);

    [Theory]
    [InlineData("CERN-PH-EP-2012-218", "CERN-PH-EP-2012-218")]
    [InlineData("DESY 12-045, SLAC-PUB-15123", "DESY 12-045; SLAC-PUB-15123")]
    [InlineData("Technical Report CS-97-118", "CS-97-118")]
    [InlineData("Working Paper No. 212", "212")]
    [InlineData("ISSN 1234-5678", null)]
    [InlineData("COVID-19 SPECIAL SECTION", null)]
    public void Report_numbers_stand_above_the_title(string banner, string? numbers) =>
        Assert.Equal(numbers, Read(banner: banner).ReportNumber);

    [Fact]
    public void The_papers_own_citation_gives_its_journal()
    {
        var header = Read(banner: "Marine Geology 412 (2019) 101–115");
        Assert.Equal(
            (ReferenceType.JournalArticle, "Marine Geology", "412", "101-115", 2019),
            (header.Type, header.ContainerTitle, header.Volume, header.Pages, header.Year)
        );
    }

    public void Dispose() => folder.Dispose();

    private Reference Read(
        string banner = "",
        string byline = "Anna Lindqvist",
        string keywords = "",
        string footer = ""
    )
    {
        var path = new TestPdf()
            .Text(70, 50, banner, 8)
            .Text(70, 100, Title, 18, bold: true)
            .Text(70, 130, byline, 12)
            .Text(70, 152, "Department of Earth Sciences, Uppsala University, Uppsala, Sweden", 8)
            .Summarised()
            .Text(70, 280, keywords, 9)
            .Introduced()
            .Lines(70, 780, footer.Split('\n'), 7)
            .Save(folder);
        return HeaderReader.Read(PdfReader.Read(path), path)!;
    }
}
