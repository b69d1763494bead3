using System.Globalization;
using MetaExtract.Readers;
using MetaExtract.Text;

namespace MetaExtract.Headers;

/// <summary>The numbers, letters and signs that tie authors to affiliations.</summary>
internal static class Markers
{
    /// <summary>Each marker on its own: "1–3,a**" is 1, 2, 3, a and **.</summary>
    public static string[] In(IReadOnlyList<Word> words)
    {
        List<string> markers = [];
        for (var i = 0; i < words.Count; i++)
        {
            var text = words[i].Folded.Replace('∗', '*').Replace('⁎', '*');
            if (
                text == "-"
                && i > 0
                && i + 1 < words.Count
                && Number(words[i - 1]) is { } first
                && Number(words[i + 1]) is { } last
                && last > first
                && last - first < 20
            )
            {
                markers.AddRange(
                    Enumerable
                        .Range(first + 1, last - first - 1)
                        .Select(number => number.ToString(CultureInfo.InvariantCulture))
                );
            }
            else if (words[i].IsFootnoteSign && i > 0 && words[i - 1].Text == words[i].Text && !words[i].FollowsSpace)
            {
                markers[^1] += text;
            }
            else if (words[i].Token.Kind != TokenKind.Punctuation || words[i].IsFootnoteSign)
            {
                markers.Add(text);
            }
        }

        return [.. markers];

        static int? Number(Word word) =>
            int.TryParse(word.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    /// <summary>The text without the marks of footnotes: a superscript that ends the line after a whole word, and so is no power or charge.</summary>
    public static string Unmarked(Line line) =>
        line.Superscripts is [.., var last]
        && last.End.Value == line.Text.Length
        && line.Text[..last.Start].TrimEnd() is { Length: > 3 } text
        && line.Text[last].Split(',').All(mark => mark.Length <= 3)
        && !line.Text[last].AsSpan().ContainsAny("+-−")
        && (text[^3..].All(char.IsLower) || text[^4..].All(char.IsUpper) || text[^1] is '?' or '.' or '”' or ')')
            ? text
            : line.Text;
}
