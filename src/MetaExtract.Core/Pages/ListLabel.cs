using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>How the numbers of a list are written.</summary>
internal enum LabelStyle
{
    /// <summary>12</summary>
    Bare,

    /// <summary>12.</summary>
    FullStop,

    /// <summary>(12) or 12)</summary>
    Round,

    /// <summary>[12]</summary>
    Square,

    /// <summary>12:</summary>
    Colon,
}

/// <summary>The number in front of an entry.</summary>
/// <param name="End">Where the entry's own text starts.</param>
internal readonly record struct ListLabel(int Number, LabelStyle Style, int End)
{
    /// <summary>No paper has more notes than this.</summary>
    public const int HighestNote = 999;

    private const int MostDigits = 7;

    /// <summary>In characters, without the closing bracket.</summary>
    private const int ShortestKey = 3;
    private const int LongestKey = 39;

    /// <summary>A line that starts "1999." may be the rest of an entry.</summary>
    public bool IsBelowYears => Number < Years.First;

    /// <summary>Reads "[12]", "(12)", "12)", "12." and "12", but not the start of "12.5" or "12-15".</summary>
    public static ListLabel? Of(ReadOnlySpan<char> text)
    {
        var rest = text.TrimStart();
        var isBracketed = rest is ['[' or '［' or '(' or '（', ..];
        rest = isBracketed ? rest[1..].TrimStart() : rest;
        var (number, digits) = (0, 0);
        for (; digits <= MostDigits && digits < rest.Length && char.IsAsciiDigit(rest[digits]); digits++)
        {
            number = (number * 10) + (rest[digits] - '0');
        }

        if (digits is 0 or > MostDigits || Closing(rest[digits..], isBracketed) is not var (style, length))
        {
            return null;
        }

        return new ListLabel(number, style, text.Length - rest[(digits + length)..].TrimStart().Length);
    }

    /// <summary>
    /// Also reads "12: Smith", as PubMed numbers its summaries. It is for text that is likely to start an entry:
    /// in a paper, a wrapped line often starts with a volume and a colon.
    /// </summary>
    public static ListLabel? OfEntry(ReadOnlySpan<char> text) => Of(text) ?? WithColon(text);

    /// <summary>Whether the text starts with a key such as "[Knu84]" or "[Smith et al. 2001]".</summary>
    public static bool IsKey(ReadOnlySpan<char> text) =>
        text is ['[', var first, ..]
        && char.IsLetter(first)
        && text.IndexOf(']') is >= ShortestKey and <= LongestKey and var end
        && text[..end].ContainsAnyInRange('0', '9');

    public bool Follows(ListLabel before) => (Number, Style) == (before.Number + 1, before.Style);

    /// <summary>
    /// The style that the text after the digits shows, and how much of that text belongs to the label.
    /// </summary>
    private static (LabelStyle Style, int Length)? Closing(ReadOnlySpan<char> rest, bool isBracketed) =>
        rest switch
        {
            [']' or '］', '.', ..] or [' ', ']', ..] => (LabelStyle.Square, 2),
            [']' or '］', ..] => (LabelStyle.Square, 1),
            [')' or '）', '.', ..] or ['.', ')', ..] => (LabelStyle.Round, 2),
            [')' or '）', ..] => (LabelStyle.Round, 1),
            _ when isBracketed => null,
            ['.' or '．'] or ['.' or '．', < '0' or > '9', ..] => (LabelStyle.FullStop, 1),
            [' ', '.', ' ', ..] => (LabelStyle.FullStop, 2),
            [] or [' ' or '\t' or '\u00A0', ..] => (LabelStyle.Bare, 0),
            _ when StartsWithName(rest) => (LabelStyle.Bare, 0),
            _ => null,
        };

    private static ListLabel? WithColon(ReadOnlySpan<char> text)
    {
        var digits = text.IndexOfAnyExceptInRange('0', '9');
        if (digits < 1 || text[digits..] is not [':', ' ', ..] || Of(text[..digits]) is not { } number)
        {
            return null;
        }

        var rest = text[(digits + 1)..].TrimStart();
        var isVolumeOrYear = rest is [] or [>= '0' and <= '9', ..] || Years.IsYear(number.Number);
        return isVolumeOrYear ? null : new ListLabel(number.Number, LabelStyle.Colon, text.Length - rest.Length);
    }

    /// <summary>"12Smith" and "12J. Smith" have lost the space after a raised number. "3D printing" has not.</summary>
    private static bool StartsWithName(ReadOnlySpan<char> text) =>
        text is [var first, var second, ..] && char.IsUpper(first) && (char.IsLower(second) || second == '.');
}
