using System.Text;

namespace MetaExtract.References;

internal static class PageRanges
{
    /// <summary>Joins ranges with a plain hyphen and writes their ends out: <c>S2396 – 8</c> is <c>S2396-S2398</c>.</summary>
    public static string Normalise(LabelledText text, Run run)
    {
        var pages = new StringBuilder(16);
        ReadOnlySpan<char> start = [];
        for (var t = run.First; t < run.End; t++)
        {
            var word = text.Tokens[t].In(text.Text);
            var afterDash = t > run.First && text.Mark(t - 1) == '-';
            if (text.Mark(t) == '-')
            {
                pages.Append('-', afterDash ? 0 : 1);
                continue;
            }

            pages.Append(' ', t > run.First && !afterDash && text.Tokens[t].Start > text.Tokens[t - 1].End ? 1 : 0);
            pages
                .Append(afterDash && (t + 1 == run.End || text.Mark(t + 1) == ',') ? Omitted(start, ref word) : [])
                .Append(word);
            start = afterDash ? [] : word;
        }

        return pages.ToString();
    }

    /// <summary>What the end of a range leaves out from its start. Takes from the end the letter that both have.</summary>
    private static ReadOnlySpan<char> Omitted(ReadOnlySpan<char> start, scoped ref ReadOnlySpan<char> end)
    {
        var digits =
            start is [var letter, ..] && char.IsAsciiLetter(letter) && end is [var same, _, ..] && same == letter
                ? end[1..]
                : end;
        var number = start is [var first, ..] && char.IsAsciiLetter(first) ? start[1..] : start;
        var isShortened =
            digits.Length <= number.Length
            && !digits.ContainsAnyExceptInRange('0', '9')
            && !number.ContainsAnyExceptInRange('0', '9')
            && digits.SequenceCompareTo(number[^digits.Length..]) > 0;
        end = isShortened ? digits : end;
        return isShortened ? start[..^digits.Length] : [];
    }
}
