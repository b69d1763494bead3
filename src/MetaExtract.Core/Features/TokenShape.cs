using MetaExtract.Languages;
using MetaExtract.Text;

namespace MetaExtract.Features;

/// <summary>Traits of a token alone. Each packs up to four characters into a number, the first in the highest place.</summary>
internal static class TokenShape
{
    public const char Initial = 'I',
        Initials = 'J',
        Capitals = 'U',
        Capitalised = 'C',
        Lower = 'l',
        Year = 'y',
        Number = '9';

    public static ulong Pack(int a, int b, int c = 0, int d = 0) =>
        ((ulong)a << 48) | ((ulong)b << 32) | ((ulong)c << 16) | (uint)d;

    public static string Unpack(ulong value) =>
        string.Concat(new[] { value >> 48, value >> 32, value >> 16, value }.Select(c => (char)c).Where(c => c != 0));

    /// <param name="length">Letters or digits, without accents.</param>
    public static char ClassOf(Token token, ReadOnlySpan<char> text, out int length)
    {
        length = text.Length;
        return token.Kind switch
        {
            TokenKind.Word => WordClass(text, out length),
            TokenKind.Number => IsYear(text) ? Year : Number,
            TokenKind.Mixed => text.Length == 5 && IsYear(text[..4]) ? Year
            : char.IsDigit(text[0]) ? 'm'
            : char.IsUpper(text[0]) ? 'M'
            : 'e',
            TokenKind.Ideographs => 'k',
            TokenKind.Link => text[0] == '1' || text.Contains("doi.org", StringComparison.OrdinalIgnoreCase)
                ? 'd'
                : 'h',
            _ => text.IsEmpty ? ' ' : MarkClass(text[0]),
        };
    }

    public static bool IsYear(ReadOnlySpan<char> text) => Years.InFeatures.OfTokens.Contains(text);

    /// <summary>The first four and the last three folded letters; for ideographs, the first one and the last two.</summary>
    public static (ulong Prefix, ulong Suffix) Affixes(Token token, ReadOnlySpan<char> text)
    {
        ulong prefix = 0,
            suffix = 0;
        var count = 0;
        foreach (var character in text)
        {
            if (char.IsAsciiLetter(character))
            {
                Take((char)(character | 0x20));
                continue;
            }

            foreach (
                var folded in char.IsDigit(character) ? "9"
                : token.Kind == TokenKind.Ideographs ? [character]
                : Folding.Fold(character).AsSpan()
            )
            {
                Take(folded);
            }
        }

        return token.Kind == TokenKind.Ideographs
            ? (text[0], suffix & 0xFFFF_FFFF)
            : (prefix, suffix & 0xFFFF_FFFF_FFFF);

        void Take(char letter)
        {
            prefix = count++ < 4 ? (prefix << 16) | letter : prefix;
            suffix = (suffix << 16) | letter;
        }
    }

    private static char WordClass(ReadOnlySpan<char> text, out int length)
    {
        int capitals = 0,
            firstIsCapital = 0;
        length = 0;
        foreach (var character in text)
        {
            if (char.IsAscii(character) || (char.IsLetter(character) && !Characters.IsDetachedAccent(character)))
            {
                var capital = char.IsUpper(character) ? 1 : 0;
                firstIsCapital = length == 0 ? capital : firstIsCapital;
                capitals += capital;
                length += character is >= 'ﬀ' and <= 'ﬆ' ? Folding.Fold(character).Length : 1;
            }
        }

        return capitals == 0 ? Lower
            : capitals == length
                ? (
                    length == 1 ? Initial
                    : length <= 3 ? Initials
                    : Capitals
                )
            : firstIsCapital == 1 && (capitals == 1 || 2 * capitals < length) ? Capitalised
            : 'x';
    }

    private static char MarkClass(char mark) =>
        mark switch
        {
            < '\u007F' => mark == '`' ? '\'' : mark,
            '“' or '«' or '„' or '「' or '『' or '《' or '‟' => '“',
            '”' or '»' or '」' or '』' or '》' => '”',
            '’' or '′' or '´' => '\'',
            '、' => ',',
            '。' => '.',
            '…' => mark,
            _ => Folding.Fold(mark) is [var plain] && !char.IsLetterOrDigit(plain) ? plain : '¤',
        };
}
