using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using MetaExtract.Corpora;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Tests.Corpora;

public sealed class TaggedFileTests : IDisposable
{
    private const string Good = "<sequence><title>Good</title></sequence>";

    private readonly TemporaryFolder folder = new();
    private readonly List<InputException> errors = [];

    public static TheoryData<TaggedFormat> Formats => [.. Enum.GetValues<TaggedFormat>()];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("<author> A. Cau </author> <date> 1992. </date>", "A. Cau 1992.", "author:A. Cau|date:1992.")]
    [InlineData("<AUTHOR>Cau</author><Date>1992</DATE>. <br>", "Cau 1992.", "author:Cau|date:1992")]
    [InlineData(
        "My corpus\n\n• <title> R & D &amp; x < y <i>z</i> </title>",
        "R & D & x < y z",
        "title:R & D & x < y z"
    )]
    [InlineData(
        "<note> <http://a.org> 3<1::AID>2 </note>",
        "<http://a.org> 3<1::AID>2",
        "note:<http://a.org> 3<1::AID>2"
    )]
    [InlineData(
        "<dataset>\n <sequence>\n  <author>Cau,</author>"
            + "<container-title>A\n  B</container-title>\n </sequence></dataset>",
        "Cau, A B",
        "author:Cau,|container-title:A B"
    )]
    [InlineData(
        "<dataset xml:space='preserve'><sequence> <volume>7</volume>(<issue>2</issue>)  x</sequence></dataset>",
        " 7(2)  x",
        "volume:7|issue:2"
    )]
    [InlineData(
        "<!-- <bibl> --><DATASET><SEQUENCE><Title><![CDATA[a <b> &amp;]]> &#233;</Title></SEQUENCE></DATASET>",
        "a <b> &amp; é",
        "title:a <b> &amp; é"
    )]
    [InlineData(
        "<TEI><teiHeader><bibl>x</bibl></teiHeader>"
            + "<bibl><author>A<lb/>B</author>, <title level='j'>J</title></bibl></TEI>",
        "A B, J",
        "author:A B|journal:J"
    )]
    [InlineData(
        "<bibl><biblScope type='pp'>1</biblScope> <pubplace>X</pubplace> <date><year>1999</year></date></bibl>",
        "1 X 1999",
        "pages:1|location:X|date:1999"
    )]
    [InlineData(
        "<bibl><title leve='m'>B</title> <idno type='arxive'>1</idno> <orgName type='collaboration'>C</orgName></bibl>",
        "B 1 C",
        "booktitle:B|identifier:1|collaboration:C"
    )]
    [InlineData("June jun I-<month>\r\n1992\t1992  <year>\r\n", "June 1992", "I-<month>:June|<year>:1992")]
    [InlineData("a\u00A0b x\n< y", "a\u00A0b <", "x:a\u00A0b|y:<")]
    public void Each_format_is_told_by_content(string file, string text, string fields)
    {
        var sequence = Assert.Single(Read(file));
        Assert.Equal((text, fields), (sequence.Text, Fields(sequence)));
        Assert.Empty(errors);
    }

    [Fact]
    public void Columns_are_all_kept_and_the_last_is_the_label_unless_it_is_alone_or_data()
    {
        var sequences = Read("\na b X\nc b Y\n \n\nd e Z");
        Assert.Equal(
            [
                ["a", "b", "X"],
                ["c", "b", "Y"],
            ],
            sequences[0].Columns!
        );
        Assert.Equal([2, 6], sequences.Select(sequence => sequence.Source!.Line!.Value));
        Assert.Null(Read("a\nb").Single().Labels);
        Assert.Null(TaggedFile.Read(new StringReader("a b"), "text", noLabel: true).Single().Labels);
    }

    [Theory]
    [InlineData("<title> Good </title>\n<author> A <title> B </title>\n<title> Good </title>", "UnclosedTag", 2)]
    [InlineData("<title> Good </title>\n<author> A </title>\n<title> Good </title>", "UnclosedTag", 2)]
    [InlineData("<title> Good </title>\nA </author>\n<title> Good </title>", "UnopenedTag", 2)]
    [InlineData("<title> Good </title>\nplain\n<title> Good </title>", "NotTagged", 2)]
    [InlineData($"<dataset>{Good}\n<sequence>\n<title>A</sequence>{Good}</dataset>", "UnclosedTag", 3)]
    [InlineData($"<dataset>{Good}\n<sequence><title>A</title>\n{Good}</dataset>", "UnclosedTag", 2)]
    [InlineData($"<dataset>{Good}{Good}\r\n\r\n<sequence><title>A</ti", "UnclosedTag", 3)]
    [InlineData($"<dataset>{Good}{Good}", "UnclosedTag", 1)]
    [InlineData("a X\nb 1 X\n\nGood 1 title\n\nGood 1 title\n", "RaggedColumns", 1)]
    public void A_bad_record_is_named_and_the_others_go_on(string file, string id, int line)
    {
        Assert.Equal(["title:Good", "title:Good"], Read(file).Select(Fields));
        Assert.Equal((id, line), (Assert.Single(errors).Id, errors[0].Location?.Line));
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        var deep = string.Concat(Enumerable.Repeat("<a>", 300));
        var tooLong = $"<a>{new string('x', Limits.ReferenceLength + 1)}</a>";
        Assert.Single(Read($"<dataset><sequence>{deep}</sequence><sequence>{tooLong}</sequence>{Good}</dataset>"));
        errors.Add(Assert.Throws<InputException>(() => Read($"<dataset>{deep}")));
        errors.Add(
            Assert.Throws<InputException>(() =>
                Read("<!DOCTYPE d [<!ENTITY e SYSTEM 'other.txt'>]><dataset><sequence>&e;</sequence></dataset>")
            )
        );
        using (var huge = File.OpenWrite(folder.Write("huge.xml", $"<dataset>{new string(' ', 100_000)}")))
        {
            huge.SetLength(Limits.DocumentBytes + 1);
        }

        errors.Add(Assert.Throws<InputException>(() => TaggedFile.Read(folder.PathOf("huge.xml")).Count()));
        Assert.Equal(Enumerable.Repeat("LimitExceeded", 5), errors.Select(error => error.Id));
    }

    [Theory]
    [InlineData("ISO-8859-2", 28592)]
    [InlineData("UTF-8", 1200)]
    [InlineData("UTF-16", 65001)]
    public void A_declared_code_page_is_believed_but_stale_Unicode_is_not(string declared, int actual)
    {
        var bytes = Encodings
            .CodePage(actual)
            .GetBytes(
                $"<?xml version=\"1.0\" encoding=\"{declared}\"?><dataset><sequence><a>čas</a></sequence></dataset>"
            );
        Assert.Equal("čas", TaggedFile.Read(new MemoryStream(bytes), "bytes").Single().Text);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_round_trips(TaggedFormat format)
    {
        TokenSequence[] sequences =
        [
            .. TaggedFile.Read(Repository.PathOf("samples/training/tagged.xml")),
            TokenSequence.FromFields(FieldLabels.All.Select(label => (label, "word "))),
            TokenSequence.FromFields([
                ("other", "- "),
                ("B-PER", "<b>R&D</b> &amp; \"x\" ]]> "),
                ("I-<\"br\">", "𝛼 "),
                ("br", "z"),
            ]),
            TokenSequence.FromFields([("other", "no fields")]),
        ];
        var path = folder.PathOf("corpus");
        TaggedFile.Write(sequences, path, format);
        var copies = TaggedFile.Read(path).ToList();
        Assert.Equal(sequences.Select(sequence => sequence.Tokens), copies.Select(copy => copy.Tokens));
        Assert.Equal(sequences.Select(sequence => sequence.Labels), copies.Select(copy => copy.Labels));
        Assert.True(
            format is TaggedFormat.Columns
                || sequences
                    .Select(sequence => sequence.Text.Trim())
                    .SequenceEqual(copies.Select(copy => copy.Text.Trim()))
        );
        Assert.True(format is TaggedFormat.Columns or TaggedFormat.Cora || XDocument.Load(path).Root is not null);
    }

    [Theory]
    [InlineData("<author> A. Cau, </author> <title> R & D. </title>\n", TaggedFormat.Cora)]
    [InlineData("a b X\nc d Y\n\n", TaggedFormat.Columns)]
    public void A_file_is_written_as_it_was(string file, TaggedFormat format)
    {
        TaggedFile.Write(Read(file), folder.PathOf("copy"), format);
        Assert.Equal(file, File.ReadAllText(folder.PathOf("copy")));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_mutated_file_gives_sequences_or_input_errors(TaggedFormat format)
    {
        TaggedFile.Write(
            TaggedFile.Read(Repository.PathOf("samples/training/tagged.xml")).Take(3),
            folder.PathOf("corpus"),
            format
        );
        Mutations.AreSurvived(File.ReadAllBytes(folder.PathOf("corpus")), bytes =>
            _ = TaggedFile.Read(new MemoryStream(bytes), "bytes", onError: errors.Add).Count()
        );
    }

    [SkippableTheory]
    [InlineData("parscit/cora.tagged.txt", 500, 0)]
    [InlineData("parscit/flux-cim-cs.tagged.txt", 297, 3)]
    [InlineData("parscit/it-humanities.tagged.txt", 67, 0)]
    [InlineData("anystyle/core.xml", 1514, 0)]
    [InlineData("engine/test.txt.gz", 1242, 0)]
    public void The_public_corpora_are_read(string name, int good, int bad) =>
        Assert.Equal(
            (good, bad),
            (TaggedFile.Read(Repository.Shared($"corpora/{name}"), onError: errors.Add).Count(), errors.Count)
        );

    [SkippableFact]
    public void All_of_GROBIDs_elements_become_labels_of_the_reference_model()
    {
        using var archive = new TarReader(
            new GZipStream(
                File.OpenRead(Repository.Shared("corpora/grobid/citation.tar.gz")),
                CompressionMode.Decompress
            )
        );
        List<TokenSequence> sequences = [];
        while (archive.GetNextEntry() is { } entry)
        {
            sequences.AddRange(entry.DataStream is null ? [] : TaggedFile.Read(entry.DataStream, entry.Name));
        }

        Assert.InRange(sequences.Count, 8200, 8400);
        Assert.Equal([TokenSequence.Other], sequences.SelectMany(sequence => sequence.Labels!).Except(FieldLabels.All));
    }

    private static string Fields(TokenSequence sequence) =>
        string.Join(
            '|',
            sequence
                .Fields(sequence.Labels!)
                .Where(field => field.Label != TokenSequence.Other)
                .Select(field => $"{field.Label}:{field.Text}")
        );

    private List<TokenSequence> Read(string file) =>
        [.. TaggedFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(file)), "corpus", onError: errors.Add)];
}
