using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Linking;

/// <summary>The name that heads a reference.</summary>
/// <param name="Family">The last word of the family name, or the letters of an organisation's name.</param>
/// <param name="Words">All the words of the name, since styles disagree on which of them are the family's.</param>
internal sealed record FirstAuthor(string Family, string[] Words, bool IsPerson)
{
    private const int LongestName = 200;

    /// <summary>In a shorter name, one other letter makes another name.</summary>
    private const int ShortestWithSlip = 6;

    /// <summary>Allows one slip in six letters.</summary>
    private const double LeastSimilarity = 0.83;

    public static FirstAuthor? From(Contributor author)
    {
        var family = Normal(author.Organization ?? author.Family);
        if (family.Length == 0)
        {
            return null;
        }

        var isPerson = author.Organization is null;
        var whole = string.Concat(family);
        var key = isPerson && family[^1].Length > 1 ? family[^1] : whole;
        return new(key, [.. family, .. Normal(author.Given), whole], isPerson);
    }

    /// <summary>An organisation is cited under many names, so one that differs from a person says nothing.</summary>
    public static Likeness Compare(FirstAuthor? first, FirstAuthor? second) =>
        first is null || second is null ? Likeness.Unknown
        : first.IsNamedIn(second) || second.IsNamedIn(first) ? Likeness.Same
        : first.IsPerson == second.IsPerson ? Likeness.Different
        : Likeness.Unknown;

    private static string[] Normal(string? name) =>
        Array.ConvertAll(Wording.Words(name?[..Math.Min(name.Length, LongestName)]), WithoutUmlauts);

    /// <summary>Müller is also written Mueller.</summary>
    private static string WithoutUmlauts(string word) => word.Replace("ae", "a").Replace("oe", "o").Replace("ue", "u");

    private bool IsNamedIn(FirstAuthor other) =>
        other.Words.Contains(Family)
        || (Family.Length >= ShortestWithSlip && EditDistance.IsSimilar(Family, other.Family, LeastSimilarity));
}
