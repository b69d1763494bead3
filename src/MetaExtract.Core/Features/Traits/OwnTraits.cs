using System.Runtime.CompilerServices;
using MetaExtract.Dictionaries;
using MetaExtract.Text;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>The traits that a token has by itself: its word, class, shape, affixes and dictionaries.</summary>
internal static class OwnTraits
{
    private const int StopWord = 1 << (int)DictionaryKind.StopWord;

    /// <summary>Shorter words in lower case are often abbreviations or particles.</summary>
    private const int ShortestProseWord = 4;

    /// <param name="dictionaries">The bits of the dictionaries to use.</param>
    public static void Fill(TraitTable table, string text, CueWords cues, ushort dictionaries)
    {
        var tokens = table.Tokens;
        for (var t = 0; t < tokens.Length; t++)
        {
            ref var row = ref table[t];
            var token = tokens[t];
            var (@class, size) = FillSpelling(ref row, token, token.In(text));
            var touchesNext = t + 1 < tokens.Length && token.End == tokens[t + 1].Start;
            row.Touches = t > 0 && tokens[t - 1].End == token.Start;
            row[Trait.Class] = row.Class = @class;
            row[Trait.Shape] = Pack(Gap(row.Touches), @class, size, Gap(touchesNext));

            ref var match = ref table.Matches[t];
            KeepOnly(dictionaries, ref match);
            row[Trait.Entry] = match.Word;
            row[Trait.Span] = Pack(match.Begins, match.Inside & ~match.Ends, match.Ends);

            row.IsMark = token.Kind == TokenKind.Punctuation;
            row.IsWord = token.Kind == TokenKind.Word;
            row.IsNumeric = token.Kind is TokenKind.Number or TokenKind.Mixed or TokenKind.Link;
            row.IsProse = @class == Lower && token.Length >= ShortestProseWord && (match.Word & StopWord) == 0;
            row.SaysEditors = !row.IsMark && cues.Editors.Has(token);
            row.Cue = cues.Kinds.GroupOf(token);
        }
    }

    /// <summary>Fills the word and its affixes, and returns what the shape is made of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (char Class, char Size) FillSpelling(ref TraitRow row, Token token, ReadOnlySpan<char> spelling)
    {
        var @class = ClassOf(token, spelling, out var length);
        var size = token.Kind == TokenKind.Link ? '0' : SizeOf(length);
        row[Trait.Word] = token.Kind switch
        {
            TokenKind.Word or TokenKind.Ideographs => token.Key,
            TokenKind.Punctuation => @class,
            _ => Pack('#', @class, size, spelling[0] == '0' ? '0' : 0),
        };
        (row[Trait.Prefix], row[Trait.Suffix]) = token.Kind switch
        {
            TokenKind.Punctuation or TokenKind.Link => (0UL, 0UL),
            TokenKind.Number => (Pack(spelling[0], size), 0UL),
            _ => Affixes(token, spelling),
        };
        return (@class, size);
    }

    /// <summary>Lengths up to six stand for themselves; longer ones fall into two classes.</summary>
    private static char SizeOf(int length) =>
        length switch
        {
            <= 6 => (char)('0' + length),
            <= 9 => '7',
            _ => '8',
        };

    private static char Gap(bool touches) => touches ? '~' : '_';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void KeepOnly(ushort dictionaries, ref DictionaryMatch match)
    {
        match.Word &= dictionaries;
        match.Begins &= dictionaries;
        match.Inside &= dictionaries;
        match.Ends &= dictionaries;
    }
}
