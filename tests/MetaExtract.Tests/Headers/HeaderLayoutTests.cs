using MetaExtract.Headers;
using MetaExtract.Readers;
using MetaExtract.Readers.Pdf;
using MetaExtract.References;
using MetaExtract.Tests.Readers;
using static MetaExtract.Tests.Headers.Papers;

namespace MetaExtract.Tests.Headers;

public sealed class HeaderLayoutTests : IDisposable
{
    private const string Authors = "Lindqvist, Anna; van der Meer, Pieter; Zhang, Wei";

    private readonly TemporaryFolder folder = new();
    private int lastPageRead;

    [Fact]
    public void An_article_is_read_from_its_first_page_alone()
    {
        var pdf = new TestPdf().Heading().Summarised().Introduced().NewPage().Lines(70, 100, Body);
        var header = Read(pdf);
        Assert.Equal(
            (Title, Authors, Abstract, "1+2 2 1", 1),
            (header.Title, header.Names(), header.Abstract, header.Ties(), lastPageRead)
        );
        var utrecht = header.Affiliations![1];
        Assert.Equal(
            ("Faculty of Geosciences", "Utrecht University", "3584 CB", "Utrecht", "The Netherlands"),
            (utrecht.Department, utrecht.Institution, utrecht.PostCode, utrecht.City, utrecht.Country)
        );
        Assert.Equal(["title", "author", "affiliation", "abstract"], header.Spans.Select(span => span.Label));
        Assert.Equal(Title, header.Text[header.Spans[0].Start..header.Spans[0].End]);
        Assert.Equal(1, header.Source!.Page);
        Assert.InRange(header.Confidence, 0.7, 1);
    }

    [Fact]
    public void A_journals_name_and_the_kind_of_article_are_not_the_title()
    {
        var pdf = new TestPdf()
            .Text(70, 45, "Journal of Coastal Research", 22, bold: true)
            .Text(70, 79, "Research Article", 18)
            .Heading()
            .Summarised()
            .Introduced();
        Assert.Equal(Title, Read(pdf).Title);
    }

    [Fact]
    public void A_cover_sheet_is_passed_over_but_gives_its_doi()
    {
        var pdf = new TestPdf()
            .Text(70, 60, "Open Research Archive", 20, bold: true)
            .Text(70, 140, Title, 14, bold: true)
            .Text(70, 165, "Anna Lindqvist et al.", 11)
            .Lines(
                70,
                220,
                [
                    "To cite this version:",
                    "Lindqvist, A. et al. (2019). Estuary Letters, 12, 1-9.",
                    "https://doi.org/10.5555/est.2019.042",
                    "",
                    "This is the accepted manuscript. Copyright remains with the authors, and it may be",
                    "downloaded for private study only.",
                ]
            )
            .NewPage()
            .Heading()
            .Summarised()
            .Introduced()
            .NewPage()
            .Lines(70, 100, Body);
        var header = Read(pdf);
        Assert.Equal(
            (Title, Authors, Abstract, "10.5555/est.2019.042", 2, 2),
            (header.Title, header.Names(), header.Abstract, header.Doi, header.Source!.Page, lastPageRead)
        );
    }

    [Fact]
    public void An_abstract_runs_over_a_page_past_the_footer_and_the_running_head()
    {
        var pdf = new TestPdf()
            .Heading()
            .Text(70, 700, "Abstract", 11, bold: true)
            .Lines(70, 716, Summary[..2], 9)
            .Text(70, 800, "© 2019 The Authors. All rights reserved.", 7)
            .NewPage()
            .Text(70, 40, "Lindqvist et al.", 7)
            .Lines(70, 80, Summary[2..], 9)
            .Introduced(160)
            .NewPage()
            .Lines(70, 100, Body);
        var header = Read(pdf);
        Assert.Equal((Abstract, 2), (header.Abstract, lastPageRead));
    }

    [Fact]
    public void References_on_the_first_page_are_not_the_papers_own_citation()
    {
        var pdf = new TestPdf()
            .Heading()
            .Summarised()
            .Introduced()
            .Text(70, 500, "References", 12, bold: true)
            .Lines(
                70,
                520,
                [
                    "[1] K. Holm, Mud in summer, Marine Geology 12 (2001) 1-9,",
                    "doi:10.5555/mg.2001.7.",
                    "[2] J. Carter, Tides, Nature 400 (1999) 10-12.",
                ],
                8
            );
        var header = Read(pdf);
        Assert.Equal((Title, null, null, null), (header.Title, header.Doi, header.ContainerTitle, header.Date));
    }

