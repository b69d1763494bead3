using System.Buffers;

namespace MetaExtract.Text;

/// <summary>
/// Cuts text into words, numbers, links and single punctuation marks. It reads text as it came: accents in any form
/// and invisible characters stay inside their word, so a clean and a damaged copy give the same keys.
/// </summary>
internal static class Tokenizer
{
    public static Token[] Split(string text)
    {
        var buffer = ArrayPool<Token>.Shared.Rent(text.Length);
        var count = 0;
        for (var start = 0; start < text.Length; )
        {
            if (Characters.IsSpace(text[start]) || Characters.IsInvisible(text[start]))
            {
                start++;
                continue;
            }

            var rest = text.AsSpan(start);
            var (length, kind) = Scan(rest);
            buffer[count++] = new Token(start, length, kind, Folding.Key(rest[..length]));
            start += length;
        }

        var tokens = buffer[..count];
        ArrayPool<Token>.Shared.Return(buffer);
        return tokens;
    }

    /// <summary>One token for a piece of text that someone else has cut.</summary>
    public static Token Whole(string text, int start, int length)
    {
        var piece = text.AsSpan(start, length);
        var kind = length == 0 ? TokenKind.Punctuation : Scan(piece).Kind;
        return new Token(start, length, kind, Folding.Key(piece));
    }

    private static (int Length, TokenKind Kind) Scan(ReadOnlySpan<char> text)
    {
        var first = text[0];
        if (Links.StartsAt(text))
        {
            return (Links.Length(text), TokenKind.Link);
        }

        if (Characters.IsIdeograph(first))
        {
            var end = 1;
            while (end < text.Length && (Characters.IsIdeograph(text[end]) || Characters.IsMark(text[end])))
            {
                end++;
            }

            return (end, TokenKind.Ideographs);
        }

        // One letter before digits, or two after them, belongs to the number: D72, 2004a, 3rd. More are a word: JHEP07.
        var letters = Letters(text);
        var digits = letters <= 1 ? Digits(text[letters..]) : 0;
        if (digits == 0)
        {
            return letters > 0
                ? (letters, TokenKind.Word)
                : (text.Length > 1 && char.IsSurrogatePair(first, text[1]) ? 2 : 1, TokenKind.Punctuation);
        }

        var ending = Letters(text[(letters + digits)..]) is var after and <= 2 ? after : 0;
        return (letters + digits + ending, letters + ending > 0 ? TokenKind.Mixed : TokenKind.Number);
    }

    private static int Digits(ReadOnlySpan<char> text)
    {
        var end = 0;
        while (end < text.Length && char.IsDigit(text[end]))
        {
            end++;
        }

        return end;
    }

    private static int Letters(ReadOnlySpan<char> text)
    {
        var end = 0;
        while (
            end < text.Length
            && (char.IsAsciiLetter(text[end]) || (!char.IsAscii(text[end]) && ContinuesWord(text, end)))
        )
        {
            end++;
        }

        return end;
    }

    private static bool ContinuesWord(ReadOnlySpan<char> text, int at)
    {
        var c = text[at];
        var beforeLetter = at + 1 < text.Length && char.IsLetter(text[at + 1]);
        return Characters.IsDetachedAccent(c) ? at > 0 || beforeLetter
            : Characters.IsInvisible(c) ? at > 0 && beforeLetter
            : Characters.IsMark(c) ? at > 0
            : char.IsLetter(c) && !Characters.IsIdeograph(c);
    }
}
