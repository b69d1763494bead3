namespace MetaExtract.Headers;

/// <summary>
/// Tells the paper's own DOI from those of the works and data that it cites. Each printing of a DOI has a weight:
/// <code>weight = place × page × context</code>
/// The DOI with the greatest sum of weights wins.
/// </summary>
internal static class OwnDoi
{
    // The weights, set by hand. See PlaceWeight for the first three.
    private const double InMarginWeight = 1;
    private const double InFrontMatterWeight = 0.5;
    private const double AloneInBodyWeight = 0.2;
    private const double LaterPageWeight = 0.4;
    private const double BesideOtherWorkWeight = 0.1;

    /// <summary>A DOI needs a greater sum than this.</summary>
    private const double LeastWeight = 0.15;

    private const int MostPrintings = 200;

    /// <summary>"doi" and "org" are words too.</summary>
    private const int MostWordsBesideLoneDoi = 2;

    public static HeaderValue? Find(HeaderLine[] lines)
    {
        HeaderValue[] printed =
        [
            .. lines.SelectMany(line => PrintedDois.In(line, lines.Next(line))).Take(MostPrintings),
        ];
        var best = printed
            .Select(doi => Array.Find(printed, whole => IsOfPart(doi.Value, whole.Value)) ?? doi)
            .GroupBy(doi => doi.Value, StringComparer.OrdinalIgnoreCase)
            .Select(same => (Doi: same.First(), Weight: same.Sum(doi => Weight(doi.Line, lines))))
            .OrderByDescending(candidate => candidate.Weight)
            .FirstOrDefault();
        return best.Weight > LeastWeight
            ? new(best.Doi.Value, best.Doi.Line.Because("its DOI weighs most as the paper's own"))
            : null;
    }

    /// <summary>The DOI of a figure or an abstract is the paper's with an ending such as ".001" or ".g001".</summary>
    private static bool IsOfPart(string doi, string whole) =>
        doi.StartsWith($"{whole}.", StringComparison.OrdinalIgnoreCase)
        && doi[whole.Length..] is ['.', _, _, _] or ['.', _, _, _, _];

    private static double Weight(HeaderLine line, HeaderLine[] lines)
    {
        var page = line.Page == lines[0].Page ? 1 : LaterPageWeight;
        var context = IsBesideOtherWork(line, lines) ? BesideOtherWorkWeight : 1;
        return PlaceWeight(line) * page * context;
    }

    /// <summary>The likelier a line is to be the paper's own citation, the more it weighs.</summary>
    private static double PlaceWeight(HeaderLine line)
    {
        var citation = line.Chance(HeaderLabels.Citation);
        return line.Line.IsRotated ? InMarginWeight
            : line.Label != HeaderLabels.Body ? InFrontMatterWeight + citation
            : StandsAlone(line) ? Math.Max(citation, AloneInBodyWeight)
            : citation;
    }

    private static bool StandsAlone(HeaderLine line) =>
        line.StartsBlock && line.Profile.Words.Length <= MostWordsBesideLoneDoi;

    /// <summary>"Data are available from Dryad", on this line or on the one above it in its block.</summary>
    private static bool IsBesideOtherWork(HeaderLine line, HeaderLine[] lines)
    {
        var above = line.StartsBlock ? null : lines.Previous(line);
        var text = $"{above?.Text} {line.Text}";
        return HeaderWords.OtherWorkStems.Any(stem => text.Contains(stem, StringComparison.OrdinalIgnoreCase))
            || HeaderWords.OtherWorkWords.Any(word => HasAtEndOfWord(text, word));
    }

    private static bool HasAtEndOfWord(string text, string word)
    {
        var rest = text.AsSpan();
        while (rest.IndexOf(word, StringComparison.OrdinalIgnoreCase) is >= 0 and var at)
        {
            rest = rest[(at + word.Length)..];
            if (rest.IsEmpty || !char.IsLetterOrDigit(rest[0]))
            {
                return true;
            }
        }

        return false;
    }
}
