namespace MetaExtract.References;

internal enum NameKind : byte
{
    Name,

    /// <summary><c>J.</c>, <c>J</c>, <c>J.-P.</c>, <c>Yu.</c></summary>
    Initials,

    /// <summary>A few capitals: the initials of <c>Smith JA</c>, or the name of <c>LEE, K.</c></summary>
    Capitals,

    /// <summary>Any word in lower case: <c>van</c>, <c>der</c>.</summary>
    Particle,

    Suffix,
}

/// <summary>What comes between two words of a list of names, weakest first.</summary>
internal enum NameBreak : byte
{
    Space,
    Comma,
    And,
    Semicolon,
}

/// <summary>A word of a list of names, by its offsets.</summary>
internal readonly record struct NameWord(int Start, int End, NameKind Kind, NameBreak Before);