    [Fact]
    public void An_abstract_runs_over_a_column()
    {
        var pdf = new TestPdf()
            .Heading()
            .Text(40, 200, "Abstract", 8, bold: true)
            .Lines(40, 212, Summary[..2], 7)
            .Lines(315, 200, Summary[2..], 7)
            .Introduced();
        Assert.Equal(Abstract, Read(pdf).Abstract);
    }

    [Fact]
    public void A_structured_abstract_keeps_its_parts()
    {
        (string Heading, string Text)[] parts =
        [
            ("Background", "Harbours in estuaries silt up, and little is known of when they do."),
            ("Methods", "We measured suspended sediment at six stations over three years."),
            ("Results", "The load was highest in winter, when floods met spring tides."),
            ("Conclusions", "Dredging is best done in spring and close to the mouth."),
        ];
        var pdf = new TestPdf().Heading().Text(70, 195, "Abstract", 14, bold: true);
        foreach (var (i, part) in parts.Index())
        {
            pdf.Text(70, 220 + (36 * i), part.Heading, 11, bold: true).Text(70, 234 + (36 * i), part.Text, 9);
        }

        Assert.Equal(
            string.Join(' ', parts.Select(part => $"{part.Heading} {part.Text}")),
            Read(pdf.Text(70, 400, "Background", 14, bold: true).Lines(70, 420, Body)).Abstract
        );
    }

    [Fact]
    public void A_preprint_has_a_stamp_in_its_margin_and_no_heading_on_its_abstract()
    {
        var pdf = new TestPdf()
            .Heading()
            .Lines(90, 200, Summary, 9)
            .Introduced()
            .Text(30, 600, "arXiv:1901.00042v2 [physics.geo-ph] 7 Jan 2019", 20, rotated: true);
        var header = Read(pdf);
        Assert.Equal(
            (Title, Abstract, "1901.00042", "2019-01-07", ReferenceType.Preprint),
            (header.Title, header.Abstract, header.ArXiv, header.Date, header.Type)
        );
    }

    [Theory]
    [InlineData(70, 130, 320, 130)]
    [InlineData(70, 130, 70, 180)]
    public void Without_markers_an_affiliation_belongs_to_the_name_above_it(
        int left,
        int top,
        int secondLeft,
        int secondTop
    )
    {
        var pdf = new TestPdf()
            .Text(70, 100, Title, 18, bold: true)
            .Text(left, top, "Anna Lindqvist", 12)
            .Lines(left, top + 14, ["Uppsala University", "Uppsala, Sweden"], 9)
            .Text(secondLeft, secondTop, "Wei Zhang", 12)
            .Lines(secondLeft, secondTop + 14, ["Tongji University", "Shanghai, China"], 9)
            .Summarised(240)
            .Introduced(340);
        var header = Read(pdf);
        Assert.Equal(
            ["Lindqvist Uppsala University", "Zhang Tongji University"],
            header.Authors!.Select(author => $"{author.Family} {author.Affiliations!.Single().Institution}")
        );
    }

    [Fact]
    public void Pages_of_authors_are_read_to_the_abstract()
    {
        var families = "Abbott Bianchi Chen Dubois Eriksson Fischer Gupta Horvath Ivanov Jansen Kato".Split(' ');
        string[] lines =
        [
            .. Enumerable
                .Range(0, 600)
                .Select(i => $"{(char)('A' + (i % 26))}. {families[i % 11]},^{{{(i % 2) + 1}}}")
                .Chunk(6)
                .Select(names => string.Join(' ', names)),
        ];
        var pdf = new TestPdf()
            .Text(70, 100, Title, 18, bold: true)
            .Lines(70, 130, lines[..40])
            .NewPage()
            .Lines(70, 60, lines[40..])
            .NewPage()
            .Text(200, 60, "(Estuary Collaboration)")
            .Lines(
                70,
                90,
                [
                    "^{1}Uppsala University, SE-75236 Uppsala, Sweden",
                    "^{2}Utrecht University, 3584 CB Utrecht, The Netherlands",
                ],
                9
            )
            .Lines(90, 150, Summary, 9)
            .Introduced()
            .NewPage()
            .Lines(70, 100, Body);
        var header = Read(pdf);
        Assert.Equal(
            (600, "Estuary Collaboration", Abstract, 3),
            (header.Authors!.Count, header.Collaboration, header.Abstract, lastPageRead)
        );
        Assert.Equal("Utrecht University", header.Authors[^1].Affiliations!.Single().Institution);
    }

