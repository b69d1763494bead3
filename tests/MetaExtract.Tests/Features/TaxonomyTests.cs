using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Features;

public class TaxonomyTests
{
    [Theory]
    [InlineData("Smith, J. & Jones", "pname comma initial fullstop ampersand pname")]
    [InlineData("Aliasing: “an overview”", "startcap fullcolon quote otherwords otherwords quote")]
    [InlineData("(1992a) 1992 (12)", "parentheses pardate parentheses purenumber parentheses purenumber parentheses")]
    [InlineData(
        "Vol. 3, pp. 12–19",
        "volumelike fullstop purenumber comma pagelike fullstop purenumber hyphen purenumber"
    )]
    [InlineData("Proc. 5th SIGPLAN Workshop", "booklike fullstop containsnumber acronym booklike")]
    [InlineData("PhD thesis, Stanford University", "degreelike degreelike comma institutename institutename")]
    [InlineData("New York, NY, September", "statename statename comma statename comma datelike")]
    [InlineData("Physical Review Letters", "journallike journallike journallike")]
    [InlineData("https://example.org/a / 東京", "websitelike otherwords otherwords")]
    [InlineData("É E\u0301 ´E Universität Universita\u0308t", "initial initial initial institutename institutename")]
    public void Tokens_get_their_symbols(string text, string symbols) =>
        Assert.Equal(symbols.Split(' '), Taxonomy.Classify(TokenSequence.FromText(text)).Select(token => token.Symbol));

    [Fact]
    public void Tokens_that_someone_else_cut_get_symbols_too() =>
        Assert.Equal(
            ["initial", "containsnumber", "pardate", "otherwords"],
            Taxonomy.Classify(TokenSequence.FromTokens(["A.", "TR-125", "(1992).", ""])).Select(token => token.Symbol)
        );

    [Fact]
    public void The_symbols_are_the_papers()
    {
        const string Symbols = """
            pname comma fullstop initial startcap hyphen containsnumber purenumber statename institutename degreelike
            quote journallike volumelike datelike pagelike pardate fullcolon acronym parentheses websitelike ampersand
            booklike otherwords
            """;

        Assert.Equal(Symbols.ReplaceLineEndings(" ").Split(' '), Taxonomy.Symbols);
    }
}
