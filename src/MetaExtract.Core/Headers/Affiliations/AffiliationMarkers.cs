using System.Globalization;
using static MetaExtract.Headers.AffiliationLabels;

namespace MetaExtract.Headers;

/// <summary>The numbers, letters and signs that tie authors to affiliations.</summary>
internal static class AffiliationMarkers
{
    /// <summary>Two numbers that are further apart than this are no range of markers.</summary>
    private const int LongestRange = 19;

    /// <summary>Each marker on its own: "1–3,a**" is 1, 2, 3, a and **.</summary>
    public static string[] In(HeaderToken[] tokens)
    {
        List<string> markers = [];
        foreach (var (i, token) in tokens.Index())
        {
            var text = token.Folded.Replace('∗', '*').Replace('⁎', '*');
            if (text == "-")
            {
                markers.AddRange(Between(tokens.ElementAtOrDefault(i - 1), tokens.ElementAtOrDefault(i + 1)));
            }
            else if (i > 0 && DoublesSign(tokens[i - 1], token))
            {
                markers[^1] += text;
            }
            else if (!token.IsPunctuation || token.IsFootnoteSign)
            {
                markers.Add(text);
            }
        }

        return [.. markers];
    }

    /// <summary>Labels as markers those that the affiliation model missed.</summary>
    public static void MendLabels(HeaderToken[] tokens, string[] labels)
    {
        int? lastNumber = null;
        foreach (var (i, token) in tokens.Index())
        {
            var isNextNumber = lastNumber is not null && token.Number == lastNumber + 1;
            if (IsRaisedMarker(tokens, labels, i) || (isNextNumber && OpensAffiliation(tokens, labels, i)))
            {
                labels[i] = Marker;
            }

            if (labels[i] == Marker && token.Number > 0)
            {
                lastNumber = token.Number;
            }
        }
    }

    /// <summary>The numbers inside a range, without its ends.</summary>
    private static IEnumerable<string> Between(HeaderToken? before, HeaderToken? after)
    {
        if (before?.Number is not { } first || after?.Number is not { } last || last - first is < 1 or > LongestRange)
        {
            return [];
        }

        var numbers = Enumerable.Range(first + 1, last - first - 1);
        return numbers.Select(number => number.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>The second star of "**".</summary>
    private static bool DoublesSign(HeaderToken before, HeaderToken token) =>
        token.IsFootnoteSign && token.Text == before.Text && !token.FollowsSpace;

    /// <summary>A superscript, but not one that ends a word, as in "2ⁿᵈ Floor".</summary>
    private static bool IsRaisedMarker(HeaderToken[] tokens, string[] labels, int i) =>
        tokens[i].IsRaised && (tokens[i].FollowsSpace || FollowsBreak(tokens, labels, i));

    /// <summary>The 2 of "Sweden 2 Tongji University", but not that of "Uppsala University, 2 Castle Street".</summary>
    private static bool OpensAffiliation(HeaderToken[] tokens, string[] labels, int i) =>
        tokens[i].FollowsSpace
        && tokens.ElementAtOrDefault(i + 1) is { IsCapitalised: true } next
        && (
            next.NamesInstitute || labels[i - 1] == Country || (FollowsBreak(tokens, labels, i) && labels[i] != Street)
        );

    private static bool FollowsBreak(HeaderToken[] tokens, string[] labels, int i) =>
        tokens[i].StartsLine || tokens[i - 1].IsPunctuation || labels[i - 1] == Marker;
}
