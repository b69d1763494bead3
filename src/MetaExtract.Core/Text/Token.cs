namespace MetaExtract.Text;

internal enum TokenKind : byte
{
    Word,
    Number,

    /// <summary>Letters and digits together, as in <c>D72</c> or <c>2004a</c>.</summary>
    Mixed,

    /// <summary>A run of Chinese, Japanese or Korean characters.</summary>
    Ideographs,

    /// <summary>A whole URL or DOI.</summary>
    Link,

    /// <summary>Any other single character.</summary>
    Punctuation,
}

/// <summary>A piece of a text, by its offsets.</summary>
/// <param name="Key">The <see cref="Folding.Key"/> of the piece.</param>
internal readonly record struct Token(int Start, int Length, TokenKind Kind, ulong Key)
{
    /// <summary>If true, it is a word in ASCII with no capital after its first letter. Most words are.</summary>
    public bool IsPlainWord { get; init; }

    public int End => Start + Length;

    public ReadOnlySpan<char> In(string text) => text.AsSpan(Start, Length);
}
