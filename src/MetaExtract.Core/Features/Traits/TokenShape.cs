using System.Runtime.CompilerServices;
using MetaExtract.Text;

namespace MetaExtract.Features;

/// <summary>The class and the affixes of a token, and the packing of a trait's characters into one number.</summary>
internal static class TokenShape
{
    // The classes of words and numbers. A mark of punctuation is its own class.
    public const char Initial = 'I';
    public const char Initials = 'J';
    public const char Capitals = 'U';
    public const char Capitalised = 'C';
    public const char Lower = 'l';
    public const char Year = 'y';
    private const char MixedCase = 'x';
    private const char Number = '9';
    private const char DigitFirst = 'm';
    private const char CapitalAndDigits = 'M';
    private const char LetterAndDigits = 'e';
    private const char Ideographs = 'k';
    public const char Doi = 'd';
    public const char Url = 'h';
    private const char OtherMark = '¤';

    /// <summary>In a trait, stands for something that has not been seen.</summary>
    public const char Absent = '-';

    /// <summary>The room of each character in a packed trait.</summary>
    public const int BitsOfCharacter = 16;

    private const int MostInitials = 3;
    private const int PrefixLength = 4;
    private const ulong LastTwo = 0xFFFF_FFFF;
    private const ulong LastThree = 0xFFFF_FFFF_FFFF;

    /// <summary>Up to four characters as one number, the first in the highest place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Pack(int a, int b, int c = 0, int d = 0) =>
        ((ulong)a << 48) | ((ulong)b << 32) | ((ulong)c << 16) | (uint)d;

    public static string Unpack(ulong value) =>
        string.Concat(new[] { value >> 48, value >> 32, value >> 16, value }.Select(c => (char)c).Where(c => c != 0));

    /// <summary>A count as one digit, where <paramref name="most"/> also stands for anything larger.</summary>
    public static char Count(int count, int most) => (char)('0' + Math.Min(count, most));

    /// <param name="length">Letters or digits, without accents.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char ClassOf(Token token, ReadOnlySpan<char> text, out int length)
    {
        length = text.Length;
        return token.Kind switch
        {
            TokenKind.Punctuation => text.IsEmpty ? ' ' : MarkClass(text[0]),
            TokenKind.Word when token.IsPlainWord => PlainWordClass(text),
            TokenKind.Word => WordClass(text, out length),
            TokenKind.Number => IsYear(text) ? Year : Number,
            TokenKind.Mixed when text.Length == 5 && IsYear(text[..4]) => Year,
            TokenKind.Mixed when char.IsDigit(text[0]) => DigitFirst,
            TokenKind.Mixed => char.IsUpper(text[0]) ? CapitalAndDigits : LetterAndDigits,
            TokenKind.Ideographs => Ideographs,
            _ => IsDoi(text) ? Doi : Url,
        };
    }

    public static bool IsYear(ReadOnlySpan<char> text) => Years.InFeatures.OfTokens.Contains(text);

    /// <summary>The first four and last three folded letters; of ideographs, the first one and the last two.</summary>
    public static (ulong Prefix, ulong Suffix) Affixes(Token token, ReadOnlySpan<char> text) =>
        token.IsPlainWord && text.Length >= PrefixLength
            ? (Pack(text[0] | 0x20, text[1], text[2], text[3]), Pack(0, text[^3], text[^2], text[^1]))
            : FoldedAffixes(text, isIdeographs: token.Kind == TokenKind.Ideographs);

    private static (ulong Prefix, ulong Suffix) FoldedAffixes(ReadOnlySpan<char> text, bool isIdeographs)
    {
        ulong prefix = 0;
        ulong suffix = 0;
        var count = 0;
        foreach (var character in text)
        {
            if (char.IsAsciiLetter(character))
            {
                Take((char)(character | 0x20));
            }
            else if (char.IsDigit(character))
            {
                Take(Number);
            }
            else if (isIdeographs)
            {
                Take(character);
            }
            else
            {
                foreach (var folded in Folding.Fold(character))
                {
                    Take(folded);
                }
            }
        }

        return isIdeographs ? (text[0], suffix & LastTwo) : (prefix, suffix & LastThree);

        void Take(char letter)
        {
            prefix = count++ < PrefixLength ? (prefix << 16) | letter : prefix;
            suffix = (suffix << 16) | letter;
        }
    }

    private static bool IsDoi(ReadOnlySpan<char> link) =>
        link[0] == '1' || link.Contains("doi.org", StringComparison.OrdinalIgnoreCase);

    private static char PlainWordClass(ReadOnlySpan<char> word) =>
        char.IsAsciiLetterLower(word[0]) ? Lower
        : word.Length == 1 ? Initial
        : Capitalised;

    private static char WordClass(ReadOnlySpan<char> text, out int length)
    {
        var capitals = 0;
        var startsWithCapital = false;
        length = 0;
        foreach (var character in text)
        {
            if (char.IsAscii(character) || (char.IsLetter(character) && !Characters.IsDetachedAccent(character)))
            {
                var isCapital = char.IsUpper(character);
                var isLigature = character is >= 'ﬀ' and <= 'ﬆ';
                startsWithCapital |= isCapital && length == 0;
                capitals += isCapital ? 1 : 0;
                length += isLigature ? Folding.Fold(character).Length : 1;
            }
        }

        if (capitals == 0)
        {
            return Lower;
        }

        if (capitals < length)
        {
            // "McLuhan" counts as capitalised, and "PhD" does not.
            return startsWithCapital && (capitals == 1 || 2 * capitals < length) ? Capitalised : MixedCase;
        }

        return length switch
        {
            1 => Initial,
            <= MostInitials => Initials,
            _ => Capitals,
        };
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
            _ => Folding.Fold(mark) is [var plain] && !char.IsLetterOrDigit(plain) ? plain : OtherMark,
        };
}
