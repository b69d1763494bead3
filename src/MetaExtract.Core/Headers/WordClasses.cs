using MetaExtract.Text;

namespace MetaExtract.Headers;

internal enum WordClass
{
    None,
    Institution,
    Department,
    Street,
    Country,
    And,
    Particle,
    Degree,
    Suffix,
    Group,
    Thesis,
    Rights,
    Serial,

    /// <summary>The words with which an abstract speaks of its own paper.</summary>
    Claim,
}

/// <summary>Groups the telling words of a header across languages.</summary>
internal static class WordClasses
{
    private const int ShortestStem = 4;

    /// <summary>An entry that ends in * is a stem.</summary>
    private static readonly Dictionary<string, WordClass> Known = new (WordClass Class, string[] Words)[]
    {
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
    }
        .SelectMany(row => row.Words.Select(word => KeyValuePair.Create(Folding.Fold(word), row.Class)))
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    private static readonly Dictionary<string, WordClass>.AlternateLookup<ReadOnlySpan<char>> Stems = Known
        .Where(entry => entry.Key.EndsWith('*'))
        .ToDictionary(entry => entry.Key[..^1], entry => entry.Value)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public static WordClass Of(Word word)
    {
        var found = Known.GetValueOrDefault(word.Folded);
        for (var length = ShortestStem; found == WordClass.None && length <= Math.Min(word.Folded.Length, 12); length++)
        {
            Stems.TryGetValue(word.Folded.AsSpan(0, length), out found);
        }

        // Without its accent the French for a thesis is an English word.
        found = HeaderWords.FalseFriends.Contains(word.Text) ? WordClass.None : found;

        // Chinese and Japanese names of universities and institutes end in these.
        return word.Token.Kind == TokenKind.Ideographs && HeaderWords.InstitutionIdeographs.Any(word.Text.Contains)
            ? WordClass.Institution
            : found;
    }
}
