using System.Text;
using MetaExtract.Extraction;
using MetaExtract.References;
using MetaExtract.Text;
using static MetaExtract.Tests.Lists.ListText;
using static MetaExtract.Tests.TestOffice;

namespace MetaExtract.Tests.Extraction;

public sealed class ReferenceExtractorTests : IDisposable
{
    private static readonly string[] Body =
    [
        "On labelling words",
        "Ada Example",
        "1 Introduction",
        Prose,
        Prose,
        "2 Method",
        Prose,
        Prose,
    ];
    private static readonly string[] Appendix = ["Appendix A", Prose];

    private readonly TemporaryFolder folder = new();
    private readonly List<string> messages = [];

    public static TheoryData<string, byte[]> Documents =>
        new()
        {
            { "list.TXT", Encoding.Unicode.GetBytes($"\uFEFFMy list\r\n\r\n{Join("\r\n")}") },
            { "list.dat", Encoding.UTF8.GetBytes(Join("\r")) },
            { "wrapped.txt", Encoding.UTF8.GetBytes(Join("\n", (work, _) => Wrap(work))) },
            { "paper.txt", Text("\n\n", Paper(HangingList, text => Wrap(text, width: 72))) },
            { "unwrapped.txt", Text("\n", Paper(Join("\n"), text => text)) },
            { "paper.md", Text("\n\n", Paper(MarkdownList, text => text == Prose ? text : $"## {text}")) },
            { "notes.md", MarkdownWithNotes() },
            { "list.docx", Word(Paragraph("Reading list") + Join("", (work, _) => Paragraph(work))) },
            { "paper.docx", Word(WordPaper(work => Paragraph(work))) },
            { "notes.docx", WordWithNotes() },
            { "list.csv", Encodings.CodePage(1252).GetBytes($"Nº;Référence\n{NumberedRows}") },
            { "list.xlsx", Excel([Sheet([.. All.Prepend("Work").Select(cell => new[] { cell })])]) },
        };

    private static string HangingList => Join("\n", (work, _) => Wrap(work, "   ", 72));

    private static string MarkdownList => Join("\n", (work, _) => $"- {work.Replace("Mind", "*Mind*")}");

    private static string NumberedRows => Join("\n", (work, n) => $"{n};{work}");

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Documents))]
    public void Every_kind_of_document_gives_its_references(string name, byte[] bytes)
    {
        var path = folder.Write(name, bytes);
        var references = Read(folder.Root);
        Assert.Equal(All, references.Select(reference => reference.Text));
        Assert.Equal(EntryYears, references.Select(reference => reference.Year));
        Assert.All(references, reference => Assert.Equal(path, reference.Source?.Path));
        Assert.Empty(messages);
    }

    [Fact]
    public void Words_automatic_numbers_are_the_references_numbers()
    {
        const string Numbering =
            "<abstractNum w:abstractNumId='0'><lvl w:ilvl='0'><lvlText w:val='%1.'/></lvl></abstractNum>"
            + "<num w:numId='1'><abstractNumId w:val='0'/></num>";
        var path = folder.Write("paper.docx", Word(WordPaper(work => Numbered(work)), ("numbering", Numbering)));
        Assert.Equal(["1", "2", "3", "4", "5"], Read(path).Select(reference => reference.Number));
    }

    [Fact]
    public void Bad_files_get_their_messages_and_the_rest_of_the_folder_is_read()
    {
        folder.Write("a.docx", Word(Paragraph(All[0]))[..200]);
        folder.Write("b.txt", $"{All[0]}\n{new string('x', Limits.ReferenceLength + 1)}\n{All[1]}");
        folder.Write("c.txt", Prose);
        folder.Write("d.csv", "mass,time\n1,2");
        folder.Write("e.txt", $"[1] {All[2]}\n[3] {All[3]}");
        folder.Write("LICENSE", Wrap(Prose));
        folder.Write("~$a.docx", new byte[162]);
        Assert.Equal(EntryYears[..4], Read(folder.Root).Select(reference => reference.Year));
        Assert.Equal(
            [
                "a.docx DamagedFile",
                "b.txt LimitExceeded",
                "c.txt warning",
                "d.csv warning",
                "e.txt warning",
                "~$a.docx LockFile",
            ],
            messages
        );
    }

    [Fact]
    public void Without_a_handler_bad_input_throws() =>
        Assert.Equal(
            "FileNotFound",
            Assert.Throws<InputException>(() => ReferenceExtractor.Read(folder.PathOf("missing.txt")).Count()).Id
        );

    [Fact]
    public void A_long_list_is_the_same_on_any_number_of_threads()
    {
        var path = folder.Write(
            "long.txt",
            string.Join('\n', Enumerable.Range(1, 3000).Select(n => $"[{n}] {All[n % 5]}"))
        );
        var (one, several) = (Read(path, threads: 1), Read(path, threads: 4));
        Assert.Equal(Enumerable.Range(1, 3000), several.Select(reference => reference.Source!.Line!.Value));
        Assert.Equal(
            one.Select(reference => (reference.Title, reference.Confidence)),
            several.Select(reference => (reference.Title, reference.Confidence))
        );
    }

    private static string[] Paper(string list, Func<string, string> write) =>
        [.. Body.Append("References").Select(write), list, .. Appendix.Select(write)];

    private static byte[] Text(string between, params string[] parts) =>
        Encoding.UTF8.GetBytes(string.Join(between, parts));

    private static string WordPaper(Func<string, string> entry) =>
        string.Concat(Paper(string.Concat(All.Select(entry)), text => Paragraph(text)));

    private static byte[] MarkdownWithNotes() =>
        Text("\n\n", Join("\n\n", (_, n) => $"{Prose}[^{n}]"), Join("\n", (work, n) => $"[^{n}]: {work}"));

    private static byte[] WordWithNotes()
    {
        const int Thanks = 9;
        var body = Join("", (_, n) => $"<p>{Run(Prose)}<r>{Mark(n)}{Mark(Thanks)}</r></p>");
        return Word(body, ("footnotes", Join("", Note) + Note("We thank our readers.", Thanks)));

        static string Mark(int id) => $"<footnoteReference w:id='{id}'/>";
        static string Note(string text, int id) => $"<footnote w:id='{id}'>{Paragraph(text)}</footnote>";
    }

    private List<Reference> Read(string path, int threads = 2)
    {
        var options = new ExtractionOptions
        {
            Threads = threads,
            OnError = error => messages.Add($"{Path.GetFileName(error.Location?.Path)} {error.Id}"),
            OnWarning = warning => messages.Add($"{warning[(folder.Root.Length + 1)..].Split(':', ',')[0]} warning"),
        };
        return [.. ReferenceExtractor.Read(path, options)];
    }
}
