using System.Text;
using MetaExtract.Extraction;
using MetaExtract.Headers;
using MetaExtract.Readers;
using MetaExtract.References;
using static MetaExtract.Tests.Headers.Papers;
using static MetaExtract.Tests.TestOffice;

namespace MetaExtract.Tests.Headers;

public sealed class HeaderFileTests : IDisposable
{
    private const string Uppsala = "Department of Earth Sciences, Uppsala University, Uppsala, Sweden";
    private const string Tongji = "School of Ocean and Earth Science, Tongji University, Shanghai, China";
    private const string Keywords = "Keywords: estuary, sediment";

    private static readonly string Introduction = string.Join(' ', Body);

    private static readonly string Text = $"""
        {Title}

        Anna Lindqvist1 and Wei Zhang2

        1 {Uppsala}
        2 {Tongji}

        Abstract

        {string.Join('\n', Summary)}

        {Keywords}

        1. Introduction

        {string.Join('\n', Body)}

        """;

    private static readonly string UnwrappedText = $"""
        {Title}
        Anna Lindqvist¹, Wei Zhang²
        ¹{Uppsala}
        ²{Tongji}
        Abstract: {Abstract}
        {Keywords}
        Introduction
        {Introduction}
        """;

    private static readonly string Markdown = $"""
        # {Title}

        Anna Lindqvist<sup>a</sup>, Wei Zhang<sup>b</sup>

        <sup>a</sup> {Uppsala}

        <sup>b</sup> {Tongji}

        ## Abstract

        {Abstract}

        **Keywords:** estuary, sediment

        ## Introduction

        {Introduction}
        """;

    private static readonly string[] WordParagraphs =
    [
        $"<p>{Run(Title, "<b/><sz w:val='32'/>")}</p>",
        $"<p>{Run("Anna Lindqvist")}{Raised("1")}{Run(", Wei Zhang")}{Raised("2")}</p>",
        $"<p>{Raised("1")}{Run(Uppsala)}</p>",
        $"<p>{Raised("2")}{Run(Tongji)}</p>",
        $"<p>{Run("Abstract", "<b/>")}</p>",
        Paragraph(Abstract),
        Paragraph(Keywords),
        $"<p>{Run("Introduction", "<b/>")}</p>",
        Paragraph(Introduction),
    ];

