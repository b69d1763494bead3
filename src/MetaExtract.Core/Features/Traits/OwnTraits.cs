using MetaExtract.Dictionaries;
using MetaExtract.Text;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>The traits that a token has by itself: its word, class, shape, affixes and dictionaries.</summary>
internal static class OwnTraits
{
    /// <param name="dictionaries">The bits of the dictionaries to use.</param>
    public static void Fill(TraitTable table, string text, ushort dictionaries)
    {
        for (var t = 0; t < table.Length; t++)
        {
            var token = table.Tokens[t];
            var @class = ClassOf(token, token.In(text), out var length);
            var size = token.Kind == TokenKind.Link ? '0' : SizeOf(length);
            table.SetClass(t, @class);
            table[t, Trait.Shape] = Pack(Gap(table, t), @class, size, Gap(table, t + 1));
            table[t, Trait.Word] = token.Kind switch
            {
                TokenKind.Word or TokenKind.Ideographs => token.Key,
                TokenKind.Punctuation => @class,
                _ => Pack('#', @class, size, text[token.Start] == '0' ? '0' : 0),
            };
            (table[t, Trait.Prefix], table[t, Trait.Suffix]) = token.Kind switch
            {
                TokenKind.Punctuation or TokenKind.Link => (0UL, 0UL),
                TokenKind.Number => (Pack(text[token.Start], size), 0UL),
                _ => Affixes(token, token.In(text)),
            };

            ref var match = ref table.Matches[t];
            KeepOnly(dictionaries, ref match);
            table[t, Trait.Entry] = match.Word;
            table[t, Trait.Span] = Pack(match.Begins, match.Inside & ~match.Ends, match.Ends);
        }
    }

    /// <summary>Lengths up to six stand for themselves; longer ones fall into two classes.</summary>
    private static char SizeOf(int length) =>
        length switch
        {
            <= 6 => (char)('0' + length),
            <= 9 => '7',
            _ => '8',
        };

    private static char Gap(TraitTable table, int t) => table.Touches(t) ? '~' : '_';

    private static void KeepOnly(ushort dictionaries, ref DictionaryMatch match)
    {
        match.Word &= dictionaries;
        match.Begins &= dictionaries;
        match.Inside &= dictionaries;
        match.Ends &= dictionaries;
    }
}
