namespace MetaExtract.Readers.Pdf;

/// <summary>
/// A word processor justifies a line of a few words, as before a long link, with spaces as wide as a gutter.
/// </summary>
internal static class StretchedSpaces
{
    private const int FewestSpaces = 3;

    /// <summary>In points.</summary>
    private const float BaselineTolerance = 0.1f;

    /// <summary>In ems.</summary>
    private const float GapTolerance = 0.15f;

    /// <summary>The runs that follow such a space: single words, drawn in a row with equal gaps.</summary>
    public static HashSet<GlyphRun> After(List<GlyphRun> runs)
    {
        HashSet<GlyphRun> found = [];
        var first = 0;
        while (first + FewestSpaces < runs.Count)
        {
            var last = first;
            while (last + 1 < runs.Count && IsEvenlySet(runs, first, last + 1))
            {
                last++;
            }

            if (last - first >= FewestSpaces && AreSingleWords(runs[first..(last + 1)]))
            {
                found.UnionWith(runs[(first + 1)..(last + 1)]);
            }

            first = Math.Max(first + 1, last);
        }

        return found;
    }

    private static bool IsEvenlySet(List<GlyphRun> runs, int first, int next)
    {
        var isLevel = Math.Abs(runs[next].Baseline - runs[first].Baseline) < BaselineTolerance;
        return isLevel && Math.Abs(GapAfter(next - 1) - GapAfter(first)) < GapTolerance;

        float GapAfter(int i) => (runs[i + 1].Left - runs[i].Right) / runs[i].Size;
    }

    /// <summary>At least half must have letters. Evenly set figures are a table.</summary>
    private static bool AreSingleWords(List<GlyphRun> row) =>
        row.TrueForAll(run => !run.ToLine().Text.Contains(' '))
        && 2 * row.Count(run => run.Text.Any(char.IsLetter)) >= row.Count;
}
