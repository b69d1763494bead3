using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.References;

/// <summary>Tells the kind of one word of a name from its spelling alone.</summary>
internal static class NameKinds
{
    /// <summary>Few people have more initials: "J-PMAC".</summary>
    private const int MostInitials = 5;

    /// <summary>More capitals in a row are a name: "SMITH".</summary>
    private const int MostInitialsInARow = 4;

    /// <summary>The small letters among initials are those of a particle: "JvdB".</summary>
    private const int MostSmallInitials = 2;

    private static readonly WordSet Suffixes = Vocabulary.All.Words(WordList.NameSuffix);
    private static readonly WordSet LongInitials = Vocabulary.All.Words(WordList.LongInitial);

    public static NameKind Of(ReadOnlySpan<char> word)
    {
        var spelling = Spelling.Of(word);
        return spelling switch
        {
            _ when IsInitialWithParticle(word) => NameKind.Initials,
            _ when IsSuffix(word) && !MayBeInitials(word) => NameKind.Suffix,
            { Capitals: 0 } => OfLowerCase(word, spelling),
            { LongestRun: 1 } => NameKind.Initials,
            { SmallLetters: 0 } => AreFewCapitals(spelling) ? NameKind.Capitals : NameKind.Name,
            _ when IsLongInitial(word) || AreInitialsAroundParticle(word, spelling) => NameKind.Initials,
            _ => NameKind.Name,
        };
    }

    /// <summary>A word in a script that has no capitals is a name.</summary>
    private static NameKind OfLowerCase(ReadOnlySpan<char> word, Spelling spelling)
    {
        if (!char.IsLower(word[0]) && word[0] is not ('\'' or '’'))
        {
            return NameKind.Name;
        }

        return IsSmallInitial(word, spelling) ? NameKind.Initials : NameKind.Particle;
    }

    /// <summary>Medline writes "Tânia de Souza Reis" as "Reis Tde S". After a vowel it is a name: "Ida".</summary>
    private static bool IsInitialWithParticle(ReadOnlySpan<char> word) =>
        word is [>= 'A' and <= 'Z' and not ('A' or 'E' or 'I' or 'O' or 'U'), .. var particle]
        && particle is "de" or "da" or "do" or "dos" or "das";

    /// <summary>"Jr." or "III".</summary>
    private static bool IsSuffix(ReadOnlySpan<char> word) => Suffixes.Has(word.TrimEnd('.'));

    /// <summary>"Smith JR" is more often J. R. Smith than Smith junior.</summary>
    private static bool MayBeInitials(ReadOnlySpan<char> word) => word is "JR" or "SR" or "IV" or "SR.";

    /// <summary>The slip in "Smith, j.". But "y", "e" and "i" join names, and "v." is "von".</summary>
    private static bool IsSmallInitial(ReadOnlySpan<char> word, Spelling spelling) =>
        spelling.Letters == 1 && char.IsLetter(word[0]) && word is not ("y" or "e" or "i" or "v.");

    /// <summary>"JA" or "LEE", which <see cref="CapitalWords"/> tells apart.</summary>
    private static bool AreFewCapitals(Spelling spelling) =>
        spelling is { LongestRun: <= MostInitialsInARow, Letters: <= MostInitials };

    /// <summary>The "Yu." of "Yu. A. Ivanov".</summary>
    private static bool IsLongInitial(ReadOnlySpan<char> word) =>
        word is [.. var letters, '.'] && LongInitials.Has(letters);

    /// <summary>The "JvdB" of "Smit JvdB".</summary>
    private static bool AreInitialsAroundParticle(ReadOnlySpan<char> word, Spelling spelling) =>
        spelling is { Letters: <= MostInitials, Capitals: >= 2, SmallLetters: <= MostSmallInitials }
        && char.IsUpper(word[0])
        && char.IsUpper(word.TrimEnd('.')[^1]);

    /// <param name="LongestRun">The most letters in a row. An apostrophe counts as two, so "O'B" is no initial.</param>
    private readonly record struct Spelling(int Letters, int Capitals, int LongestRun)
    {
        public int SmallLetters => Letters - Capitals;

        public static Spelling Of(ReadOnlySpan<char> word)
        {
            var (letters, capitals, run, longestRun) = (0, 0, 0, 0);
            foreach (var c in word)
            {
                letters += char.IsLetter(c) ? 1 : 0;
                capitals += char.IsUpper(c) ? 1 : 0;
                run = c switch
                {
                    '\'' or '’' => run + 2,
                    _ => char.IsLetter(c) ? run + 1 : 0,
                };
                longestRun = Math.Max(longestRun, run);
            }

            return new(letters, capitals, longestRun);
        }
    }
}
