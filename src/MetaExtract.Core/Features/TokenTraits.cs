using MetaExtract.Dictionaries;
using MetaExtract.Text;
using static MetaExtract.Features.TokenShape;

namespace MetaExtract.Features;

/// <summary>Every <see cref="Trait"/> of every token of one sequence. Its buffers are reused from one sequence to the next.</summary>
internal sealed partial class TokenTraits
{
    /// <summary>How far a feature may look to each side. Beyond the ends every trait is 0.</summary>
    public const int Margin = 4;

    public const int Count = (int)Trait.NextCue + 1;

    private const int StopWord = 1 << (int)DictionaryKind.StopWord;
    private ulong[] values = [];
    private char[] classes = [];
    private DictionaryMatch[] matches = [];
    private Token[] tokens = [];

    /// <summary>The traits of the tokens from <see cref="Margin"/> before a position to as many after it.</summary>
    public ReadOnlySpan<ulong> Around(int position) => values.AsSpan(position * Count, ((2 * Margin) + 1) * Count);

    /// <summary>Where a trait of a neighbour lies in <see cref="Around"/>.</summary>
    public static int IndexOf(Trait trait, int offset) => ((offset + Margin) * Count) + (int)trait;

    /// <param name="dictionaries">The bits of the dictionaries to use.</param>
    public void Read(string text, Token[] pieces, Lexicon lexicon, int dictionaries)
    {
        tokens = pieces;
        if (classes.Length < tokens.Length + (2 * Margin))
        {
            var room = 2 * (tokens.Length + (2 * Margin));
            (values, classes, matches) = (new ulong[room * Count], new char[room], new DictionaryMatch[room]);
        }

        values.AsSpan((Margin + tokens.Length) * Count, Margin * Count).Clear();
        classes.AsSpan(Margin + tokens.Length, Margin).Clear();
        lexicon.Match(tokens, matches.AsSpan(0, tokens.Length));
        ReadTokens(text, (ushort)dictionaries);
        ReadPhrases();
        LookBack();
        LookAhead();
        ReadCues();
        PlaceLandmarks();
    }

    /// <summary>A trait's value as a person would read it.</summary>
    public string Describe(Trait trait, ulong value, string text) =>
        trait switch
        {
            >= Trait.Word
            and <= Trait.PhraseEnd when Array.FindIndex(tokens, token => token.Key == value) is >= 0 and var t =>
                Folding.Fold(tokens[t].In(text)),
            Trait.Entry => Kinds(value),
            Trait.Span => $"{Kinds(value >> 48)}<{Kinds(value >> 32)}>{Kinds(value >> 16)}",
            Trait.Phrase => Unpack(value >> 16) + Kinds(value),
            _ => Unpack(value),
        };

    private static string Kinds(ulong bits) =>
        string.Join('+', Enum.GetValues<DictionaryKind>().Where(kind => ((bits >> (int)kind) & 1) != 0));

    private Span<ulong> Row(int position) => values.AsSpan((position + Margin) * Count, Count);

    private char ClassAt(int position) => classes[position + Margin];

    /// <summary>The classes of four tokens from a position on.</summary>
    private ulong ClassesFrom(int position) =>
        Pack(ClassAt(position), ClassAt(position + 1), ClassAt(position + 2), ClassAt(position + 3));

    private bool Touches(int position) =>
        position > 0 && position < tokens.Length && tokens[position - 1].End == tokens[position].Start;

