using System.Globalization;
using System.Runtime.CompilerServices;

namespace MetaExtract.Text;

/// <summary>The classes of character that matter in references.</summary>
internal static class Characters
{
    /// <summary>Accents that stand beside their letter, as text from TeX's PDFs has them.</summary>
    public const string DetachedAccents = "¨´ˆ˜ˇ¸˘˙˚˝¯˛";

    public static bool IsDash(char c) => c is '-' or (>= '\u2010' and <= '\u2015') or '\u2212' or '\uFF0D';

    /// <summary>Soft hyphens, zero-width characters and direction marks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInvisible(char c) =>
        c is '\u00AD' or (>= '\u200B' and <= '\u200F') or (>= '\u202A' and <= '\u202E') or '\u2060' or '\uFEFF';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(char c) => c <= ' ' || (c >= '\u007F' && (char.IsWhiteSpace(c) || char.IsControl(c)));

    public static bool IsBlank(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (!IsSpace(c) && !IsInvisible(c))
            {
                return false;
            }
        }

        return true;
    }

    public static bool IsMark(char c) =>
        c >= '\u0300'
        && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static bool IsDetachedAccent(char c) => c is >= '¨' and <= '˝' && DetachedAccents.Contains(c);

    /// <summary>Han, kana and hangul.</summary>
    public static bool IsIdeograph(char c) =>
        c >= '\u1100'
        && c
            is <= '\u11FF'
                or '々'
                or (>= '\u3041' and <= '\u30FA')
                or (>= '\u30FC' and <= '\u30FF')
                or (>= '\u3400' and <= '\u9FFF')
                or (>= '\uAC00' and <= '\uD7AF')
                or (>= '\uF900' and <= '\uFAFF');
}
