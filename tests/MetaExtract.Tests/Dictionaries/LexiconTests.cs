using MetaExtract.Dictionaries;
using MetaExtract.Text;
using static MetaExtract.Dictionaries.DictionaryKind;

namespace MetaExtract.Tests.Dictionaries;

public class LexiconTests
{
    private static readonly DictionarySet BuiltIn = new([]);

    [Theory]
    [InlineData(Journal, "; Phys. Rev. Lett. 19", "Phys . Rev . Lett")]
    [InlineData(Journal, "2012 PHYS REV LETT 19", "PHYS REV LETT")]
    [InlineData(Journal, "1998, MNRAS, 300", "MNRAS")]
    [InlineData(Journal, "Astronomy & Astrophysics 3", "Astronomy & Astrophysics")]
    [InlineData(
        Journal,
        "Kolner Zeitschrift fur Soziologie und Sozialpsychologie",
        "Kolner Zeitschrift fur Soziologie und Sozialpsychologie"
    )]
    [InlineData(Journal, "Вопросы философии. 1990", "Вопросы философии")]
    [InlineData(Publisher, "Oxford University Press, 1990", "Oxford University Press")]
    [InlineData(Place, "Frankfurt am Main: Suhrkamp", "Frankfurt am Main")]
    [InlineData(Place, "The theory of everything", "")]
    [InlineData(State, "Hillsdale, NJ", "NJ")]
    [InlineData(Institute, "Report, CERN", "CERN")]
    [InlineData(Collaboration, "Pierre Auger Collaboration", "Pierre Auger")]
    [InlineData(FamilyName, "Zhang X", "Zhang")]
    [InlineData(GivenName, "Margaret W.", "Margaret")]
    [InlineData(StopWord, "Kritik der Vernunft", "der")]
    public void Marks_the_words_of_entries(DictionaryKind kind, string text, string marked) =>
        Assert.Equal(marked, Marked(BuiltIn.Lexicon, kind, text));

    [Theory]
    [InlineData("Sept", 9)]
    [InlineData("MÄRZ", 3)]
    [InlineData("fevereiro", 2)]
    [InlineData("октября", 10)]
    [InlineData("listopad", null)]
    [InlineData("Spring", null)]
    public void Numbers_months_unless_languages_disagree(string word, int? month) =>
        Assert.Equal(month, BuiltIn.Lexicon.Month(word));

    [Theory]
    [InlineData(Journal, 15_000)]
    [InlineData(Institute, 20_000)]
    [InlineData(Place, 20_000)]
    [InlineData(GivenName, 15_000)]
    [InlineData(FamilyName, 15_000)]
    [InlineData(Publisher, 700)]
    public void The_database_and_the_table_hold_the_same_entries(DictionaryKind kind, int least)
    {
        var entries = BuiltIn.Search(kind).All;
        Assert.True(entries.Count >= least);
        Assert.All(entries, entry =>
            Assert.NotEqual(0, BuiltInDictionaries.Table[Phrases.Key(entry.Text)] & (1 << (int)kind))
        );
    }

    [Fact]
    public void Finds_near_matches_nearest_first()
    {
        var found = BuiltIn.Search(Journal).Near("Nuclear Fysics B", 0.75).ToList();
        Assert.Equal("Nuclear Physics B", found[0].Text);
        Assert.Equal(1 - (2 / 17.0), found[0].Similarity!.Value, 9);
        Assert.Contains(found, entry => entry.Text == "Nuclear Physics A");
    }

    internal static string Marked(Lexicon lexicon, DictionaryKind kind, string text)
    {
        var tokens = Tokenizer.Split(text);
        var matches = new DictionaryMatch[tokens.Length];
        lexicon.Match(tokens, matches);
        return string.Join(
            ' ',
            tokens.Where((_, i) => matches[i].Has(kind)).Select(token => token.In(text).ToString())
        );
    }
}
