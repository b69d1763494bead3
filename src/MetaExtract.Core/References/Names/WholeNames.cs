using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Finds the family name of a person who is written without a comma.</summary>
internal sealed class WholeNames(NameList list, PersonBuilder builder)
{
    /// <summary>How many parts at its start show whether a list spells out given names.</summary>
    private const int TellingParts = 3;

    /// <summary>A longer name in ideographs is mostly Japanese, with a family name of two characters.</summary>
    private const int LongestChineseName = 3;

    private static readonly WordSet TwoCharacterFamilyNames = Vocabulary.All.Words(WordList.TwoCharacterFamilyName);

    private readonly NameOrder order = new(list);

    public Contributor Read(NamePart part)
    {
        if (list.IsIdeographs(part.First))
        {
            return FromIdeographs(part);
        }

        if (order.FamilyComesFirst)
        {
            return FamilyFirst(part, order.StartOfGivenNames(part));
        }

        var last = LastBeforeSuffixes(part);
        return part.Form switch
        {
            NameForm.InitialsLast => FamilyFirst(part, StartOfInitials(part, last)),
            NameForm.InitialsFirst => FamilyLast(part, StartOfFamily(part.First, last)),
            NameForm.Names when StartsWithFamilyInCapitals(part, last) => FamilyFirst(part, EndOfCapitals(part, last)),
            NameForm.Names => FamilyLast(part, StartOfFamily(part.First, last)),
            _ => FamilyLast(part, HasGivenNameLikeParticle(part) ? last : part.First),
        };
    }

    private Contributor FamilyFirst(NamePart part, int given) => builder.Person(part.First..given, given..part.End);

    private Contributor FamilyLast(NamePart part, int family) => builder.Person(family..part.End, part.First..family);

    /// <summary>"DUPONT Marie".</summary>
    private bool StartsWithFamilyInCapitals(NamePart part, int last) =>
        list.IsCapitals(part.First) && !list.IsCapitals(last);

    /// <summary>The "Ben" of "Ben Shneiderman" could be a particle, but a person in a list has a given name.</summary>
    private bool HasGivenNameLikeParticle(NamePart part) => part.Length == 2 && list.Word(part.First) is "Ben" or "Al";

    private int LastBeforeSuffixes(NamePart part)
    {
        var last = part.Last;
        while (last > part.First && list.Kind(last) == NameKind.Suffix)
        {
            last--;
        }

        return last;
    }

    private int StartOfInitials(NamePart part, int last)
    {
        var w = part.First + 1;
        while (w < last && list.Kind(w) != NameKind.Initials)
        {
            w++;
        }

        return w;
    }

    private int EndOfCapitals(NamePart part, int last)
    {
        var w = part.First + 1;
        while (w < last && list.IsCapitals(w))
        {
            w++;
        }

        return w;
    }

    /// <summary>In natural order: after the initials, or at the first particle, or else at the last word.</summary>
    private int StartOfFamily(int first, int last)
    {
        var family = EndsInGeneration(first, last) ? last - 1 : last;
        for (var w = family - 1; w >= first; w--)
        {
            if (list.Kind(w) == NameKind.Initials)
            {
                return w + 1 < family && IsMiddleName(w + 1) ? w + 2 : w + 1;
            }

            if (w > first && w == family - 1 && BelongsToFamily(w, first))
            {
                family = w;
            }
        }

        return family;
    }

    /// <summary>"Paulo Lamy Filho".</summary>
    private bool EndsInGeneration(int first, int last) =>
        last > first + 1 && PersonBuilder.Generations.Has(list.Word(last));

    /// <summary>The "David" of "J. David Powell", but not the "Ciofi" of "C. Ciofi degli Atti".</summary>
    private bool IsMiddleName(int w) =>
        list.IsKnownGivenName(w)
        && !list.IsKnownParticle(w)
        && list.Kind(w + 1) == NameKind.Name
        && (SpellsOutGivenNames() || !list.IsKnownFamilyName(w));

    /// <summary>"Gene F. Franklin and J. David Powell".</summary>
    private bool SpellsOutGivenNames() =>
        Array.Exists(list.Parts[..Math.Min(TellingParts, list.Parts.Length)].ToArray(), StartsWithGivenName);

    private bool StartsWithGivenName(NamePart part) =>
        part.Length > 1 && list.Kind(part.First) == NameKind.Name && list.IsKnownGivenName(part.First);

    /// <summary>Whether the word right before a family name is part of it.</summary>
    private bool BelongsToFamily(int w, int first) =>
        IsParticle(w) || IsFirstOfTwoFamilyNames(w) || IsCapitalsAfterGivenName(w, first);

    /// <summary>The "van" of "Ludwig van Beethoven", and the "De" of "Robert De Niro".</summary>
    private bool IsParticle(int w) => list.Kind(w) == NameKind.Particle || list.IsKnownParticle(w);

    /// <summary>The "Ortega" of "José Ortega y Gasset".</summary>
    private bool IsFirstOfTwoFamilyNames(int w) => list.Word(w + 1) is "y" or "i";

    /// <summary>The "GARCÍA" of "Gabriel GARCÍA MÁRQUEZ".</summary>
    private bool IsCapitalsAfterGivenName(int w, int first) => list.IsCapitals(w) && !list.IsCapitals(first);

    /// <summary>The family name comes first. It has one character or two, unless a space shows its end.</summary>
    private Contributor FromIdeographs(NamePart part)
    {
        var printed = builder.Join(part.First, part.End);
        var name = printed.TrimEnd('等', '他');
        var length = name.IndexOf(' ') switch
        {
            > 0 and var space => space,
            _ => IsJapaneseName(name) || HasTwoCharacterFamilyName(name) ? 2 : 1,
        };
        return name.Length <= length
            ? new Contributor { Family = printed }
            : new Contributor { Family = name[..length], Given = name[length..].Trim() };
    }

    /// <summary>"山田太郎".</summary>
    private static bool IsJapaneseName(string name) => name.Length > LongestChineseName;

    /// <summary>"欧阳修".</summary>
    private static bool HasTwoCharacterFamilyName(string name) =>
        name.Length == LongestChineseName && TwoCharacterFamilyNames.Has(name.AsSpan(0, 2));
}
