using MetaExtract.Dictionaries;
using MetaExtract.Text;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>Works out every <see cref="Trait"/> of every token of one sequence.</summary>
internal static class TokenTraits
{
    /// <summary>Each step may read what the steps before it wrote.</summary>
    /// <param name="dictionaries">The bits of the dictionaries to use.</param>
    public static void Fill(TraitTable table, string text, Token[] tokens, CueWords cues, int dictionaries)
    {
        table.Reset(tokens);
        DictionaryStore.Lexicon.Match(tokens, table.Matches.AsSpan(0, tokens.Length));
        OwnTraits.Fill(table, text, cues, (ushort)dictionaries);
        PhraseTraits.Fill(table);
        TraitsBehind.Fill(table, cues);
        TraitsAhead.Fill(table);
        CueTraits.Fill(table);
        LandmarkTraits.Fill(table, cues);
        SourceTraits.Fill(table, cues);
        CountTraits.Fill(table);
    }

    /// <summary>A trait of a token as a person would read it.</summary>
    public static string Describe(TraitTable table, int t, Trait trait, string text)
    {
        var value = table[t][trait];
        var holdsWord = trait is >= Trait.Word and <= Trait.PhraseEnd;
        if (holdsWord && Array.FindIndex(table.Tokens, token => token.Key == value) is >= 0 and var word)
        {
            return Folding.Fold(table.Tokens[word].In(text));
        }

        return trait switch
        {
            Trait.Entry => DictionaryNames(value),
            Trait.Span =>
                $"{DictionaryNames(value >> 48)}<{DictionaryNames(value >> 32)}>{DictionaryNames(value >> 16)}",
            Trait.Phrase => Unpack(value >> 16) + DictionaryNames(value),
            _ => Unpack(value),
        };
    }

    private static string DictionaryNames(ulong bits) =>
        string.Join('+', Enum.GetValues<DictionaryKind>().Where(kind => ((bits >> (int)kind) & 1) != 0));
}
