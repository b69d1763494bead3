namespace MetaExtract.Pages;

/// <summary>The number in front of an entry.</summary>
/// <param name="Style">What closes it: <c>]</c>, <c>)</c>, a full stop, or a space for a bare number.</param>
/// <param name="End">Where the entry's own text starts.</param>
internal readonly record struct ListLabel(int Number, char Style, int End)
{
    /// <summary>From here on a number in front of a line may be a year.</summary>
    public const int FirstYear = 1500;

    /// <summary>Reads <c>[12]</c>, <c>(12)</c>, <c>12)</c>, <c>12.</c> and <c>12</c>, but not the start of <c>12.5</c>, <c>12-15</c> or a year.</summary>
    public static ListLabel? Of(ReadOnlySpan<char> text)
    {
        var rest = text.TrimStart();
        var isSquare = rest is ['[' or '［', ..];
        var isBracketed = isSquare || rest is ['(' or '（', ..];
        rest = isBracketed ? rest[1..].TrimStart() : rest;
        var (number, digits) = (0, 0);
        for (; digits < Math.Min(rest.Length, 8) && char.IsAsciiDigit(rest[digits]); digits++)
        {
            number = (number * 10) + (rest[digits] - '0');
        }

        rest = rest[digits..];
        var (style, length) = rest switch
        {
            _ when digits is 0 or 8 => default,
            [']' or '］', '.', ..] or [' ', ']', ..] => (']', 2),
            [']' or '］', ..] => (']', 1),
            [')' or '）', '.', ..] or ['.', ')', ..] => (')', 2),
            [')' or '）', ..] => (')', 1),
            _ when isBracketed => default,
            ['.' or '．'] or ['.' or '．', < '0' or > '9', ..] => ('.', 1),
            [' ', '.', ' ', ..] => ('.', 2),
            [] or [' ' or '\t' or '\u00A0', ..] => (' ', 0),
            [var first, var second, ..] when char.IsUpper(first) && (char.IsLower(second) || second == '.') => (' ', 0),
            _ => default((char, int)),
        };
        return style == 0 ? null : new ListLabel(number, style, text.Length - rest[length..].TrimStart().Length);
    }

    /// <summary>Whether the text starts with a key such as <c>[Knu84]</c> or <c>[Smith et al. 2001]</c>.</summary>
    public static bool IsKey(ReadOnlySpan<char> text) =>
        text is ['[', var first, ..]
        && char.IsLetter(first)
        && text.IndexOf(']') is > 2 and < 40 and var end
        && text[..end].ContainsAnyInRange('0', '9');

    public bool Follows(ListLabel before) => (Number, Style) == (before.Number + 1, before.Style);
}
