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
    public void A_key_is_made_of_name_year_and_title(string family, int? year, string? title, string pattern) =>
        Assert.Matches(
            pattern,
            new CitationKeys().Next(
                new("x")
                {
                    Authors = [Person(family)],
                    Year = year,
                    Title = title,
                }
            )
        );

    [Fact]
    public void A_key_does_not_depend_on_the_other_references()
    {
        Reference[] references =
        [
            Article,
            Chapter,
            Article with
            {
                Title = null,
            },
            Article with
            {
                Title = null,
                Pages = "7",
            },
            new("one"),
            new("two"),
        ];
        Assert.Equal(
            references.Select(new CitationKeys().Next),
            Enumerable.Reverse(references).Select(new CitationKeys().Next).Reverse()
        );
    }

    [Fact]
    public void Repeats_are_numbered() =>
        Assert.Equal(
            ["GarciaMarquez1985Rivers", "GarciaMarquez1985RIVERS-2"],
            new[] { Chapter, Chapter with { Title = "RIVERS" } }.Select(new CitationKeys().Next)
        );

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
