using System.Numerics;
using System.Runtime.CompilerServices;

namespace MetaExtract.Text;

/// <summary>A few words to compare tokens with, apart from case and accents.</summary>
internal sealed class WordSet
{
    private static readonly char[] WhiteSpace = [' ', '\r', '\n'];

    /// <summary>Open addressing, at most half full.</summary>
    private readonly Member[] slots;

    /// <summary>For each slot, a bit for each word whose home it is. One load refuses nearly all other words.</summary>
    private readonly uint[] filter;

    /// <param name="words">With white space between them.</param>
    public WordSet(string words)
        : this([$"+{words}"]) { }

    private WordSet(string[] groups)
    {
        var words = Array.ConvertAll(groups, group =>
            group[1..].Split(WhiteSpace, StringSplitOptions.RemoveEmptyEntries)
        );
        var size = BitOperations.RoundUpToPowerOf2((uint)(2 * words.Sum(group => group.Length)) + 16);
        (slots, filter) = (new Member[size], new uint[size]);
        for (var i = 0; i < groups.Length; i++)
        {
            foreach (var word in words[i])
            {
                Add(Folding.Key(word), groups[i][0]);
            }
        }
    }

    /// <param name="groups">Each is the letter that stands for it, then its words.</param>
    public static WordSet InGroups(params string[] groups) => new(groups);

    /// <summary>The letter of the token's group, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public char GroupOf(Token token) => GroupOf(token.Key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Token token) => GroupOf(token.Key) != 0;

    public bool Has(ReadOnlySpan<char> word) => GroupOf(Folding.Key(word)) != 0;

    private static int HashOf(ulong key) => (int)(key >> 32) ^ (int)key;

    /// <summary>A shift uses only the five lowest bits of its count.</summary>
    private static uint BitOf(ulong key) => 1u << HashOf(key);

    private int HomeOf(ulong key) => (HashOf(key) >>> 5) & (filter.Length - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private char GroupOf(ulong key) => (filter[HomeOf(key)] & BitOf(key)) == 0 ? '\0' : SlotOf(key).Group;

    private void Add(ulong key, char group)
    {
        filter[HomeOf(key)] |= BitOf(key);
        SlotOf(key) = new(key, group);
    }

    private ref Member SlotOf(ulong key)
    {
        for (var index = HomeOf(key); ; index++)
        {
            ref var slot = ref slots[index & (slots.Length - 1)];
            if (slot.Group == 0 || slot.Key == key)
            {
                return ref slot;
            }
        }
    }

    private readonly record struct Member(ulong Key, char Group);
}
