using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>A Vietnamese name is written whole, with the family name first: "Trần Minh Châu".</summary>
internal static class VietnameseNames
{
    private const int MostWords = 5;

    private static readonly WordSet Families = Vocabulary.All.Words(WordList.VietnameseFamilyName);

    /// <summary>The usual middle names of women and of men.</summary>
    private static readonly WordSet MiddleNames = new("Thị Văn");

    public static bool IsWhole(NameList list, int index)
    {
        var part = list.Parts[index];
        var mayBeOne =
            part is { HasOnlyNames: true, Length: > 1 and <= MostWords }
            && list.Kind(part.First) == NameKind.Name
            && Families.Has(list.Word(part.First))
            && !(index + 1 < list.Parts.Length && list.Parts[index + 1].Form == NameForm.Initials);
        return mayBeOne && (HasVietnameseLetter(list.Text) || IsVietnameseWithoutAccents(list, part));
    }

    /// <summary>"Le Van Hung" and "Pham Quoc Bao", but neither "Le Roy Ladurie" nor "Mai Anh Tran".</summary>
    private static bool IsVietnameseWithoutAccents(NameList list, NamePart part) =>
        part.Length > 2
        && !Families.Has(list.Bare(part.Last))
        && (
            MiddleNames.Has(list.Word(part.First + 1))
            || !(list.IsKnownParticle(part.First) || list.IsKnownGivenName(part.First))
        );

    /// <summary>The letters with a horn, and those with two accents, a hook or a dot below.</summary>
    private static bool HasVietnameseLetter(ReadOnlySpan<char> text) =>
        text.ContainsAny("ơưƠƯ") || text.ContainsAnyInRange('Ạ', 'ỹ');
}