    private static readonly Dictionary<string, byte[]> Files = new()
    {
        ["wrapped.txt"] = Encoding.UTF8.GetBytes(Text),
        ["unwrapped.txt"] = Encoding.UTF8.GetBytes(UnwrappedText),
        ["run-in.txt"] = Encoding.UTF8.GetBytes(Text.Replace($"{Uppsala}\n", $"{Uppsala} ")),
        ["paper.md"] = Encoding.UTF8.GetBytes(Markdown),
        ["paper.docx"] = TestOffice.Word(string.Concat(WordParagraphs)),
    };

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> FileNames => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(FileNames))]
    public void Every_kind_of_file_gives_the_same_header(string name)
    {
        var header = Assert.Single(HeaderExtractor.Read(folder.Write(name, Files[name])));
        Assert.Equal(
            (Title, "Lindqvist, Anna; Zhang, Wei", "1 2", Abstract, 1),
            (header.Title, header.Names(), header.Ties(), header.Abstract, header.Source!.Line)
        );
        Assert.Equal([Uppsala, Tongji], header.Affiliations!.Select(affiliation => affiliation.Text));
        Assert.Equal(["estuary", "sediment"], header.Keywords!);
    }

    [Theory]
    [InlineData(
        "Сезонный перенос наносов в приливном эстуарии",
        "И. П. Соколов, А. В. Орлова",
        "Институт океанологии РАН, Москва, Россия",
        "Аннотация. ",
        "В статье рассмотрен перенос взвешенных наносов на шести станциях за три года. "
            + "Показано, что наибольший расход приходится на зиму.",
        "Ключевые слова: эстуарий, наносы",
        "Соколов, И. П.; Орлова, А. В."
    )]
    [InlineData(
        "潮汐河口泥沙输运的季节变化",
        "张伟，李小明，王芳",
        "（同济大学海洋与地球科学学院，上海 200092）",
        "摘要：",
        "本文在三年内对潮汐河口六个测站的悬浮泥沙进行了观测。结果表明，冬季洪水与大潮相遇时输沙量最大，大部分泥沙沉积在河口附近。",
        "关键词：河口；泥沙",
        "张, 伟; 李, 小明; 王, 芳"
    )]
    [InlineData(
        "Le transport saisonnier des sédiments dans un estuaire",
        "Claire Dupont et Jean Martin",
        "Laboratoire de géologie, Université de Rouen, France",
        "Résumé – ",
        "Nous avons mesuré les matières en suspension à six stations pendant trois ans. "
            + "La charge est maximale en hiver, lors des crues.",
        "Mots clés : estuaire, vase",
        "Dupont, Claire; Martin, Jean"
    )]
    public void Other_languages_are_read(
        string title,
        string byline,
        string place,
        string heading,
        string summary,
        string keywords,
        string names
    )
    {
        var header = Read("paper.txt", string.Join("\n\n", title, byline, place, heading + summary, keywords));
        Assert.Equal(
            (title, names, summary, 2),
            (header.Title, header.Names(), header.Abstract, header.Keywords?.Count)
        );
    }

    [Theory]
    [InlineData("author: [Anna Lindqvist, 'Wei Zhang']")]
    [InlineData("author:\n- Anna Lindqvist^[Uppsala University]\n- \"Wei Zhang\"")]
    [InlineData("author:\n  - Lindqvist, Anna\n  - Zhang, Wei")]
    [InlineData(
        """
            authors:
              - name: Anna Lindqvist
                affiliations:
                  - name: Uppsala University
              - id: 2
                name: Wei Zhang
            """
    )]
    public void Front_matter_is_read_over_several_lines(string authors)
    {
        var markdown = $"""
            ---
            title: "{Title.Replace(" in ", "\n  in ")}"
            output: pdf
            abstract: >-
              {string.Join("\n  ", Summary)}
            {authors}
            keywords:
              - estuary
              - sediment
            ---

            # Introduction

            {Introduction}
            """;
        var header = Read("paper.md", markdown);
        Assert.Equal(
            (Title, "Lindqvist, Anna; Zhang, Wei", Abstract, 2),
            (header.Title, header.Names(), header.Abstract, header.Source!.Line)
        );
        Assert.Equal(["estuary", "sediment"], header.Keywords!);
    }

    [Theory]
    [InlineData("paper.txt", "\e[1;32m", "\e[0m")]
    [InlineData("paper.txt", "#\u00A0", "")]
    [InlineData("paper.md", "#\u00A0", "")]
    public void Colour_codes_and_a_headings_sign_stay_out_of_the_title(string name, string before, string after) =>
        Assert.Equal(Title, Read(name, Text.Replace(Title, before + Title + after)).Title);

    [Fact]
    public void What_is_no_paper_gives_a_warning()
    {
        List<string> warnings = [];
        folder.Write("empty.txt", "");
        folder.Write("chapter.txt", string.Join('\n', Body));
        folder.Write("list.txt", File.ReadAllText(Repository.PathOf("samples/references.txt")));
        Assert.Empty(HeaderExtractor.Read(folder.Root, new() { OnWarning = warnings.Add }));
        Assert.Equal(
            3,
            warnings.Count(warning => warning.EndsWith(HeaderExtractor.NothingFound, StringComparison.Ordinal))
        );
    }

    [Fact]
    public void An_endless_document_is_left_after_its_header()
    {
        var endlessBody = Enumerable.Repeat(Body, int.MaxValue).SelectMany(lines => lines);
        var document = PlainTextReader.Read(Text.Split('\n').Concat(endlessBody));
        Assert.Equal(Title, HeaderReader.Read(document, "paper.txt")!.Title);
    }

    [Theory]
    [InlineData("wrapped.txt")]
    [InlineData("paper.md")]
    public void Damaged_text_never_throws_anything_else(string name) =>
        Mutations.AreSurvived(
            Files[name],
            bytes =>
            {
                var header = HeaderReader.Read(DocumentReader.Lines(folder.Write(name, bytes)), name);
                Assert.All(header?.Spans ?? [], span => Assert.InRange(span.End, span.Start + 1, header!.Text.Length));
            },
            count: 60
        );

    [Fact]
    public void Lines_of_any_words_in_any_type_never_throw()
    {
        const string Oddments = "* † 1 - , ( @ and the de Title: OPEN doi:10.5555/ 张 ID ´";
        const string Headings = "Collaboration Abstract Keywords Results Published";
        string[] pieces = [.. Text.Split('\n'), .. Oddments.Split(' '), .. Headings.Split(' ')];
        var random = new Random(1);
        for (var round = 0; round < 400; round++)
        {
            var lines = Enumerable.Range(0, random.Next(14)).Select(i => RandomLine(random, pieces, page: 1 + (i / 6)));
            Assert.InRange(HeaderReader.Read(lines, "paper")?.Confidence ?? 0, 0, 1.0001);
        }
    }

    public void Dispose() => folder.Dispose();

    private static Line RandomLine(Random random, string[] pieces, int page)
    {
        var text = string.Join(' ', random.GetItems(pieces, random.Next(1, 3)));
        var line = new Line(text) { Page = page };
        return random.Next(3) == 0
            ? line with
            {
                Superscripts = [random.Next(text.Length)..text.Length],
                FontSize = 12,
            }
            : line with
            {
                StartsBlock = random.Next(2) == 0,
                FontSize = random.Next(9, 12),
            };
    }

    private Reference Read(string name, string text) => Assert.Single(HeaderExtractor.Read(folder.Write(name, text)));

    private static string Raised(string text) => Run(text, "<vertAlign w:val='superscript'/>");
}
