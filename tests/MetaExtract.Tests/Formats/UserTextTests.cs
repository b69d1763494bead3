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
    [InlineData("\r\n", "  ")]
    [InlineData("\n", " ")]
    [InlineData("\r", " ")]
    [InlineData("\u0085", " ")]
    [InlineData("\u2028", " ")]
    public void RIS_keeps_a_value_on_its_line(string lineBreak, string spaces)
    {
        var text = Export(Ris, Article with { Title = $"a{lineBreak}ER  - b" });
        Assert.Contains($"\r\nTI  - a{spaces}ER  - b\r\n", text, StringComparison.Ordinal);
    }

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
            var csv = Export(Csv, new ExportOptions { Delimiter = delimiter }, Saying(text));
            var row = Assert.Single(Rows(csv, delimiter));
            Assert.All(["Title", "Pages", "Keywords", "Source", "Text"], column => Assert.Equal(expected, row[column]));
        }
    }

    [Fact]
    public void TEI_holds_markup_as_text()
    {
        const string Markup = "</title><b a=\"'\">&amp; ]]> <!--\r\n";
        var record = Assert.Single(Records(Export(Tei, Saying(Markup))));
        var titles = record.Descendants().Where(element => element.Name.LocalName == "title");
        Assert.Equal(Markup, record.Attribute("n")!.Value);
        Assert.Equal([Markup, Markup], titles.Select(title => title.Value));
    }

    [Fact]
    public void The_review_page_holds_no_markup_of_users()
    {
        var page = Export(Html, Saying("</script><!--<img src=x>{{data}}"));
        Assert.Equal(Export(Html, Saying("x")).Count('<'), page.Count('<'));
    }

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
        foreach (var format in new[] { BibTeX, Ris, Csv, Tei })
        {
            var text = Export(format, new ExportOptions { Unicode = true }, reference);
            Assert.Contains($"a{replacement}b😀", text, StringComparison.Ordinal);
            Assert.DoesNotContain($"a{(char)code}b", text, StringComparison.Ordinal);
        }

        var inJson = char.IsSurrogate((char)code) ? replacement : (char)code;
        Assert.Equal($"a{inJson}b😀", (string?)JsonNode.Parse(Export(CslJson, reference))![0]!["title"]);
    }

    [Fact]
    public void No_text_breaks_a_document()
    {
        var characters = Gen.Char["aB 1{}\\%\"',;-=@<>&\r\n\t\0\e\u0085\u2028\uD83D\uDE00\uFFFEé\u0301\u200Bﬁ｛α"];
        Gen.String[characters, 1, 12].Sample(BreaksNoDocument, seed: "0000000000001", iter: 300, threads: 1);
    }

    private static void BreaksNoDocument(string text)
    {
        Reference[] references = [Saying(text), new(text)];
        var strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
        Assert.All(TextFormats, format => strict.GetBytes(Export(format, references)));
        Assert.Equal(2, JsonNode.Parse(Export(CslJson, references))!.AsArray().Count);
        Assert.Equal(2, Records(Export(Tei, references)).Count());
        Assert.Equal(2, Rows(Export(Csv, references), ',').Count);

        var risLines = Export(Ris, references).Split("\r\n");
        Assert.All(risLines, line => Assert.Matches(@"\A([A-Z][A-Z0-9]  - [^\p{Cc}\u2028]*)?\z", line));

        var bibTeXFields = Export(BibTeX, references).Split('\n').Where(line => line.StartsWith(' '));
        Assert.All(bibTeXFields, line => Assert.Equal(line.Length - 2, EndOfValue(line)));
    }

    private static IEnumerable<XElement> Records(string tei) =>
        XDocument.Parse(tei).Descendants().Where(element => element.Name.LocalName == "biblStruct");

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
