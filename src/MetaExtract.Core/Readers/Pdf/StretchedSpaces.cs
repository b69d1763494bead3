namespace MetaExtract.Readers.Pdf;

/// <summary>A word processor justifies a line of a few words, as before a long link, with spaces as wide as a gutter.</summary>
internal static class StretchedSpaces
{
    private const int FewestSpaces = 3;

    /// <summary>The runs that follow such a space: single words, drawn in a row with equal gaps. Evenly set figures are a table.</summary>
    public static HashSet<GlyphRun> After(List<GlyphRun> runs)
    {
        HashSet<GlyphRun> found = [];
        for (int start = 0, end; start + FewestSpaces < runs.Count; start = Math.Max(start + 1, end))
        {
            end = start;
            while (
                end + 1 < runs.Count
                && Math.Abs(runs[end + 1].Baseline - runs[start].Baseline) < 0.1f
                && Math.Abs(Gap(end) - Gap(start)) < 0.15f
            )
            {
                end++;
            }

            if (
                end - start >= FewestSpaces
                && runs[start..(end + 1)] is var row
                && row.TrueForAll(run => !run.ToLine().Text.Contains(' '))
                && 2 * row.Count(run => run.Text.Any(char.IsLetter)) >= row.Count
            )
            {
                found.UnionWith(row.Skip(1));
            }
        }

        return found;

        float Gap(int i) => (runs[i + 1].Left - runs[i].Right) / runs[i].Size;
    }
}
