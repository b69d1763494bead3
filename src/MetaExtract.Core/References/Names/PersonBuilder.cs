using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Makes a person from the words of a family name and those of given names.</summary>
internal sealed class PersonBuilder(NameList list)
{
    public static readonly WordSet Generations = Vocabulary.All.Words(WordList.Generation);

    /// <summary>Particles and suffixes may lie in either run of words: "van Dam, J." or "Dam, J. van".</summary>
    public Contributor Person(Range familyWords, Range givenWords)
    {
        var (family, familyEnd) = (familyWords.Start.Value, familyWords.End.Value);
        var (given, givenEnd) = (givenWords.Start.Value, givenWords.End.Value);
        var suffix = Peel(family + 1, ref familyEnd, NameKind.Suffix) ?? Peel(given, ref givenEnd, NameKind.Suffix);
        if (suffix is null && FamilyEndsInGeneration(family, familyEnd))
        {
            suffix = Join(familyEnd - 1, familyEnd);
            familyEnd--;
        }

        var name = family;
        while (name < familyEnd - 1 && list.Kind(name) == NameKind.Particle)
        {
            name++;
        }

        var particle = name > family ? Join(family, name) : Peel(given + 1, ref givenEnd, NameKind.Particle);
        return new Contributor
        {
            Family = Join(name, familyEnd),
            Given = given < givenEnd ? Join(given, givenEnd) : null,
            Particle = particle,
            Suffix = suffix,
        };
    }

    /// <summary>The words as printed. A last full stop is kept only where it shortens the word.</summary>
    public string Join(int first, int end)
    {
        var words = list.Slice(first, end);
        var keepsStop = IsShortened(end - 1) && !StopEndsList(first, end);
        return (keepsStop ? words : words.TrimEnd('.')).ToString().Replace("- ", "-");
    }

    /// <summary>"SOUZA JÚNIOR, José".</summary>
    private bool FamilyEndsInGeneration(int family, int familyEnd) =>
        familyEnd > family + 1 && Generations.Has(list.Bare(familyEnd - 1));

    /// <summary>Takes the words of one kind off the end of a run.</summary>
    private string? Peel(int first, ref int end, NameKind kind)
    {
        var whole = end;
        while (end > first && list.Kind(end - 1) == kind)
        {
            end--;
        }

        return end < whole ? Join(end, whole) : null;
    }

    /// <summary>"J.", "v." and "Jr.", but not "III.".</summary>
    private bool IsShortened(int w) =>
        list.Kind(w) == NameKind.Initials
        || list.Word(w) is "v."
        || (list.Kind(w) == NameKind.Suffix && list.Word(w).Contains('r'));

    /// <summary>The only stop of "Smith JA, Jones B." closes the list. That of "Smith, J." shortens a name.</summary>
    private bool StopEndsList(int first, int end)
    {
        var last = list.Words[end - 1];
        var areSeveralInitials = list.IsCapitals(end - 1) && last.End - last.Start > 2;
        return last.End == list.Text.Length
            && list.Kind(first) != NameKind.Name
            && !list.Text.AsSpan(0, last.End - 1).Contains('.')
            && (last.Before == NameBreak.Space || areSeveralInitials);
    }
}