    private void ReadTokens(string text, ushort dictionaries)
    {
        for (var t = 0; t < tokens.Length; t++)
        {
            var token = tokens[t];
            var row = Row(t);
            var kind = classes[t + Margin] = ClassOf(token, token.In(text), out var length);
            var size =
                token.Kind == TokenKind.Link ? 0
                : length <= 6 ? length
                : length <= 9 ? 7
                : 8;
            ref var match = ref matches[t];
            match = new DictionaryMatch
            {
                Word = (ushort)(match.Word & dictionaries),
                Begins = (ushort)(match.Begins & dictionaries),
                Inside = (ushort)(match.Inside & dictionaries),
                Ends = (ushort)(match.Ends & dictionaries),
            };

            row[(int)Trait.Class] = kind;
            row[(int)Trait.Shape] = Pack(Touches(t) ? '~' : '_', kind, '0' + size, Touches(t + 1) ? '~' : '_');
            row[(int)Trait.Word] = token.Kind switch
            {
                TokenKind.Word or TokenKind.Ideographs => token.Key,
                TokenKind.Punctuation => kind,
                _ => Pack('#', kind, '0' + size, text[token.Start] == '0' ? '0' : 0),
            };
            (row[(int)Trait.Prefix], row[(int)Trait.Suffix]) =
                token.Kind is TokenKind.Punctuation or TokenKind.Link ? default
                : token.Kind == TokenKind.Number ? (Pack(text[token.Start], '0' + size), 0)
                : Affixes(token, token.In(text));
            row[(int)Trait.Entry] = match.Word;
            row[(int)Trait.Span] = Pack(match.Begins, match.Inside & ~match.Ends, match.Ends);
        }
    }

    /// <summary>Hyphens, apostrophes and slashes inside a word, and ampersands, do not end a phrase.</summary>
    private bool IsInPhrase(int t) =>
        tokens[t].Kind != TokenKind.Punctuation
        || ClassAt(t) == '&'
        || (
            ClassAt(t) is '-' or '\'' or '/'
            && Touches(t)
            && t + 1 < tokens.Length
            && tokens[t + 1].Kind == TokenKind.Word
            && tokens[t - 1].Kind == TokenKind.Word
        );

    private bool IsNumeric(int t) => tokens[t].Kind is TokenKind.Number or TokenKind.Mixed or TokenKind.Link;

    private bool IsProse(int t) => ClassAt(t) == Lower && tokens[t].Length > 3 && (matches[t].Word & StopWord) == 0;

    /// <summary>A number is a phrase of its own, and punctuation between phrases takes the one before it.</summary>
    private void ReadPhrases()
    {
        ulong summary = 0,
            frame = 0,
            last = 0;
        for (int first = 0, end, waiting = 0; first < tokens.Length; first = end)
        {
            end = first + 1;
            if (IsInPhrase(first))
            {
                while (end < tokens.Length && !IsNumeric(first) && !IsNumeric(end) && IsInPhrase(end))
                {
                    end++;
                }

                summary = Summarise(first, end);
                frame = Pack(ClassAt(first - 2), ClassAt(first - 1), ClassAt(end), ClassAt(end + 1));
                last = Row(end - 1)[(int)Trait.Word];
                for (; waiting < end; waiting++)
                {
                    Row(waiting)[(int)Trait.PhraseStart] = Row(first)[(int)Trait.Word];
                }
            }
            else
            {
                Row(first)[(int)Trait.PhraseStart] = 0;
            }

            for (var t = first; t < end; t++)
            {
                var row = Row(t);
                (row[(int)Trait.Phrase], row[(int)Trait.Frame], row[(int)Trait.PhraseEnd]) = (summary, frame, last);
            }
        }
    }

    private ulong Summarise(int first, int end)
    {
        int words = 0,
            prose = 0,
            initials = 0,
            capitals = 0,
            covering = matches[first].Begins | matches[first].Inside;
        for (var t = first; t < end; t++)
        {
            words += tokens[t].Kind == TokenKind.Punctuation ? 0 : 1;
            prose += IsProse(t) ? 1 : 0;
            initials += ClassAt(t) is Initial or Initials ? 1 : 0;
            capitals += ClassAt(t) == Capitals ? 1 : 0;
            covering &= t == first ? ~0 : matches[t].Inside;
        }

        var style =
            prose > 1 ? 'P'
            : prose == 1 ? 'p'
            : capitals > 0 ? Capitals
            : initials > 0 ? Initial
            : words == 1 ? ClassAt(first)
            : Capitalised;
        return Pack(
            0,
            '0'
                + (
                    words <= 4 ? words
                    : words <= 7 ? 5
                    : 6
                ),
            style,
            covering | (words == 1 ? matches[first].Word : 0)
        );
    }
}
