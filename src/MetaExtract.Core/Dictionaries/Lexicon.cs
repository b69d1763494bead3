using System.Numerics;
using MetaExtract.Text;

namespace MetaExtract.Dictionaries;

/// <summary>
/// The dictionary entries that cover a token. Each value is a set of bits, <c>1 &lt;&lt; DictionaryKind</c>.
/// </summary>
internal struct DictionaryMatch
{
    /// <summary>The token alone is an entry.</summary>
    public ushort Word;

    /// <summary>An entry of several words starts here.</summary>
    public ushort Begins;

    /// <summary>An entry of several words, begun earlier, covers this token.</summary>
    public ushort Inside;

    /// <summary>An entry of several words ends here.</summary>
    public ushort Ends;

    public readonly bool Has(DictionaryKind kind) => ((Word | Begins | Inside) & (1 << (int)kind)) != 0;
}

/// <summary>
/// Matches dictionary entries in memory, apart from case, accents and the punctuation between their words.
/// </summary>
/// <param name="additions">The user's own entries.</param>
internal sealed class Lexicon(PhraseTable builtIn, PhraseTable? additions = null)
{
    /// <summary>In tokens, punctuation included.</summary>
    public const int LongestPhrase = 40;

    public static Lexicon Empty => field ??= new(PhraseTable.From([]));

    /// <summary>Whether one word is an entry.</summary>
    public bool Contains(DictionaryKind kind, ReadOnlySpan<char> word) =>
        (Flags(PhraseTable.Extend(0, Folding.Key(word))) & (1 << (int)kind)) != 0;

    /// <summary>
    /// The number of the month that a word names; null if none, or if languages disagree, as on "listopad".
    /// </summary>
    public int? Month(ReadOnlySpan<char> word) =>
        Flags(Phrases.MonthKey(PhraseTable.Extend(0, Folding.Key(word)))) is var months && BitOperations.IsPow2(months)
            ? BitOperations.Log2((uint)months)
            : null;

    /// <summary>Marks, for each dictionary, the longest entries from left to right.</summary>
    public void Match(ReadOnlySpan<Token> tokens, Span<DictionaryMatch> matches)
    {
        matches.Clear();
        Expect(tokens);
        for (var i = 0; i < tokens.Length; i++)
        {
            matches[i].Word =
                tokens[i].Kind == TokenKind.Punctuation
                    ? (ushort)0
                    : (ushort)Flags(PhraseTable.Extend(0, tokens[i].Key));
        }

        Span<int> ending = stackalloc int[LongestPhrase];
        for (var start = 0; start < tokens.Length; start++)
        {
            if ((matches[start].Word & PhraseTable.Continues) == 0)
            {
                continue;
            }

            matches[start].Word ^= PhraseTable.Continues;
            var open = 0;
            for (var offset = FindEndings(tokens[start..], ending); offset > 0; offset--)
            {
                var longest = ending[offset] & ~open & ~matches[start].Inside;
                open |= longest;
                matches[start + offset].Ends |= (ushort)longest;
                matches[start + offset].Inside |= (ushort)open;
            }

            matches[start].Begins = (ushort)open;
        }
    }

    /// <summary>Asks for each word and each pair of words at once, as most of their places are in no cache.</summary>
    private void Expect(ReadOnlySpan<Token> tokens)
    {
        ulong lastWord = 0;
        foreach (var token in tokens)
        {
            if (token.Kind != TokenKind.Punctuation)
            {
                builtIn.Expect(PhraseTable.Extend(lastWord, token.Key));
                lastWord = PhraseTable.Extend(0, token.Key);
                builtIn.Expect(lastWord);
            }
        }
    }

    /// <summary>
    /// Notes which dictionaries have an entry from the first token to each later one. Returns the last offset noted.
    /// </summary>
    private int FindEndings(ReadOnlySpan<Token> tokens, Span<int> ending)
    {
        var key = PhraseTable.Extend(0, tokens[0].Key);
        var last = 0;
        for (var offset = 1; offset < Math.Min(tokens.Length, ending.Length); offset++)
        {
            ending[offset] = 0;
            if (tokens[offset].Kind == TokenKind.Punctuation)
            {
                continue;
            }

            key = PhraseTable.Extend(key, tokens[offset].Key);
            var flags = Flags(key);
            ending[offset] = flags & ~PhraseTable.Continues;
            last = ending[offset] != 0 ? offset : last;
            if ((flags & PhraseTable.Continues) == 0)
            {
                break;
            }
        }

        return last;
    }

    private int Flags(ulong key) => builtIn[key] | (additions?[key] ?? 0);
}
