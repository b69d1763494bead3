using System.Numerics;

namespace MetaExtract.Text;

/// <summary>A few words to compare tokens with, apart from case and accents.</summary>
internal sealed class WordSet
{
    /// <summary>Open addressing, nearly empty, so that most words are refused by one load.</summary>
    private readonly (ulong Key, char Group)[] slots;

    /// <param name="words">With white space between them.</param>
    public WordSet(string words)
        : this(words.Length) => Add(words, '+');

    private WordSet(int room) => slots = new (ulong, char)[BitOperations.RoundUpToPowerOf2((uint)room + 16)];

    /// <param name="groups">Each is the letter that stands for it, then its words.</param>
    public static WordSet InGroups(params string[] groups)
    {
        var set = new WordSet(string.Concat(groups).Length);
        foreach (var group in groups)
        {
            set.Add(group[1..], group[0]);
        }

        return set;
    }

    /// <summary>The letter of the token's group, or 0.</summary>
    public char GroupOf(Token token) => SlotOf(token.Key).Group;

    public bool Has(Token token) => GroupOf(token) != 0;

    public bool Has(ReadOnlySpan<char> word) => SlotOf(Folding.Key(word)).Group != 0;

    private void Add(string words, char group)
    {
        foreach (var word in words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            SlotOf(Folding.Key(word)) = (Folding.Key(word), group);
        }
    }

    private ref (ulong Key, char Group) SlotOf(ulong key)
    {
        for (var index = (int)(key >> 32) ^ (int)key; ; index++)
        {
            ref var slot = ref slots[index & (slots.Length - 1)];
            if (slot.Group == 0 || slot.Key == key)
            {
                return ref slot;
            }
        }
    }
}
