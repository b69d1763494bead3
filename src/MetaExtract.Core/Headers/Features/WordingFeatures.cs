using MetaExtract.Dictionaries;
using static MetaExtract.Headers.FeaturePage;

namespace MetaExtract.Headers;

/// <summary>The line model's features of a line's own words.</summary>
internal static class WordingFeatures
{
    private const int OpeningTokens = 4;
    private const int ShortestLongWord = 9;

    private static readonly DictionaryKind[] ProperNouns =
    [
        DictionaryKind.Month,
        DictionaryKind.Place,
        DictionaryKind.State,
        DictionaryKind.Institute,
        DictionaryKind.Journal,
    ];

    /// <summary>The features that the line's neighbours see too.</summary>
    public static string[] Outline(LineProfile line) =>
        [
            $"kind={line.Kind}",
            $"heading={line.ModelHeading} {line.IsOnlyModelHeading}",
            $"opens={line.Tokens[0].Shape}",
            $"ends={line.Ending}",
            $"length={Scale(line.Width / 6)}",
            $"block={line.Line.StartsBlock}",
            .. line.Classes.Select(kind => $"class={kind}"),
        ];

    /// <summary>The features that only the line itself sees.</summary>
    public static string[] Details(LineProfile line) =>
        [.. Spellings(line), .. Shapes(line.Tokens), .. Shares(line), .. Counts(line), .. Names(line)];

    private static string[] Spellings(LineProfile line) =>
        [
            $"w1={line.Tokens[0].Folded}",
            $"w12={string.Join(' ', line.Tokens.Take(2).Select(token => token.Folded))}",
            $"wlast={line.Tokens[^1].Folded}",
            .. line.Words.Select(word => $"w={word.Folded}").Distinct(),
        ];

    private static string[] Shapes(HeaderToken[] tokens)
    {
        var opening = string.Join(' ', tokens.Take(OpeningTokens).Select(token => token.Shape));
        var more = tokens.Length > OpeningTokens ? "…" : "";
        return
        [
            .. tokens.Select(token => $"has={token.Shape}").Distinct(),
            .. tokens.Zip(tokens.Skip(1), (first, second) => $"pair={first.Shape} {second.Shape}").Distinct(),
            $"shape={opening}{more}",
        ];
    }

    private static string[] Shares(LineProfile line) =>
        [
            $"capitalised={line.Quarters(word => word.IsCapitalised)} {Scale(line.Words.Length)}",
            $"capitals={line.Quarters(IsInCapitals)}",
            $"names={line.Quarters(word => word.IsKnownName)} {Scale(line.Words.Length, most: 3)}",
            $"given={line.Quarters(word => IsProperNoun(word, DictionaryKind.GivenName))}",
            $"stop={line.Quarters(word => word.Match.Has(DictionaryKind.StopWord))}",
            $"long={line.Quarters(word => word.Text.Length >= ShortestLongWord)}",
        ];

    private static string[] Counts(LineProfile line)
    {
        var commas = line.Tokens.Count(token => token.Text is "," or ";" or "·" or "•");
        var commasInSixWords = 6 * commas / (line.Words.Length + 1);
        return
        [
            $"initials={Scale(line.Tokens.Count(token => token.IsInitial))}",
            $"commas={Math.Min(4, commasInSixWords)}",
            $"numbers={Scale(line.Tokens.Count(token => token.IsNumber))}",
        ];
    }

    private static string[] Names(LineProfile line) =>
        [
            .. ProperNouns.Select(kind => $"{kind}={line.Quarters(word => IsProperNoun(word, kind))}"),
            $"ends place={line.Words is [.., var last] && IsProperNoun(last, DictionaryKind.Place)}",
        ];

    private static bool IsInCapitals(HeaderToken word) =>
        word.Shape is HeaderTokenShapes.ShortCapitals or HeaderTokenShapes.LongCapitals;

    private static bool IsProperNoun(HeaderToken word, DictionaryKind kind) =>
        word.IsCapitalised && word.Match.Has(kind);
}
