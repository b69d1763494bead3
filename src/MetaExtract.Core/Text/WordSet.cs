namespace MetaExtract.Text;

/// <summary>A few words to compare tokens with, apart from case and accents.</summary>
/// <param name="words">With white space between them.</param>
internal sealed class WordSet(string words)
{
    private readonly HashSet<ulong> keys = KeysOf(words);

    public bool Has(Token token) => keys.Contains(token.Key);

    public bool Has(ReadOnlySpan<char> word) => keys.Contains(Folding.Key(word));

    private static HashSet<ulong> KeysOf(string words)
    {
        var keys = new HashSet<ulong>();
        foreach (var word in words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            keys.Add(Folding.Key(word));
        }

        return keys;
    }
}