    [Fact]
    public void A_thesis_has_one_author_and_its_abstract_after_the_thanks()
    {
        var pdf = new TestPdf()
            .Text(70, 80, "University of Aberdeen", 16)
            .Text(70, 200, Title, 20, bold: true)
            .Text(70, 280, "Anna Lindqvist", 14)
            .Lines(
                70,
                380,
                [
                    "A thesis presented for the degree of Doctor of Philosophy",
                    "",
                    "Supervised by Professor John Carter",
                    "",
                    "September 2019",
                ],
                12
            )
            .NewPage()
            .Text(70, 100, "Acknowledgements", 16, bold: true)
            .Lines(
                70,
                130,
                [
                    "I thank the crew of the survey boat, who took me out in all weathers, and my",
                    "family, who never asked when the work would be done.",
                ]
            )
            .NewPage()
            .Text(70, 100, "Abstract", 16, bold: true)
            .Lines(70, 130, Summary)
            .NewPage()
            .Introduced(100)
            .NewPage()
            .Lines(70, 100, Body);
        var header = Read(pdf);
        Assert.Equal(
            (Title, "Lindqvist, Anna", Abstract, "2019-09", ReferenceType.Thesis),
            (header.Title, header.Names(), header.Abstract, header.Date, header.Type)
        );
        Assert.InRange(lastPageRead, 3, 4);
    }

    [Fact]
    public void Of_two_languages_the_first_is_taken()
    {
        string[] german =
        [
            "Der Beitrag untersucht den Transport von Schwebstoffen in einem Ästuar über drei",
            "Jahre. Die Fracht war im Winter am größten, wenn Hochwasser und Springtiden zu-",
            "sammentrafen. Ein einfaches Modell erklärt das beobachtete Muster.",
        ];
        var pdf = new TestPdf()
            .Text(70, 70, "Der jahreszeitliche Transport von Schwebstoffen im Ästuar", 16)
            .Text(70, 100, Title, 16)
            .Text(70, 130, "Katrin Müller und Jürgen Berg", 12)
            .Text(70, 150, "Institut für Geographie, Universität Hamburg, Hamburg, Deutschland", 8)
            .Text(70, 190, "Zusammenfassung", 11, bold: true)
            .Lines(70, 206, german, 9)
            .Text(70, 255, "Schlüsselwörter: Ästuar, Schwebstoff", 9)
            .Summarised(285)
            .Text(70, 365, "Keywords: estuary, sediment", 9)
            .Introduced(400);
        var header = Read(pdf);
        Assert.Equal(
            ("Der jahreszeitliche Transport von Schwebstoffen im Ästuar", "Müller, Katrin; Berg, Jürgen"),
            (header.Title, header.Names())
        );
        Assert.Equal(string.Join(' ', german).Replace("zu- ", "zu"), header.Abstract);
        Assert.Equal(["Ästuar", "Schwebstoff"], header.Keywords!);
    }

    [Fact]
    public void Names_and_addresses_on_one_line_are_parted()
    {
        var pdf = new TestPdf()
            .Text(70, 100, Title, 18, bold: true)
            .Lines(
                70,
                130,
                [
                    "ANNA LINDQVIST and KARIN HOLM, Uppsala University, Sweden",
                    "WEI ZHANG, Tongji University, China",
                    "JEAN MARTIN, Ifremer Brest, France",
                ],
                11
            )
            .Summarised()
            .Introduced();
        var header = Read(pdf);
        Assert.Equal(
            ("LINDQVIST, ANNA; HOLM, KARIN; ZHANG, WEI; MARTIN, JEAN", "1 1 2 3"),
            (header.Names(), header.Ties())
        );
        Assert.Equal("Tongji University, China", header.Affiliations![1].Text);
    }

    [Theory]
    [InlineData(10.5)]
    [InlineData(12)]
    public void What_stands_under_each_name_is_its_address(double size)
    {
        var pdf = new TestPdf()
            .Text(70, 100, Title, 18, bold: true)
            .Text(70, 130, "Anna Lindqvist", 12, bold: true)
            .Text(70, 144, "Uppsala University, Uppsala, Sweden", size)
            .Text(70, 175, "Katrin Berg", 12, bold: true)
            .Text(70, 189, "Bundesanstalt Wasserbau Karlsruhe", size)
            .Text(70, 220, "Wei Zhang", 12, bold: true)
            .Text(70, 234, "Tongji University, Shanghai, China", size)
            .Summarised(270)
            .Introduced(380);
        var header = Read(pdf);
        Assert.Equal(("Lindqvist, Anna; Berg, Katrin; Zhang, Wei", "1 2 3"), (header.Names(), header.Ties()));
    }

    [Fact]
    public void A_row_of_names_that_is_wider_than_the_title_is_read_from_the_left()
    {
        var pdf = new TestPdf()
            .Text(235, 100, "Sediment in Tides", 17)
            .Text(110, 135, "Anna Lindqvist", 12)
            .Text(245, 135, "Pieter van der Meer", 12)
            .Text(420, 135, "Wei Zhang", 12)
            .Text(260, 160, "March 3, 2019", 12)
            .Summarised()
            .Introduced();
        var header = Read(pdf);
        Assert.Equal(("Sediment in Tides", Authors), (header.Title, header.Names()));
    }

