using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using MetaExtract.Formats;
using MetaExtract.References;
using static MetaExtract.Formats.ReferenceFormat;
using static MetaExtract.Tests.Formats.Works;

namespace MetaExtract.Tests.Formats;

public class ReferenceFileTests
{
    public static TheoryData<ReferenceFormat> Bibliographies => [CslJson, BibTeX, Ris, Csv, Tei];

    [Theory]
    [MemberData(nameof(Bibliographies))]
    public void No_field_is_lost(ReferenceFormat format)
    {
        var text = Export(format, new ExportOptions { IncludeSource = true }, Full);

        // By reflection, so that a property added to the record fails here until every format writes it.
        var values = typeof(Reference)
            .GetProperties()
            .Where(property => property.Name is not ("Type" or "IsHeader" or "Spans" or "Date" or "Pages"))
            .SelectMany(property =>
                property.GetValue(Full) switch
                {
                    IEnumerable<Contributor> names => names
                        .SelectMany(name => new[] { name.Family, name.Particle, name.Suffix, name.Organization })
                        .OfType<string>(),
                    IEnumerable<object> items => items.Select(item => $"{item}"),
                    var value =>
                    [
                        Convert.ToString(value ?? $"no {property.Name} in the sample", CultureInfo.InvariantCulture)!,
                    ],
                }
            );
        Assert.All([.. values, "2396", "2398"], value => Assert.Contains(value, text, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Bibliographies))]
    public void A_reference_with_too_few_fields_keeps_its_text(ReferenceFormat format)
    {
        Assert.Contains(
            "ask the librarian",
            Export(format, new Reference("ask the librarian")),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "ask Jo in 1999",
            Export(format, new Reference("ask Jo in 1999") { Year = 1999, Note = "ask" }),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(CslJson)]
    [InlineData(BibTeX)]
    [InlineData(Ris)]
    public void A_bibliography_holds_no_local_path_unless_asked(ReferenceFormat format) =>
        Assert.DoesNotContain("list.txt", Export(format, Full), StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Bibliographies))]
    public void Text_is_written_while_references_still_come(ReferenceFormat format)
    {
        using var text = new StringWriter();
        var lengths = new List<int>();
        var references = Enumerable
            .Repeat(Full, 2000)
            .Select(reference =>
            {
                lengths.Add(text.GetStringBuilder().Length);
                return reference;
            });
        ReferenceFile.Write(references, text, format);
        Assert.InRange((double)lengths[1000] / text.GetStringBuilder().Length, 0.4, 0.6);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void Culture_changes_nothing(string culture)
    {
        string[] All() =>
            [
                .. Enum.GetValues<ReferenceFormat>()
                    .Select(format => Export(format, Full with { Title = "Indian insects" })),
            ];
        var expected = All();
        CultureInfo.CurrentCulture = new(culture);
        Assert.Equal(expected, All());
    }

    [Fact]
    public void No_references_make_a_valid_document()
    {
        Assert.Equal("[]\n", Export(CslJson));
        Assert.Equal("", Export(BibTeX) + Export(Ris));
        Assert.StartsWith("Key,Type,Authors,", Export(Csv), StringComparison.Ordinal);
        Assert.Equal("TEI", XDocument.Parse(Export(Tei)).Root!.Name.LocalName);
    }

    [Theory]
    [InlineData("a.JSON", "[\n")]
    [InlineData("a.Bib", "@article{")]
    [InlineData("a.ris", "TY  - JOUR\r\n")]
    [InlineData("a.CSV", "\uFEFFKey,")]
    [InlineData("a.tei.xml", "<?xml")]
    [InlineData("a.htm", "<!doctype html>")]
    public void The_extension_picks_the_format_and_only_CSV_has_a_byte_order_mark(string name, string start)
    {
        using var folder = new TemporaryFolder();
        ReferenceFile.Save([Article], folder.PathOf(name));
        Assert.StartsWith(
            start,
            System.Text.Encoding.UTF8.GetString(File.ReadAllBytes(folder.PathOf(name))),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_failure_half_way_leaves_the_old_file_and_no_other()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("library.xml", "old");
        var failing = Enumerable.Range(0, 1000).Select(i => i < 500 ? Full : throw new TimeoutException());
        Assert.Throws<TimeoutException>(() => ReferenceFile.Save(failing, path));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("collaboration", "author", 0)]
    [InlineData("author", "collaboration", 2)]
    public void A_collaboration_is_a_literal_author_where_it_was_printed(string first, string second, int position)
    {
        var reference = Article with
        {
            Collaboration = "CMS Collaboration",
            Spans = [new(first, 0, 1, 1), new(second, 2, 1, 1)],
        };
        Assert.Equal(
            "CMS Collaboration",
            (string?)JsonNode.Parse(Export(CslJson, reference))![0]!["author"]![position]!["literal"]
        );
    }

    [Theory]
    [InlineData(ReferenceType.Thesis, "PhD thesis", "@phdthesis{", "school = {MIT}", "reportnumber = {TR-7}")]
    [InlineData(
        ReferenceType.Thesis,
        "Master's thesis",
        "@mastersthesis{",
        "school = {MIT}",
        "type = {Master's thesis}"
    )]
    [InlineData(ReferenceType.Report, null, "@techreport{", "institution = {MIT}", " number = {TR-7}")]
    public void BibTeX_gives_theses_and_reports_their_own_fields(
        ReferenceType type,
        string? genre,
        params string[] expected
    )
    {
        var text = Export(
            BibTeX,
            new Reference("x")
            {
                Type = type,
                Genre = genre,
                Institution = "MIT",
                ReportNumber = "TR-7",
            }
        );
        Assert.All(expected, field => Assert.Contains(field, text, StringComparison.Ordinal));
    }
}
