using System.Text;
using MetaExtract.Extraction;
using MetaExtract.Readers;
using static MetaExtract.Tests.TestOffice;

namespace MetaExtract.Tests.Readers;

public sealed class WordImportTests : IDisposable
{
    private const string Archive = """
        MIME-Version: 1.0
        Content-Type: multipart/related;
            type="text/html"; boundary="--=part"

        ----=part
        Content-Type: image/png

        AAAA
        ----=part
        Content-Type: text/html; charset="windows-1250"
        Content-Transfer-Encoding: quoted-printable

        <p class=3D"a">Dvo=F8=E1k, A.: Sym=
        phonies</p>
        ----=part--
        """;

    private const string RichText = """
        {\rtf1\ansi\ansicpg1252\deff0{\fonttbl{\f0 Times;}{\f1\fcharset238 Times CE;}{\f2\fcharset2 Symbol;}}
        {\info{\title Unseen}}{\*\generator Unseen;}{\header Unseen\par}
        M\'fcller {\f1 Dvo\'f8\'e1k} \u321?\'f3d\u378\'3f {\f2 b}\{1\endash 9\}{\v unseen}\par
        {\listtext 2.\tab}{\field{\*\fldinst LINK}{\fldrslt Link}}{\pict\bin3 }}}}{\footnote Note}\par}
        """;

    private readonly TemporaryFolder folder = new();
    private readonly List<InputException> errors = [];

