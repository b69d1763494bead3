using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using CsCheck;
using MetaExtract.Formats;
using MetaExtract.References;
using Microsoft.VisualBasic.FileIO;
using static MetaExtract.Formats.ReferenceFormat;
using static MetaExtract.Tests.Formats.Works;

namespace MetaExtract.Tests.Formats;

/// <summary>Users' text stays text in every format.</summary>
public class UserTextTests
{
    [Theory]
    [InlineData("50% of R&D: $5 #1 a_b", @"50\% of {R}\&{D}: \$5 \#1 a\_b")]
    [InlineData(@"\input{secret}", @"\textbackslash{}input\{secret\}")]
    [InlineData("a}, note = {b", @"a\vphantom{\{}\}, note = \{\vphantom{\}}b")]
    [InlineData("~x^2 <y> --z", @"\textasciitilde{}x\textasciicircum{}2 \textless{}y\textgreater{} -{}-z")]
    [InlineData("The Higgs and mRNA\n@book", "The {Higgs} and {mRNA} @book")]
    [InlineData("DNA in Österreich", "{DNA} in {Österreich}")]
    public void BibTeX_escapes_what_it_would_run_and_protects_capitals(string title, string expected) =>
        Assert.Contains(
            $"  title = {{{expected}}},\n",
            Export(BibTeX, Article with { Title = title }),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("\r\n", "  ")]
    [InlineData("\n", " ")]
    [InlineData("\r", " ")]
    [InlineData("\u0085", " ")]
    [InlineData("\u2028", " ")]
    public void RIS_keeps_a_value_on_its_line(string lineBreak, string spaces) =>
        Assert.Contains(
            $"\r\nTI  - a{spaces}ER  - b\r\n",
            Export(Ris, Article with { Title = $"a{lineBreak}ER  - b" }),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("\t =1", "'\t =1")]
    [InlineData("a\",=1;=2\r\n=3", "a\",=1;=2\r\n=3")]
    public void CSV_holds_no_formula(string text, string expected)
    {
        foreach (var delimiter in ",;\t")
        {
            var row = Assert.Single(
                Rows(Export(Csv, new ExportOptions { Delimiter = delimiter }, Saying(text)), delimiter)
            );
            Assert.All(["Title", "Pages", "Keywords", "Source", "Text"], column => Assert.Equal(expected, row[column]));
        }
    }

    [Fact]
    public void TEI_holds_markup_as_text()
    {
        const string Markup = "</title><b a=\"'\">&amp; ]]> <!--\r\n";
        var record = XDocument
            .Parse(Export(Tei, Saying(Markup)))
            .Descendants()
            .Single(element => element.Name.LocalName == "biblStruct");
        Assert.Equal(Markup, record.Attribute("n")!.Value);
        Assert.Equal(
            [Markup, Markup],
            record.Descendants().Where(element => element.Name.LocalName == "title").Select(title => title.Value)
        );
    }

    [Fact]
    public void The_review_page_holds_no_markup_of_users() =>
        Assert.Equal(
            Export(Html, Saying("x")).Count('<'),
            Export(Html, Saying("</script><!--<img src=x>{{data}}")).Count('<')
        );

    [Theory]
    [InlineData(0x00, ' ')]
    [InlineData(0x1B, ' ')]
    [InlineData(0x9B, ' ')]
    [InlineData(0xD800, '\uFFFD')]
    [InlineData(0xDC00, '\uFFFD')]
    [InlineData(0xFFFF, '\uFFFD')]
    public void What_is_no_text_is_replaced_and_its_neighbours_stay(int code, char replacement)
    {
        var reference = Saying($"a{(char)code}b😀");
        Assert.All([BibTeX, Ris, Csv, Tei], format =>
            Assert.Contains($"a{replacement}b😀", Export(format, reference), StringComparison.Ordinal)
        );
        Assert.All([BibTeX, Ris, Csv, Tei], format =>
            Assert.DoesNotContain($"a{(char)code}b", Export(format, reference), StringComparison.Ordinal)
        );
        var inJson = char.IsSurrogate((char)code) ? replacement : (char)code;
        Assert.Equal($"a{inJson}b😀", (string?)JsonNode.Parse(Export(CslJson, reference))![0]!["title"]);
    }

    [Fact]
    public void No_text_breaks_a_document()
    {
        var strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
        Gen.String[Gen.Char["aB 1{}\\%\"',;-=@<>&\r\n\t\0\e\u0085\u2028\uD83D\uDE00\uFFFE"], 1, 12]
            .Sample(
                text =>
                {
                    Reference[] references = [Saying(text), new(text)];
                    Assert.All(Enum.GetValues<ReferenceFormat>(), format =>
                        strict.GetBytes(Export(format, references))
                    );
                    Assert.Equal(2, JsonNode.Parse(Export(CslJson, references))!.AsArray().Count);
                    Assert.Equal(
                        2,
                        XDocument
                            .Parse(Export(Tei, references))
                            .Descendants()
                            .Count(element => element.Name.LocalName == "biblStruct")
                    );
                    Assert.Equal(2, Rows(Export(Csv, references), ',').Count);
                    Assert.All(Export(Ris, references).Split("\r\n"), line =>
                        Assert.Matches(@"\A([A-Z][A-Z0-9]  - [^\p{Cc}\u2028]*)?\z", line)
                    );
                    Assert.All(Export(BibTeX, references).Split('\n').Where(line => line.StartsWith(' ')), line =>
                        Assert.Equal(line.Length - 2, EndOfValue(line))
                    );
                },
                seed: "0000000000001",
                iter: 300,
                threads: 1
            );
    }

    /// <summary>Where BibTeX, which counts every brace, finds that the first one closes.</summary>
    private static int EndOfValue(string line)
    {
        var depth = 0;
        return line.Index().First(c => c.Item is '{' or '}' && (depth += c.Item == '{' ? 1 : -1) == 0).Index;
    }

    private static List<Dictionary<string, string>> Rows(string csv, char delimiter)
    {
        using var parser = new TextFieldParser(new StringReader(csv))
        {
            Delimiters = [$"{delimiter}"],
            TrimWhiteSpace = false,
        };
        var header = parser.ReadFields()!;
        var rows = new List<Dictionary<string, string>>();
        while (parser.ReadFields() is { } cells)
        {
            Assert.Equal(header.Length, cells.Length);
            rows.Add(header.Zip(cells).ToDictionary());
        }

        return rows;
    }
}
