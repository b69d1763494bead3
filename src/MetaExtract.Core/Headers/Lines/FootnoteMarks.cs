using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>Tells the mark of a footnote from a power or a charge: "estuaries¹", but not "km²" or "Ca²⁺".</summary>
internal static class FootnoteMarks
{
    private const int LongestMark = 3;

    /// <summary>In letters. A shorter word may be a unit or the symbol of an element.</summary>
    private const int ShortestLowerCaseWord = 3;
    private const int ShortestWordInCapitals = 4;

    /// <summary>The line's text without a mark at its end.</summary>
    public static string TextWithout(Line line)
    {
        if (line.Superscripts is not [.., var last] || last.End.Value != line.Text.Length)
        {
            return line.Text;
        }

        var before = line.Text[..last.Start].TrimEnd();
        return AreMarks(line.Text[last]) && EndsWithWholeWord(before) ? before : line.Text;
    }

    private static bool AreMarks(string raised) =>
        raised.Split(',').All(mark => mark.Length <= LongestMark) && !raised.AsSpan().ContainsAny("+-−");

    private static bool EndsWithWholeWord(string text) =>
        text.Length >= ShortestWordInCapitals
        && (
            text[^ShortestLowerCaseWord..].All(char.IsLower)
            || text[^ShortestWordInCapitals..].All(char.IsUpper)
            || text[^1] is '?' or '.' or '”' or ')'
        );
}