    [Fact]
    public void A_German_university_is_no_sign_of_two_family_names()
    {
        var pdf = new TestPdf()
            .Text(70, 100, Title, 18, bold: true)
            .Text(70, 130, "J. Whitfield Berg", 12)
            .Text(70, 150, "Institut für Geographie, Universität Hamburg, Germany", 8)
            .Summarised()
            .Introduced();
        Assert.Equal("Berg, J. Whitfield", Read(pdf).Names());
    }

    [Fact]
    public void A_subtitle_follows_a_colon_and_loses_its_marks()
    {
        var pdf = new TestPdf()
            .Text(70, 80, "MUD IN MOTION:", 16)
            .Text(70, 102, "A REVIEW^{*,**}", 13)
            .Text(70, 130, "Anna Lindqvist and Wei Zhang", 11)
            .Summarised()
            .Introduced();
        var header = Read(pdf);
        Assert.Equal(("MUD IN MOTION: A REVIEW", "Lindqvist, Anna; Zhang, Wei"), (header.Title, header.Names()));
    }

    [Fact]
    public void A_title_is_preferred_to_its_English_translation_below()
    {
        const string Original = "Modelo Sazonal de Transporte de lodo no Tejo";
        var pdf = new TestPdf().Text(70, 50, Original, 18, bold: true).Heading().Summarised().Introduced();
        Assert.Equal(Original, Read(pdf).Title);
    }

    [Fact]
    public void A_line_in_brackets_among_the_authors_takes_none_of_them()
    {
        var pdf = new TestPdf()
            .Text(70, 100, Title, 18, bold: true)
            .Lines(
                70,
                130,
                ["Anna Lindqvist,^{1}", "(Estuary Survey Data Stewards)", "Pieter van der Meer,^{2} Wei Zhang^{1}"],
                12
            )
            .Summarised()
            .Introduced();
        Assert.Equal(Authors, Read(pdf).Names());
    }

    [Fact]
    public void An_abstract_without_a_heading_ends_at_a_larger_heading()
    {
        var pdf = new TestPdf()
            .Heading()
            .Lines(70, 200, Summary)
            .Text(70, 270, "Where the mud settles", 14)
            .Lines(70, 290, Summary);
        Assert.Equal(Abstract, Read(pdf).Abstract);
    }

    [Fact]
    public void An_abstract_without_a_heading_is_told_by_its_type()
    {
        var pdf = new TestPdf().Heading();
        foreach (var (i, line) in Body[..4].Append("come then [4].").Index())
        {
            pdf.Text(70, 200 + (12 * i), line, bold: true);
        }

        Assert.Equal($"{string.Join(' ', Body[..4])} come then [4].", Read(pdf.Lines(70, 260, Body)).Abstract);
    }

    [Fact]
    public void An_abstract_loses_its_footnote_mark_and_keywords_stop_at_a_heading()
    {
        var pdf = new TestPdf()
            .Heading()
            .Text(70, 200, "Abstract", 11, bold: true)
            .Lines(70, 216, [.. Summary[..3], $"{Summary[3]}^{{1}}"])
            .Text(70, 280, "Keywords: Estuary, Sediment, Tide")
            .Text(70, 310, "Study Area", bold: true)
            .Lines(70, 330, Body);
        var header = Read(pdf);
        Assert.Equal((Abstract, "Estuary|Sediment|Tide"), (header.Abstract, string.Join('|', header.Keywords!)));
    }

    [Theory]
    [InlineData("10.5555/est.2019.042", "10.5555/est.2019.042")]
    [InlineData("10.5555/mg.2001.7", null)]
    public void A_doi_that_recurs_at_the_foot_of_later_pages_is_the_papers_own(string second, string? doi)
    {
        var pdf = new TestPdf()
            .Text(70, 45, "Estuary Letters 12 (2019) 1-9", 8)
            .Heading()
            .Summarised()
            .Introduced()
            .NewPage()
            .Lines(70, 100, Body)
            .Text(70, 800, "Estuary Letters | doi:10.5555/est.2019.042", 7)
            .NewPage()
            .Lines(70, 100, Body)
            .NewPage()
            .Lines(70, 100, Body)
            .Text(70, 800, $"Estuary Letters | doi:{second}", 7);
        Assert.Equal(doi, Read(pdf).Doi);
    }

    public void Dispose() => folder.Dispose();

    private Reference Read(TestPdf pdf)
    {
        var path = pdf.Save(folder);
        return HeaderReader.Read(PdfReader.Read(path).Select(NotePage), path)!;
    }

    private Line NotePage(Line line)
    {
        lastPageRead = line.Page;
        return line;
    }
}
