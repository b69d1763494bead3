namespace MetaExtract.Headers;

/// <summary>Ways to cut up and measure lists of header lines.</summary>
internal static class HeaderLineLists
{
    /// <summary>Cuts a sequence between each two neighbours that are apart.</summary>
    public static List<T[]> SplitWhere<T>(this IEnumerable<T> items, Func<T, T, bool> areApart)
    {
        T[] all = [.. items];
        List<T[]> parts = [];
        var start = 0;
        for (var end = 1; end <= all.Length; end++)
        {
            if (end == all.Length || areApart(all[end - 1], all[end]))
            {
                parts.Add(all[start..end]);
                start = end;
            }
        }

        return parts;
    }

    /// <summary>The stretches of lines that are neighbours.</summary>
    public static List<HeaderLine[]> Runs(this IEnumerable<HeaderLine> lines) =>
        lines.SplitWhere((before, line) => !line.Follows(before));

    public static List<HeaderLine[]> RunsOf(this IEnumerable<HeaderLine> lines, string label) =>
        lines.Where(line => line.Label == label).Runs();

    /// <summary>The stretches of neighbours with no gap on the page between them.</summary>
    public static List<HeaderLine[]> Blocks(this IEnumerable<HeaderLine> lines) =>
        lines.SplitWhere((before, line) => !line.Follows(before) || line.StartsBlock);

    public static IEnumerable<HeaderLine> After(this HeaderLine[] lines, HeaderLine line) => lines.Skip(line.Index + 1);

    /// <summary>The line after the given one, if there is any.</summary>
    public static HeaderLine? Next(this HeaderLine[] lines, HeaderLine line) =>
        lines.ElementAtOrDefault(line.Index + 1);

    public static HeaderLine? Previous(this HeaderLine[] lines, HeaderLine line) =>
        lines.ElementAtOrDefault(line.Index - 1);

    public static IEnumerable<HeaderLine> Without(this IEnumerable<HeaderLine> lines, HeaderLine[] others) =>
        lines.ExceptBy(others.Select(line => line.Index), line => line.Index);

    public static HeaderLine[] Because(this IEnumerable<HeaderLine> lines, string reason) =>
        [.. lines.Select(line => line.Because(reason))];

    /// <summary>The sum of <see cref="LineProfile.Width"/>.</summary>
    public static int Width(this IEnumerable<HeaderLine> lines) => lines.Sum(line => line.Profile.Width);

    /// <summary>The number of <see cref="LineProfile.Words"/>.</summary>
    public static int WordCount(this IEnumerable<HeaderLine> lines) => lines.Sum(line => line.Profile.Words.Length);

    public static double BestChance(this IEnumerable<HeaderLine> lines, string label) =>
        lines.Max(line => line.Chance(label));

    /// <summary>The median size of the lines, which stands for that of the body text. 0 if it is unknown.</summary>
    public static double UsualFontSize(this HeaderLine[] lines) =>
        lines.Select(line => line.FontSize).Order().ElementAtOrDefault(lines.Length / 2);
}
