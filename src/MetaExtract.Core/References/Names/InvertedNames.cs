namespace MetaExtract.References;

/// <summary>Tells whether a comma lies inside one name, as in "Kuhn, Thomas", or between two people.</summary>
internal sealed class InvertedNames(NameList list)
{
    /// <summary>Stands for what follows the last part.</summary>
    private static NamePart EndOfList => new(0, 0, NameForm.Names, NameBreak.Semicolon);

    /// <summary>Whether one part is a family name, and a later one holds its given names.</summary>
    public bool AreOneName(int familyIndex, int givenIndex)
    {
        if (givenIndex >= list.Parts.Length || !list.Parts[familyIndex].HasOnlyNames)
        {
            return false;
        }

        var (family, given) = (list.Parts[familyIndex], list.Parts[givenIndex]);
        if (given.Form == NameForm.Initials)
        {
            return given.Before != NameBreak.And;
        }

        var next = givenIndex + 1 < list.Parts.Length ? list.Parts[givenIndex + 1] : EndOfList;
        var isAnotherPerson =
            given.Before != NameBreak.Comma
            || IsWholeNameInIdeographs(family)
            || IsFamilyOfNext(given, next)
            || IsFamilyWithBareInitials(given);
        if (isAnotherPerson)
        {
            return false;
        }

        return family.Form == NameForm.OneName
            ? !IsListOfFamilyNames(given)
            : IsCompoundFamilyName(family, given, next);
    }

    /// <summary>"王小明, 李四".</summary>
    private bool IsWholeNameInIdeographs(NamePart part) => list.IsIdeographs(part.First);

    /// <summary>The "Jones" of "Aristotle, Jones, K.".</summary>
    private static bool IsFamilyOfNext(NamePart part, NamePart next) =>
        next is { Form: NameForm.Initials, Before: NameBreak.Comma } && part.Form != NameForm.InitialsLast;

    /// <summary>The "Jones K" of "Suharto, Jones K", but not the "Thomas S" of "Kuhn, Thomas S".</summary>
    private bool IsFamilyWithBareInitials(NamePart part) =>
        part.Form == NameForm.InitialsLast
        && !list.Slice(part.First, part.End).Contains('.')
        && !list.IsKnownGivenName(part.First);

    /// <summary>"Marx, Engels and Kautsky" has no given names.</summary>
    private bool IsListOfFamilyNames(NamePart second) =>
        second.Form == NameForm.OneName
        && !list.IsKnownGivenName(second.First)
        && list.Parts.Length % 2 == 1
        && list.Parts.Length < NameList.MostPartsSeen
        && list.AllParts(part => part.Form == NameForm.OneName);

    /// <summary>Whether several names before a comma are one family name, and not a whole person.</summary>
    private bool IsCompoundFamilyName(NamePart family, NamePart given, NamePart next) =>
        (IsNoWholeName(given) && !(given.Form == NameForm.OneName && StartsWithParticle(given)))
        || LiesBetweenSemicolons(family, next)
        || HasOnlyFamilyInCapitals(family, given)
        || StartsWithParticle(family)
        || DictionariesSayInverted(family, given);

    /// <summary>What follows the comma in "García Márquez, Gabriel" or "García Márquez, Gabriel J.".</summary>
    private static bool IsNoWholeName(NamePart given) => given.Form is NameForm.OneName or NameForm.InitialsLast;

    /// <summary>"Vargas Llosa, Jorge Mario; Paz, Octavio".</summary>
    private bool LiesBetweenSemicolons(NamePart family, NamePart next) =>
        family.Before == NameBreak.Semicolon && next.Before == NameBreak.Semicolon && list.Parts.Length > 2;

    /// <summary>"VARGAS LLOSA, Jorge Mario".</summary>
    private bool HasOnlyFamilyInCapitals(NamePart family, NamePart given) =>
        list.IsCapitals(family.First) && !list.IsCapitals(given.First) && given.Form != NameForm.InitialsFirst;

    /// <summary>"de Souza Lima". The "Ben" of "Ben Roe" is spelt like a particle too.</summary>
    private bool StartsWithParticle(NamePart part) =>
        part.Length > 1 && (list.Kind(part.First) == NameKind.Particle || list.IsKnownParticle(part.First));

    /// <summary>"Vargas Llosa, Jorge Mario".</summary>
    private bool DictionariesSayInverted(NamePart family, NamePart given) =>
        given.Form == NameForm.Names
        && !list.IsKnownGivenName(family.First)
        && list.IsKnownFamilyName(family.First)
        && list.IsKnownGivenName(given.First)
        && list.IsKnownGivenName(given.Last);
}
