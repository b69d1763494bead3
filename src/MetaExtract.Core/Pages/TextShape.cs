using MetaExtract.Text;

namespace MetaExtract.Pages;

/// <summary>
/// What a piece of text looks like from its punctuation and numbers alone, in any language. Any one answer may be wrong:
/// they serve to vote on what a file or a column is.
/// </summary>
internal readonly struct TextShape
{
    private const string BreakSigns = ".,;:(．，；：（。、";
    private const int OpeningWords = 6;

    private readonly int length,
        words,
        lowWords,
        breaks,
        openingBreaks,
        numbers,
        years;
    private readonly bool hasLink,
        opensWithName,
        startsLow,
        endsSentence,
        endsInNumber;

    public TextShape(string text)
    {
        (length, hasLink) = (
            text.Length,
            text.Contains("://", StringComparison.Ordinal)
                || (text.Length > 0 && Links.StartsAt(text))
                || HasIdentifier(text)
        );
        (startsLow, endsSentence) = (
            text is [var first, ..] && char.IsLower(first),
            text is [.., '.' or '。' or '?' or '!']
        );
        endsInNumber = text.AsSpan().TrimEnd('.') is [.., >= '0' and <= '9'];
        var ideographs = 0;
        for (var at = 0; at < text.Length; at++)
        {
            var (before, c) = (at > 0 ? text[at - 1] : ' ', text[at]);
            words +=
                Characters.IsIdeograph(c) ? ++ideographs % 2
                : Characters.IsSpace(before) && !Characters.IsSpace(c) ? 1
                : 0;
            lowWords += char.IsLower(c) && Characters.IsSpace(before) ? 1 : 0;

            // The dots that lead to a page in a table of contents do not count, nor does a decimal point.
            if (
                BreakSigns.Contains(c)
                && !(
                    c == '.'
                    && (
                        before is '.' or ' '
                        || (at + 1 < text.Length && char.IsDigit(text[at + 1]) && char.IsDigit(before))
                    )
                )
            )
            {
                breaks++;
                openingBreaks += words <= OpeningWords ? 1 : 0;
                opensWithName |= words <= OpeningWords && (openingBreaks > 1 || char.IsUpper(before));
            }
            else if (char.IsAsciiDigit(c) && !char.IsAsciiDigit(before))
            {
                var isYear =
                    text.AsSpan(at) is ['1', >= '5' and <= '9', _, _, ..] or ['2', '0', _, _, ..]
                    && Digits(text.AsSpan(at)) == 4;
                (numbers, years) = (numbers + 1, years + (isYear ? 1 : 0));
                opensWithName |= isYear && words <= 4 && (before is '(' || breaks > 0);
            }
        }
    }

    public bool IsDated => years > 0;

    /// <summary>Sentences: many words, little punctuation unless very many are in lower case,
    /// and neither the names that start a reference nor the numbers that end one.</summary>
    public bool IsProse =>
        words >= 20
        && (breaks < 0.25 * words || (lowWords > 150 && lowWords * 4 > words))
        && !(words < 80 && (opensWithName ? numbers > 0 || hasLink : IsDated && endsInNumber && numbers > 1));

    /// <summary>A few words with little punctuation, as a heading with a date is.</summary>
    public bool IsCaption => length <= 120 && words <= 12 && breaks < 2 && !hasLink;

    public bool IsHeading => IsCaption && (numbers < 2 || numbers == years);

    public bool IsReference =>
        !IsProse
        && (
            hasLink
            || (
                IsDated
                    ? words > 1 && (breaks > 1 || !endsSentence)
                    : breaks > 1 && breaks >= 0.15 * words && !startsLow && words - lowWords > 1
            )
        );

    /// <summary>More surely a reference than a list of names, a title or an address is.</summary>
    public bool IsFullReference =>
        IsReference
        && IsDated
        && words > 3
        && (breaks > 2 || (numbers > 1 && breaks > 0) || (opensWithName && breaks > 1));

    /// <summary>It has the start of a reference as well as the year.</summary>
    public bool StandsAlone => IsFullReference && opensWithName && !startsLow;

    /// <summary>Whether lines that belong together are one broken reference, rather than several or none.</summary>
    public static bool IsOneReference(IReadOnlyList<string> lines) =>
        lines.Count(line => new TextShape(line).IsDated && !Links.StartsAt(line)) == 1
        && new TextShape(string.Join(' ', lines)).StandsAlone;

    private static int Digits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : text.Length;

    private static bool HasIdentifier(string text) =>
        Array.Exists(["doi:", "arxiv:", "pmid", "isbn"], name =>
            text.Contains(name, StringComparison.OrdinalIgnoreCase)
        );
}
