using MetaExtract.References;
using MetaExtract.Text;

namespace MetaExtract.Linking;

/// <summary>The name that heads a reference.</summary>
/// <param name="Family">The last word of the family name, or the letters of an organisation's name.</param>
/// <param name="Words">All the words of the name, since styles disagree on which of them are the family's.</param>
internal sealed record FirstAuthor(string Family, string[] Words, bool IsPerson)
{
    private const int LongestName = 200;

    public static FirstAuthor? From(Contributor author)
    {
        var family = Normal(author.Organization ?? author.Family);
        return family.Length == 0
            ? null
            : new(
                author.Organization is null && family[^1].Length > 1 ? family[^1] : string.Concat(family),
                [.. family, .. Normal(author.Given), string.Concat(family)],
                author.Organization is null
            );
    }

    /// <summary>An organisation is cited under many names, so one that differs from a person says nothing.</summary>
    public static Likeness Compare(FirstAuthor? first, FirstAuthor? second) =>
        first is null || second is null ? Likeness.Unknown
        : first.IsNamedIn(second) || second.IsNamedIn(first) ? Likeness.Same
        : first.IsPerson == second.IsPerson ? Likeness.Different
        : Likeness.Unknown;

    /// <summary>Müller is also written Mueller.</summary>
    private static string[] Normal(string? name) =>
        Array.ConvertAll(Wording.Words(name?[..Math.Min(name.Length, LongestName)]), word =>
            word.Replace("ae", "a", StringComparison.Ordinal)
                .Replace("oe", "o", StringComparison.Ordinal)
                .Replace("ue", "u", StringComparison.Ordinal)
        );

    private bool IsNamedIn(FirstAuthor other) =>
        other.Words.Contains(Family) || (Family.Length > 5 && EditDistance.IsSimilar(Family, other.Family, 0.83));
}