    public static TheoryData<string, string, string> Texts =>
        new()
        {
            { "a.html", "<title>Unseen</title><p>One &amp;\n t<i>w</i>o<p>Three<script>x</script>", "One & two|Three" },
            { "a.html", "Bare <b> text</b> <span style='display: none'>x</span><div>Next</div>", "Bare text|Next" },
            { "a.html", "<ol start=7><li><p>a</p><li value=12>b<ul><li>c</ul><li>d</ol>", "7. a|12. b|c|13. d" },
            { "a.html", "<pre>a\nb</pre><!--[if gte mso 9]>x<![endif]-->", "a|b" },
            { "a.html", "<span style='font-family:Symbol'>b<font face=Arial>b</font></span>b", "βbb" },
            { "a.dat", "<?xml version='1.0' encoding='utf-16'?><html><body><p>Łódź</p></body></html>", "Łódź" },
            { "a.txt", "\uFEFFŁódź <1>\r\n\r\nNext", "Łódź <1>|Next" },
            { "a.mht", Archive, "Dvořák, A.: Symphonies" },
            { "a.mht", "Content-Type: text/html\r\nContent-Transfer-Encoding: base64\r\n\r\nPHA+YTwv\r\ncD4=", "a" },
            { "a.rtf", @"{\rtf1 a{\*\footnote b}c{\header{\footnote x}}}", "ac|b" },
            { "a.rtf", RichText, "Müller Dvořák Łódź β{1–9}|2. Link|Note" },
        };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Texts))]
    public void An_embedded_file_is_read_in_its_place(string name, string content, string lines)
    {
        Assert.Equal($"Before|{lines}|After", Text(Embedding(name, Encoding.UTF8.GetBytes(content))));
        Assert.Empty(errors);
    }

    [Fact]
    public void An_embedded_file_may_be_in_any_encoding()
    {
        byte[] declared = [.. "<meta charset=windows-1250><p>Dvo"u8, 0xF8, (byte)'a', (byte)'k'];
        Assert.Equal("Before|Dvořak|After", Text(Embedding("a.html", declared)));
        Assert.Equal("Before|Łódź|After", Text(Embedding("a.html", Encoding.Unicode.GetBytes("\uFEFF<p>Łódź"))));
    }

    [Theory]
    [InlineData("a.html", "<h1>Title</h1><p>Curie<sup>1</sup>")]
    [InlineData("a.rtf", @"{\rtf1{\b\fs48 Title\par}Curie{\super 1}}")]
    public void Headings_and_superscripts_are_kept(string name, string content)
    {
        var lines = Read(Embedding(name, Encoding.UTF8.GetBytes(content)));
        Assert.Equal((true, 24, false), (lines[1].Bold, lines[1].FontSize, lines[2].Bold));
        Assert.Equal("1", lines[2].Text[lines[2].Superscripts.Single()]);
    }

    [Theory]
    [InlineData("a.html", "<table><tr><td>[4]<td>WORK</table>")]
    [InlineData("a.rtf", @"{\rtf1\trowd\pard\intbl [4]\cell WORK\cell\row\pard}")]
    public void A_table_is_read_as_one_of_Words_own(string name, string content)
    {
        const string Work =
            "Kuhn, T. (1962). The structure of scientific revolutions. Chicago: Univ. of Chicago Press.";
        var bytes = Encoding.UTF8.GetBytes(content.Replace("WORK", Work));
        var path = folder.Write("paper.docx", WordEmbedding(Import, name, bytes));
        var reference = Assert.Single(ReferenceExtractor.Read(path));
        Assert.Equal(("4", 1962), ($"{reference.Number}", reference.Year));
    }

    [Fact]
    public void An_embedded_document_may_embed_another_and_its_paragraphs_are_counted()
    {
        var lines = Read(Embedding("a.docx", Embedding("b.docx", Word(Paragraph("Inmost")))));
        Assert.Equal(["Before", "Before", "Inmost", "After", "After"], lines.Select(line => line.Text));
        Assert.Equal([1, 2, 3, 4, 5], lines.Select(line => line.Number));
    }

    [Theory]
    [InlineData("a.xml", "<?xml version='1.0'?><wordDocument/>", "UnsupportedFormat")]
    [InlineData("a.mht", "MIME-Version: 1.0\n\nNo page", "UnsupportedFormat")]
    [InlineData("a.docx", "PK\u0003\u0004 and no more", "DamagedFile")]
    [InlineData("a.doc", "\0\0\0\u0001\u0002\u0003\0\0\0", "BinaryFile")]
    public void A_file_that_cannot_be_read_is_reported_and_the_rest_is_read(string name, string content, string id)
    {
        Assert.Equal("Before|After", Text(Embedding(name, Encoding.UTF8.GetBytes(content))));
        var error = Assert.Single(errors);
        Assert.Equal((id, 2), (error.Id, error.Location?.Line));
        Assert.Contains("Open the document in Word", error.Cause);
    }

    [Fact]
    public void A_bad_file_in_an_embedded_document_costs_nothing_else()
    {
        Assert.Equal("Before|Before|After|After", Text(Embedding("a.docx", Embedding("b.doc", new byte[99]))));
        Assert.Equal(3, Assert.Single(errors).Location?.Line);
    }

    [Fact]
    public void A_missing_file_is_reported()
    {
        Assert.Equal("After", Text(Word(Import + Paragraph("After"))));
        Assert.Equal("DamagedFile", Assert.Single(errors).Id);
    }

    [Theory]
    [InlineData("a.html", "", "<span>", 30_000, "256")]
    [InlineData("a.rtf", @"{\rtf1", "{", 3000, "256")]
    [InlineData("a.txt", "", "word ", 500_000, "2,000,000 characters")]
    [InlineData("a.txt", "", "0123456789012345678901234567890123456789012345678\n", 1_050_000, "50 MB")]
    public void The_limits_hold_inside(string name, string start, string repeated, int times, string limit)
    {
        var content = Encoding.UTF8.GetBytes(new StringBuilder(start).Insert(start.Length, repeated, times).ToString());
        var error = Assert.Throws<InputException>(() => Read(Embedding(name, content)));
        Assert.Equal("LimitExceeded", error.Id);
        Assert.Contains(limit, error.Cause);
    }

    [Theory]
    [InlineData("a.mht", Archive)]
    [InlineData("a.rtf", RichText)]
    [InlineData("a.html", "<ol start=2><li>a<table><tr><td><h1>b</h1><td><pre>c\nd</pre></table></ol>")]
    public void A_mutated_file_gives_lines_or_an_input_error(string name, string content) =>
        Mutations.AreSurvived(Encoding.UTF8.GetBytes(content), bytes => Read(Embedding(name, bytes)), count: 100);

    private static byte[] Embedding(string name, byte[] content) =>
        WordEmbedding(Paragraph("Before") + Import + Paragraph("After"), name, content);

    private List<Line> Read(byte[] bytes) =>
        [.. DocumentReader.Lines(folder.Write("paper.docx", bytes), report: errors.Add)];

    private string Text(byte[] bytes) => string.Join('|', Read(bytes).Select(line => line.Text));
}
