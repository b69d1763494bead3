using System.Text.Json.Nodes;
using System.Xml.Linq;
using System.Xml.XPath;
using Json.Schema;
using MetaExtract.Formats;
using MetaExtract.References;
using static MetaExtract.Tests.Formats.Works;

namespace MetaExtract.Tests.Formats;

/// <summary>Programs that share no code with ours get the same fields back.</summary>
public sealed class OtherReadersTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void CSL_JSON_is_valid_against_the_schema()
    {
        var path = Environment.GetEnvironmentVariable("CSL_SCHEMA");
        Skip.If(string.IsNullOrEmpty(path), "CSL_SCHEMA does not name a copy of csl-data.json");
        var schema = JsonSchema.FromFile(path);
        var options = new ExportOptions { IncludeSource = true };
        var items = JsonNode.Parse(Export(ReferenceFormat.CslJson, options, OfEveryType))!;
        Assert.True(schema.Evaluate(items).IsValid);
        items[0]!["arxiv"] = "no such variable";
        Assert.False(schema.Evaluate(items).IsValid);
    }

    [SkippableTheory]
    [InlineData("a.json", "csljson")]
    [InlineData("a.bib", "bibtex")]
    [InlineData("a.bib", "biblatex")]
    public void Pandoc_reads_the_same_fields(string name, string format)
    {
        var ours = JsonNode.Parse(Export(ReferenceFormat.CslJson, Article, Chapter))!.AsArray();
        foreach (var (written, read) in ours.Zip(Pandoc(name, format, Article, Chapter)))
        {
            Assert.All(written!.AsObject(), field => Assert.Equal(Flat(field.Value), Flat(read![field.Key])));
        }
    }

    [SkippableTheory]
    [InlineData("a.bib", "Tarnow, H. B., F. H. C. Quell, É.-P. Zolac, et al.")]
    [InlineData("a.json", "Tarnow, H. B., F. H. C. Quell, and É.-P. Zolac.")]
    public void Pandoc_prints_every_initial(string name, string expected)
    {
        Contributor[] authors = [Person("Tarnow", "HB"), Person("Quell", "F.H.C."), Person("Zolac", "É-P")];
        ReferenceFile.Save([Article with { Authors = authors, HasMoreAuthors = true }], folder.PathOf(name));
        var style = Repository.PathOf("tests/MetaExtract.Tests/Formats/initials.csl");
        var paper = folder.Write("paper.md", "---\nnocite: '@*'\n---\n");
        string[] citing = ["--citeproc", "--csl", style, "--bibliography", folder.PathOf(name)];
        Assert.Equal(expected, Programs.Run("pandoc", [.. citing, "--to", "plain", paper]).Trim());
    }

    [SkippableTheory]
    [InlineData(@"50% of R&D, $5, #1, a_b, ~x^2, <y>, a--b")]
    [InlineData(@"See \input{secret} and C:\dir\")]
    [InlineData("A}, note = {b")]
    [InlineData("Open { brace @article{x,")]
    [InlineData("Γλώσσα, Язык, 言語 in Österreich")]
    public void Pandoc_reads_text_in_BibTeX_as_text(string text)
    {
        var read = Pandoc("a.bib", "bibtex", Saying(text), Chapter)[0]!;
        var group = read["author"]![1]!;
        JsonNode?[] values = [read["title"], read["container-title"], group["literal"] ?? group["family"]];
        Assert.All(values, value => Assert.Equal(text, Flat(value)));
    }

    [SkippableFact]
    public void Pandoc_reads_each_part_of_a_name_in_BibTeX()
    {
        var king = Person("King") with { Suffix = "Jr." };
        var gogh = Person("Gogh") with { Particle = "van" };
        var agency = new Contributor { Organization = "Food and Drug Agency, Inc." };
        Contributor[] others = [Person("Plato"), Person("Rock and Roll", "J."), Person("hooks", "bell")];
        Contributor[] names = [king, gogh, agency, .. others];
        var written = JsonNode.Parse(Export(ReferenceFormat.CslJson, Article with { Authors = names }))![0]!["author"];
        Assert.Equal(Flat(written), Flat(Pandoc("a.bib", "bibtex", Article with { Authors = names })[0]!["author"]));
    }

    [SkippableTheory]
    [InlineData("a.bib", "bib2xml")]
    [InlineData("a.ris", "ris2xml")]
    public void Bibutils_reads_the_same_fields(string name, string program)
    {
        var conferencePaper = Chapter with { Type = ReferenceType.ConferencePaper };
        ReferenceFile.Save([Article, Chapter, conferencePaper], folder.PathOf(name));
        var output = Programs.Run(program, "-i", "utf8", "--no-bom", folder.PathOf(name));
        var withoutNamespace = output.Replace(" xmlns=", " ignored=", StringComparison.Ordinal);
        var records = XElement.Parse(withoutNamespace).Elements("mods").ToArray();
        string Read(int record, string path) =>
            string.Join('|', records[record].XPathSelectElements(path).Select(element => element.Value));

        Assert.Equal("Jörg|Müller|J|D|van der Waals|Jr.", Read(0, "name/namePart"));
        Assert.Equal($"{Article.Title}|{Article.ContainerTitle}", Read(0, ".//title"));
        Assert.StartsWith("2012-09", Read(0, "originInfo/dateIssued"), StringComparison.Ordinal);
        Assert.Equal("716|3|2396|2398", Read(0, "part/detail/number | part/extent/*"));
        Assert.Equal(Article.Doi, Read(0, "identifier[@type='doi']"));
        Assert.Equal(Article.Url, Read(0, "location/url"));
        foreach (var record in new[] { 1, 2 })
        {
            Assert.Equal("Gabriel|García Márquez|Ada|Okafor", Read(record, ".//namePart"));
            Assert.Equal($"{Chapter.Title}|{Chapter.ContainerTitle}", Read(record, ".//title"));
            Assert.Equal(Chapter.Publisher, Read(record, ".//publisher"));
            Assert.Equal(Chapter.Location, Read(record, ".//placeTerm"));
            Assert.Equal(Chapter.Isbn, Read(record, ".//identifier[@type='isbn']"));
        }
    }

    /// <summary>Apart from the order of keys, and from the kind of a particle, which BibTeX does not tell.</summary>
    private static string? Flat(JsonNode? node) =>
        node switch
        {
            JsonArray items => $"[{string.Join(", ", items.Select(Flat))}]",
            JsonObject fields => string.Join(' ', fields.Select(FlatField).Order()),
            _ => node?.ToString(),
        };

    private static string FlatField(KeyValuePair<string, JsonNode?> field) =>
        $"{field.Key.Replace("non-", "", StringComparison.Ordinal)}={Flat(field.Value)}";

    private JsonArray Pandoc(string name, string format, params Reference[] references)
    {
        ReferenceFile.Save(references, folder.PathOf(name));
        var json = Programs.Run("pandoc", "--from", format, "--to", "csljson", folder.PathOf(name));
        var read = JsonNode.Parse(json)!.AsArray();
        Assert.Equal(references.Length, read.Count);
        return read;
    }
}
