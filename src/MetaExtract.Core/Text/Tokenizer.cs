using System.Buffers;
using System.Runtime.CompilerServices;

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

            var token = PlainToken(text, start) ?? AnyToken(text, start);
            buffer[count++] = token;
            start = token.End;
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

    /// <summary>The quick way for most words and marks, which gives what <see cref="AnyToken"/> would.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Token? PlainToken(string text, int start)
    {
        var first = text[start];
        if (!char.IsAsciiLetter(first))
        {
            var isMark = char.IsAscii(first) && !char.IsAsciiDigit(first);
            return isMark ? new Token(start, 1, TokenKind.Punctuation, Folding.Extend(Folding.EmptyKey, first)) : null;
        }

        var key = Folding.Extend(Folding.EmptyKey, (char)(first | 0x20));
        var end = start + 1;
        for (; end < text.Length && char.IsAsciiLetterLower(text[end]); end++)
        {
            key = Folding.Extend(key, text[end]);
        }

        var next = end < text.Length ? text[end] : ' ';
        var isWhole = next is ' ' or ',' || (next is '.' or ':' or '-' or ';' && !Links.StartsAt(text.AsSpan(start)));
        return isWhole ? new Token(start, end - start, TokenKind.Word, key) { IsPlainWord = true } : null;
    }

    private static Token AnyToken(string text, int start)
    {
        var rest = text.AsSpan(start);
        var (length, kind) = Scan(rest);
        return new Token(start, length, kind, Folding.Key(rest[..length]));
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
