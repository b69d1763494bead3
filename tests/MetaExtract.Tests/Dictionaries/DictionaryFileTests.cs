using System.Text;
using MetaExtract.Dictionaries;

namespace MetaExtract.Tests.Dictionaries;

public sealed class DictionaryFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly List<InputException> errors = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.txt", "Zörk Letters = Zörk Lett.\nBooks, Maps and Zork\n")]
    [InlineData("a.txt", "Zörk Letters\tZörk Lett.\rBooks, Maps and Zork")]
    [InlineData(
        "a.TXT",
        "\uFEFFJournals\r\n\r\n• Zo\u0308rk\u00A0Letters = Zörk Lett.\r\n\r\n• Books,\u200B Maps and Zork\r\n"
    )]
    [InlineData("a.txt", "Our own list:\nZörk Letters = Zörk Lett.\nBooks, Maps and Zork\n")]
    [InlineData("a.txt", "Our own list\n\nZörk Letters = Zörk Lett.\nBooks, Maps and Zork\n")]
    [InlineData("a.txt", "Our own list\n=======\nZörk Letters = Zörk Lett.\nBooks, Maps and Zork\n")]
    [InlineData("a.txt", "1. Zörk Letters = Zörk Lett.\n2. Books, Maps and Zork\n")]
    [InlineData("a.md", "# Our own list\n- Zörk Letters = Zörk Lett.\n- Books, Maps and Zork\n")]
    [InlineData("a.csv", "Text,Abbreviation\nZörk Letters,Zörk Lett.\n\"Books, Maps and Zork\",\n")]
    [InlineData("a.csv", "\"Zörk Letters\",\"Zörk Lett.\"\n\"Books, Maps and Zork\",\"\"\n")]
    [InlineData(
        "a.CSV",
        "Journals;;\n;;\nId;ISO abbreviation;JOURNAL NAME\n1;Zörk Lett.;Zörk Letters\n;;\n2;;Books, Maps and Zork\n"
    )]
    [InlineData("a.csv", "```csv\nText,Abbreviation\nZörk Letters,Zörk Lett.\n\"Books, Maps and Zork\",\n```\n")]
    [InlineData("a.tsv", "Journal\tShort\nZörk Letters\tZörk Lett.\nBooks, Maps and Zork\n")]
    public void Reads_files_as_people_save_them(string name, string text)
    {
        Assert.Equal(
            ["Zörk Letters|Zörk Lett.", "Books, Maps and Zork"],
            Read(folder.Write(name, text)).Select(entry => string.Join('|', entry.Forms))
        );
        Assert.Empty(errors);
    }

    [Theory]
    [InlineData(1200)]
    [InlineData(1252)]
    public void Tells_the_encoding(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.Unicode;
        Assert.Equal(
            "Zeitschrift für Zork",
            Read(folder.Write("a.txt", [.. encoding.GetPreamble(), .. encoding.GetBytes("Zeitschrift für Zork")]))
                .Single()
                .Text
        );
    }

    [Fact]
    public void A_bad_row_is_reported_and_the_rest_are_read()
    {
        var path = folder.Write(
            "a.csv",
            "Dictionary,Text,Month\nMonth,Ionawr,1\nMonth,Zork,13\nPlanet,Mars,\nPlace,123,\nfamily names,Zork,\n"
        );
        Assert.Equal(
            [(DictionaryKind.Month, 1), (DictionaryKind.FamilyName, null)],
            Read(path, kind: null).Select(entry => (entry.Dictionary, entry.Month))
        );
        Assert.Equal([3, 4, 5], errors.Select(error => error.Location?.Line));
    }

    [Fact]
    public void A_column_and_the_dictionary_must_be_known()
    {
        var path = folder.Write("a.csv", "Nr;Zeitschrift\n1;Zork Letters\n");
        Assert.Equal("Zork Letters", Read(path, column: "zeitschrift").Single().Text);
        Assert.Equal("ColumnNotFound", Assert.Throws<InputException>(() => Read(path, column: "Titel")).Id);
        Assert.Equal(
            "ColumnNotFound",
            Assert.Throws<InputException>(() => Read(folder.Write("b.csv", "Dictionary,Abbreviation\nJournal,ZL\n"))).Id
        );
        Assert.Equal("DictionaryNotNamed", Assert.Throws<InputException>(() => Read(path, kind: null)).Id);
    }

    [Theory]
    [InlineData("dictionary.csv")]
    [InlineData("journals.txt")]
    public void A_mutated_file_is_read_or_refused(string name) =>
        Mutations.AreSurvived(File.ReadAllBytes(Repository.PathOf($"samples/training/{name}")), bytes =>
            PhraseTable.From(Read(folder.Write(name, bytes)))
        );

    [Fact]
    public void Reads_a_workbook()
    {
        var path = folder.Write(
            "a.xlsx",
            TestOffice.Excel([TestOffice.Sheet(["Our months"], ["Name", "Number"], ["Ionawr", "1"])])
        );
        Assert.Equal([("Ionawr", 1)], Read(path, DictionaryKind.Month).Select(entry => (entry.Text, entry.Month)));
    }

    [Theory]
    [InlineData(DictionaryKind.Journal)]
    [InlineData(null)]
    public void A_sheet_of_notes_beside_the_table_is_left_out(DictionaryKind? kind)
    {
        var notes = TestOffice.Sheet(["Exported from the catalogue"]);
        var path = folder.Write(
            "a.xlsx",
            TestOffice.Excel([notes, TestOffice.Sheet(["Dictionary", "Text"], ["Journal", "Zork Letters"]), notes])
        );
        Assert.Equal("Zork Letters", Assert.Single(Read(path, kind)).Text);
    }

    private List<DictionaryEntry> Read(
        string path,
        DictionaryKind? kind = DictionaryKind.Journal,
        string? column = null
    ) => new DictionaryFile(path, kind, column, errors.Add, _ => { }).Read();
}
