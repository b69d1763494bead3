using MetaExtract.Formats;
using MetaExtract.References;
using static MetaExtract.Tests.Formats.Works;

namespace MetaExtract.Tests.Formats;

public class CitationKeysTests
{
    [Theory]
    [InlineData("Shannon", 1948, "A mathematical theory of communication", "^Shannon1948MathematicalTheory$")]
    [InlineData("Gödel", 1931, "Über formal unentscheidbare Sätze", "^Godel1931UberFormal$")]
    [InlineData("O'Brien", null, "{DNA}, and 100%", "^OBrienDNA100$")]
    [InlineData("An", 2001, "The end", "^An2001End$")]
    [InlineData("Aad", 2012, null, "^Aad2012_[0-9a-f]{6}$")]
    [InlineData("王", 2020, "中文标题", "^Ref2020_[0-9a-f]{6}$")]
    public void A_key_is_made_of_name_year_and_title(string family, int? year, string? title, string pattern)
    {
        var reference = Chapter with { Authors = [Person(family)], Year = year, Title = title };
        Assert.Matches(pattern, new CitationKeys().Next(reference));
    }

    [Fact]
    public void A_key_does_not_depend_on_the_other_references()
    {
        var untitled = Article with { Title = null };
        Reference[] references = [Article, Chapter, untitled, untitled with { Pages = "7" }, new("one"), new("two")];
        var backwards = Enumerable.Reverse(references).Select(new CitationKeys().Next);
        Assert.Equal(references.Select(new CitationKeys().Next), backwards.Reverse());
    }

    [Fact]
    public void Repeats_are_numbered()
    {
        Reference[] references = [Chapter, Chapter with { Title = "RIVERS" }];
        var keys = references.Select(new CitationKeys().Next);
        Assert.Equal(["GarciaMarquez1985Rivers", "GarciaMarquez1985RIVERS-2"], keys);
    }

    [Theory]
    [InlineData("a b", "a b")]
    [InlineData("a A a", "a A-2 a-3")]
    [InlineData("a-2 a a", "a-2 a a-3")]
    [InlineData("a a a-2", "a a-2 a-2-2")]
    public void An_imported_key_is_kept_while_it_is_unique(string imported, string expected)
    {
        var references = imported.Split(' ').Select(key => Chapter with { Key = key });
        Assert.Equal(expected.Split(' '), references.Select(new CitationKeys().Next));
    }

    [Theory]
    [InlineData(1000, 1)]
    [InlineData(1000, 300)]
    [InlineData(10, 300)]
    public void Keys_are_unique_also_when_the_memory_for_them_is_full(int capacity, int works)
    {
        var keys = new CitationKeys(capacity);
        var made = Enumerable.Range(0, 20_000).Select(i => keys.Next(Chapter with { Title = $"Rivers-{i % works}" }));
        Assert.Equal(20_000, made.Distinct(StringComparer.OrdinalIgnoreCase).Count());
    }
}
