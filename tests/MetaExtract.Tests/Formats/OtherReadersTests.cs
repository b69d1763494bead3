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
        var references = Enum.GetValues<ReferenceType>()
            .SelectMany(type =>
                new[]
                {
                    Full with
                    {
                        Type = type,
                    },
                    new("x") { Type = type },
                }
            );
        var items = JsonNode.Parse(
            Export(ReferenceFormat.CslJson, new ExportOptions { IncludeSource = true }, references)
        )!;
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
        foreach (
            var (written, read) in ours.Zip(Pandoc(name, format, Article, Chapter), (written, read) =>
                (written!.AsObject(), read!)
            )
        )
        {
            Assert.All(written, field => Assert.Equal(Flat(field.Value), Flat(read[field.Key])));
        }
    }

    [SkippableTheory]
    [InlineData(@"50% of R&D, $5, #1, a_b, ~x^2, <y>, a--b")]
    [InlineData(@"See \input{secret} and C:\dir\")]
    [InlineData("A}, note = {b")]
    [InlineData("Open { brace @article{x,")]
    [InlineData("Γλώσσα, Язык, 言語 in Österreich")]
    public void Pandoc_reads_text_in_BibTeX_as_text(string text)
    {
        var read = Pandoc("a.bib", "bibtex", Saying(text), Chapter);
        Assert.Equal(
            [text, text, text],
            new[] { read[0]!["title"], read[0]!["container-title"], read[0]!["author"]![1]!["literal"] }.Select(Flat)
        );
    }

    [SkippableFact]
    public void Pandoc_reads_each_part_of_a_name_in_BibTeX()
    {
        Contributor[] names =
        [
            Person("Plato"),
            Person("King") with
            {
                Suffix = "Jr.",
            },
            Person("Rock and Roll", "J."),
            Person("hooks", "bell"),
            Person("Gogh") with
            {
                Particle = "van",
            },
            new() { Organization = "Food and Drug Agency, Inc." },
        ];
        var written = JsonNode.Parse(Export(ReferenceFormat.CslJson, Article with { Authors = names }))![0]!["author"];
        Assert.Equal(Flat(written), Flat(Pandoc("a.bib", "bibtex", Article with { Authors = names })[0]!["author"]));
    }

    [SkippableTheory]
    [InlineData("a.bib", "bib2xml")]
    [InlineData("a.ris", "ris2xml")]
    public void Bibutils_reads_the_same_fields(string name, string program)
    {
        ReferenceFile.Save(
            [Article, Chapter, Chapter with { Type = ReferenceType.ConferencePaper }],
            folder.PathOf(name)
        );
        var output = Programs.Run(program, "-i", "utf8", "--no-bom", folder.PathOf(name));
        var records = XElement
            .Parse(output.Replace(" xmlns=", " ignored=", StringComparison.Ordinal))
            .Elements("mods")
            .ToArray();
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
            Assert.Equal(
                (Chapter.Publisher, Chapter.Location),
                (Read(record, ".//publisher"), Read(record, ".//placeTerm"))
            );
            Assert.Equal(Chapter.Isbn, Read(record, ".//identifier[@type='isbn']"));
        }
    }

    /// <summary>Apart from the order of keys, and from the kind of a particle, which BibTeX does not tell.</summary>
    private static string? Flat(JsonNode? node) =>
        node switch
        {
            JsonArray items => $"[{string.Join(", ", items.Select(Flat))}]",
            JsonObject fields => string.Join(
                ' ',
                fields
                    .Select(field => $"{field.Key.Replace("non-", "", StringComparison.Ordinal)}={Flat(field.Value)}")
                    .Order()
            ),
            _ => node?.ToString(),
        };

    private JsonArray Pandoc(string name, string format, params Reference[] references)
    {
        ReferenceFile.Save(references, folder.PathOf(name));
        var read = JsonNode
            .Parse(Programs.Run("pandoc", "--from", format, "--to", "csljson", folder.PathOf(name)))!
            .AsArray();
        Assert.Equal(references.Length, read.Count);
        return read;
    }
}
