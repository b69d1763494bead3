namespace MetaExtract.Text;

/// <summary>A few words to compare tokens with, apart from case and accents.</summary>
internal sealed class WordSet
{
    /// <summary>Open addressing, nearly empty, so that most words are refused by one load.</summary>
    private readonly ulong[] slots;

    /// <param name="words">With white space between them.</param>
    public WordSet(string words)
    {
        slots = new ulong[System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(2 * words.Length))];
        foreach (var word in words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            SlotOf(Folding.Key(word)) = Folding.Key(word);
        }
    }

    public bool Has(Token token) => Has(token.Key);

    public bool Has(ReadOnlySpan<char> word) => Has(Folding.Key(word));

    private bool Has(ulong key) => SlotOf(key) != 0;

    private ref ulong SlotOf(ulong key)
    {
        for (var index = (int)(key >> 32) ^ (int)key; ; index++)
        {
            ref var slot = ref slots[index & (slots.Length - 1)];
            if (slot == 0 || slot == key)
            {
                return ref slot;
            }
        }
    }
}
