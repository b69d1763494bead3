using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>
/// Decides where the family name starts, in a name that has the given names first. It is the last word with its
/// particles, unless the page gives a sign of a longer one.
/// </summary>
internal sealed class FamilyNameStart(HeaderLine[] pages)
{
    private static readonly WordSet HispanicPlaces = new(string.Join(' ', HeaderWords.HispanicPlaces));

    /// <summary>The words of the lines in which the paper may cite itself.</summary>
    private readonly string citingText = Spaced(
        pages
            .Where(line => line.Label is not (HeaderLabels.Author or HeaderLabels.Body))
            .SelectMany(line => line.Profile.Tokens)
    );

    private readonly bool hasHispanicAddress = pages.Any(line =>
        line.Label == HeaderLabels.Affiliation && line.Profile.Words.Any(IsHispanicPlace)
    );

    /// <summary>The index of the family name's first word.</summary>
    /// <param name="proposed">Where the model starts it.</param>
    public int In(List<BylineWord> words, int proposed)
    {
        var start = words.Count - 1;
        if (IsMarkedByCapitals(words))
        {
            start = words.FindLastIndex(word => !word.IsInCapitals) + 1;
        }
        else if (HasTwoFamilyNames(words, isProposed: proposed < start))
        {
            start--;
        }

        // The first word is always a given name.
        while (start > 1 && JoinsFamilyName(words[start - 1], words[start], isProposed: proposed < start))
        {
            start--;
        }

        return start;
    }

    /// <summary>"Jean LE GALL".</summary>
    private static bool IsMarkedByCapitals(List<BylineWord> words) =>
        words[^1].IsInCapitals && words.Exists(word => word.HasLowerCase);

    /// <summary>"van" always does. "Van" may be a given name, so it needs the model's support.</summary>
    private static bool JoinsFamilyName(BylineWord word, BylineWord next, bool isProposed) =>
        word.IsLowerCaseParticle || (word.IsParticle && isProposed) || word.LinksFamilyNames || next.LinksFamilyNames;

    /// <summary>Only its umlaut tells the German "Universität" from the Catalan "Universitat".</summary>
    private static bool IsHispanicPlace(HeaderToken word) =>
        HispanicPlaces.Has(word.Token) && !word.Text.AsSpan().ContainsAny("äÄ¨\u0308");

    private static bool HasHispanicEnding(BylineWord word) =>
        HeaderWords.HispanicEndings.Any(ending => word.First.Folded.EndsWith(ending, StringComparison.Ordinal));

    private static bool IsOnlyFamilyName(BylineWord word) =>
        word.First.Match.Has(DictionaryKind.FamilyName) && !word.First.IsGivenName;

    /// <summary>"José Luis Navarro Ortega": few people have three given names.</summary>
    private static bool HasFourNames(List<BylineWord> words) => words is [_, { IsInitials: false }, _, _, ..];

    /// <summary>The folded words with a space before and after each, so that a search finds whole words.</summary>
    private static string Spaced(IEnumerable<HeaderToken> tokens) =>
        $" {string.Join(' ', tokens.Where(token => token.IsLetters).Select(token => token.Folded))} ";

    private static string Spaced(List<BylineWord> words) => Spaced(BylineWord.TokensOf(words));

    private static char Initial(BylineWord word) => word.First.Folded[0];

    private bool HasTwoFamilyNames(List<BylineWord> words, bool isProposed)
    {
        if (words is not [_, .., { IsInitials: false, IsParticle: false } middle, var last])
        {
            return false;
        }

        var mayBeFamilyName = isProposed || IsOnlyFamilyName(middle) || HasFourNames(words);
        var isHispanic = hasHispanicAddress || HasHispanicEnding(middle) || HasHispanicEnding(last);
        return IsCitedByBothNames(words) || (mayBeFamilyName && isHispanic && !IsCitedByLastName(words));
    }

    /// <summary>"Diana Rios Rodriguez" is cited as "Rios Rodriguez D" or as "Rios Rodriguez et al".</summary>
    private bool IsCitedByBothNames(List<BylineWord> words)
    {
        var both = Spaced(words[^2..]);
        var isCitedInFull = Cites(Spaced(words[^3..]));
        return Cites($"{both}{Initial(words[0])} ")
            || (!isCitedInFull && HeaderWords.EtAl.Any(others => Cites($"{both}{others} ")));
    }

    /// <summary>"Diana Rios Rodriguez" is cited as "Rodriguez DR".</summary>
    private bool IsCitedByLastName(List<BylineWord> words) =>
        Cites($"{Spaced(words[^1..])}{Initial(words[0])}{Initial(words[^2])} ");

    private bool Cites(string text) => citingText.Contains(text, StringComparison.Ordinal);
}
