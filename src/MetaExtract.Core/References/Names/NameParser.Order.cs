using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.References;

// French and Chinese lists put the family name first with no comma: "Judt Tony", "Wang Yi". A list keeps to one order, so all its names vote.
internal sealed partial class NameParser
{
    /// <summary>Common Chinese and Korean family names that are seldom given names.</summary>
    private static readonly WordSet EastAsianFamilies = new(
        """
        wang li zhang liu chen yang huang zhao wu zhou xu sun zhu hu guo gao luo zheng liang xie tang deng cao zeng tian pan cai jiang du cheng su lu ding shen cui park choi
        """
    );

    private bool? familyComesFirst;

    private bool FamilyComesFirst =>
        familyComesFirst ??= parts.TrueForAll(IsOnlyNames) && parts.Sum(VoteForFamilyFirst) >= 2 + (parts.Count / 2);

    /// <summary>Two names or three, and perhaps one initial. Particles and bare initials tell the order by themselves.</summary>
    private bool IsOnlyNames(Part part)
    {
        var end = EndOfNames(part);
        var isPlain = end - part.First is 2 or 3 && (end == part.End || (end + 1 == part.End && Word(end) is [_, '.']));
        for (var w = part.First; isPlain && w < end; w++)
        {
            isPlain =
                words[w].Kind == NameKind.Name && !Particles.Has(Word(w)) && (IsCapitals(part.First) || !IsCapitals(w));
        }

        return isPlain;
    }

    /// <summary>Where the initials or suffixes that end a part begin.</summary>
    private int EndOfNames(Part part)
    {
        var end = part.End;
        while (end > part.First && words[end - 1].Kind != NameKind.Name)
        {
            end--;
        }

        return end;
    }

    private int VoteForFamilyFirst(Part part)
    {
        var (first, last) = (part.First, EndOfNames(part) - 1);
        var (startsAsian, endsAsian) = (
            EastAsianFamilies.Has(Word(first)),
            EastAsianFamilies.Has(Word(last).TrimEnd('.'))
        );
        return IsCapitals(first) && !IsCapitals(last) ? 3
            : startsAsian != endsAsian ? (startsAsian ? 2 : -2)
            : (
                IsGivenName(last) ? (IsIn(DictionaryKind.FamilyName, last) ? 1 : 2)
                : IsIn(DictionaryKind.FamilyName, last) ? -2
                : 0
            )
                + (
                    IsGivenName(first) ? (IsIn(DictionaryKind.FamilyName, first) ? -1 : -2)
                    : IsIn(DictionaryKind.FamilyName, first) ? 1
                    : 0
                );
    }

    /// <summary>Of a name like "Jean-Claude" the last half tells.</summary>
    private bool IsGivenName(int word) =>
        Word(word).TrimEnd('.') is var name
        && DictionaryStore.Lexicon.Contains(DictionaryKind.GivenName, name[(name.LastIndexOf('-') + 1)..]);

    /// <summary>The given names are the last name and those before it that the dictionary knows only as such.</summary>
    private Contributor FamilyFirst(Part part)
    {
        var given = EndOfNames(part) - 1;
        while (given > part.First + 1 && IsGivenName(given - 1) && !IsIn(DictionaryKind.FamilyName, given - 1))
        {
            given--;
        }

        return Person(part.First, given, given, part.End);
    }
}
