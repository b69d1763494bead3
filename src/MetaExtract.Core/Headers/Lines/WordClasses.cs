using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>A meaning that words of many languages share. The saved models know these names.</summary>
internal enum WordClass
{
    None,
    Institution,
    Department,
    Street,
    Country,
    And,

    /// <summary>"van", "de".</summary>
    Particle,

    /// <summary>"PhD", "Prof".</summary>
    Degree,

    /// <summary>"Jr".</summary>
    Suffix,

    /// <summary>"Collaboration", "Consortium".</summary>
    Group,
    Thesis,

    /// <summary>"Copyright", "licence".</summary>
    Rights,

    /// <summary>"Journal", "volume".</summary>
    Serial,

    /// <summary>The words with which an abstract speaks of its own paper: "we", "propose".</summary>
    Claim,
}

/// <summary>Gives a word its class, so that a model trained on English reads other languages too.</summary>
internal static class WordClasses
{
    private const int ShortestStem = 4;
    private const int LongestStem = 12;

    private static readonly (WordClass Class, string[] Words)[] WordsByClass =
    [
        (WordClass.Institution, HeaderWords.InstitutionWords),
        (WordClass.Department, HeaderWords.DepartmentWords),
        (WordClass.Street, HeaderWords.StreetWords),
        (WordClass.Country, HeaderWords.CountryWords),
        (WordClass.And, HeaderWords.AndWords),
        (WordClass.Particle, HeaderWords.ParticleWords),
        (WordClass.Degree, HeaderWords.DegreeWords),
        (WordClass.Suffix, HeaderWords.SuffixWords),
        (WordClass.Group, HeaderWords.GroupWords),
        (WordClass.Thesis, HeaderWords.ThesisWords),
        (WordClass.Rights, HeaderWords.RightsWords),
        (WordClass.Serial, HeaderWords.SerialWords),
        (WordClass.Claim, HeaderWords.ClaimWords),
    ];

    /// <summary>A word that is in two lists has the class of the first.</summary>
    private static readonly Dictionary<string, WordClass> Known = WordsByClass
        .SelectMany(row => row.Words.Select(word => KeyValuePair.Create(Folding.Fold(word), row.Class)))
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    /// <summary>The entries that end in *, such as "universit*".</summary>
    private static readonly Dictionary<string, WordClass>.AlternateLookup<ReadOnlySpan<char>> Stems = Known
        .Where(entry => entry.Key.EndsWith('*'))
        .ToDictionary(entry => entry.Key[..^1], entry => entry.Value)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public static WordClass Of(HeaderToken token)
    {
        if (token.IsIdeographs && HeaderWords.InstitutionIdeographs.Any(token.Text.Contains))
        {
            return WordClass.Institution;
        }

        var found = Known.TryGetValue(token.Folded, out var whole) ? whole : OfStem(token.Folded);
        return found != WordClass.None && HeaderWords.FalseFriends.Contains(token.Text) ? WordClass.None : found;
    }

    private static WordClass OfStem(string word)
    {
        for (var length = ShortestStem; length <= Math.Min(word.Length, LongestStem); length++)
        {
            if (Stems.TryGetValue(word.AsSpan(0, length), out var found))
            {
                return found;
            }
        }

        return WordClass.None;
    }
}
