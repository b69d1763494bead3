namespace MetaExtract.Headers;

/// <summary>A word of a person's name, which may be several tokens: "J.-P.", "O'Neil".</summary>
internal sealed record BylineWord(HeaderToken[] Tokens)
{
    public HeaderToken First => Tokens[0];

    public bool IsInitials => Tokens.All(token => !token.IsLetters || token.Text.Length == 1);

    public bool HasLowerCase => Tokens.Any(token => token.HasLowerCase);

    public bool IsInCapitals => !IsInitials && !HasLowerCase;

    /// <summary>"van", "De".</summary>
    public bool IsParticle => Tokens is [{ Class: WordClass.Particle }];

    public bool IsLowerCaseParticle => IsParticle && First.IsLowerCase;

    /// <summary>The "y" of "Ortega y Gasset".</summary>
    public bool LinksFamilyNames => Tokens is [var only] && HeaderWords.FamilyNameLinks.Contains(only.Text);

    public static List<BylineWord> Split(HeaderToken[] tokens) =>
        [
            .. tokens
                .SplitWhere(AreApart)
                .Where(word => word.Any(token => token.IsLetters))
                .Select(word => new BylineWord(word)),
        ];

    public static HeaderToken[] TokensOf(IEnumerable<BylineWord> words) => [.. words.SelectMany(word => word.Tokens)];

    private static bool AreApart(HeaderToken before, HeaderToken token) =>
        token.IsLetters && before.Folded is not ("-" or "'") && (token.FollowsSpace || before.Text == ".");
}
