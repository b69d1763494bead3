namespace MetaExtract.Headers;

/// <summary>Where one block of a byline is a name over its address, the other blocks are read that way too.</summary>
internal static class BylineBlocks
{
    private const int MostWordsInName = 3;
    private const int FewestWordsInAddress = 3;

    public static HeaderLine[] Relabel(HeaderLine[] byline)
    {
        var blocks = byline.SplitWhere((_, line) => line.StartsBlock);
        return blocks.Exists(IsNameOverAddress) ? [.. blocks.SelectMany(RelabelBlock)] : byline;
    }

    private static HeaderLine[] RelabelBlock(HeaderLine[] block) =>
        IsOneName(block[0]) ? [block[0], .. block[1..].Select(RelabelUnderName)] : block;

    private static HeaderLine RelabelUnderName(HeaderLine line) =>
        IsDoubtfulName(line) ? line.AsAffiliation("it stands under a name, where another block has an address") : line;

    private static bool IsNameOverAddress(HeaderLine[] block) =>
        block is [var first, { Label: HeaderLabels.Affiliation }, ..] && IsOneName(first);

    private static bool IsOneName(HeaderLine line) =>
        line.Label == HeaderLabels.Author && line.Profile.Words.Length <= MostWordsInName && !line.Text.Contains(',');

    /// <summary>The model is not sure of it, and it starts with neither an initial nor a given name.</summary>
    private static bool IsDoubtfulName(HeaderLine line) =>
        line is { Label: HeaderLabels.Author, Heading: Heading.None, LabelChance: < Byline.Sure }
        && line.Profile.Words.Length >= FewestWordsInAddress
        && line.Profile.Words[0] is { IsCapitalised: true, IsGivenName: false }
        && line.Profile.Tokens[0].Text.Length > 1;
}
