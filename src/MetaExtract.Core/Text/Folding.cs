using System.Text;

namespace MetaExtract.Text;

/// <summary>Makes text comparable apart from case, accents, ligatures, character width and the kind of dash.</summary>
internal static class Folding
{
    /// <summary>The <see cref="Key"/> of no text.</summary>
    public const ulong EmptyKey = 0xCBF29CE484222325;

    private static readonly string?[] Known = new string?[char.MaxValue + 1];

    public static string Fold(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text))
        {
            return string.Create(text.Length, text, (lower, ascii) => Ascii.ToLower(ascii, lower, out _));
        }

        var folded = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            folded.Append(Fold(character));
        }

        return folded.ToString();
    }

    /// <summary>The folded text without its spaces and punctuation: "Art. Nº" gives "artno".</summary>
    public static string LettersAndDigits(string text) => string.Concat(Fold(text).Where(char.IsLetterOrDigit));

    /// <summary>The 64-bit FNV-1a hash of the folded text. Model files hold these, so it must never change.</summary>
    public static ulong Key(ReadOnlySpan<char> text)
    {
        var hash = EmptyKey;
        foreach (var character in text)
        {
            if (char.IsAscii(character))
            {
                var isCapital = char.IsAsciiLetterUpper(character);
                hash = Extend(hash, (char)(character + (isCapital ? 1 : 0) * ('a' - 'A')));
                continue;
            }

            foreach (var folded in Fold(character))
            {
                hash = Extend(hash, folded);
            }
        }

        return hash;
    }

    /// <summary>The <see cref="Key"/> of a text with one more character, which is already folded.</summary>
    public static ulong Extend(ulong key, char folded) => (key ^ folded) * 0x100000001B3;

    /// <summary>The key of two keys in order.</summary>
    public static ulong Combine(ulong first, ulong second)
    {
        var hash = (first * 0x9E3779B97F4A7C15) + second;
        hash = (hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93;
        return hash ^ (hash >> 32);
    }

    public static string Fold(char character) => Known[character] ?? Learn(character);

    private static string Learn(char character) => Known[character] = Decompose(char.ToLowerInvariant(character));

    private static string Decompose(char character) =>
        character switch
        {
            _ when Characters.IsDash(character) => "-",
            _ when Characters.IsInvisible(character) || Characters.IsDetachedAccent(character) => "",
            _ when char.IsAscii(character) || char.IsSurrogate(character) || character >= '\uFFFE' =>
                character.ToString(),
            '’' or '‘' => "'",
            'ı' => "i",
            'ł' => "l",
            'ø' => "o",
            'đ' => "d",
            'ß' => "ss",
            'æ' => "ae",
            'œ' => "oe",
            'ς' => "σ",
            _ => WithoutMarks(character.ToString().Normalize(NormalizationForm.FormKD)).ToLowerInvariant(),
        };

    private static string WithoutMarks(string text)
    {
        var kept = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            kept.Append(character, repeatCount: Characters.IsMark(character) ? 0 : 1);
        }

        return kept.ToString();
    }
}
