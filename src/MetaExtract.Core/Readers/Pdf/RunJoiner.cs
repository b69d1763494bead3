namespace MetaExtract.Readers.Pdf;

/// <summary>
/// Joins the runs that make one line, whenever they were drawn. It has to tell a wide space, and the gap after a
/// list's label, from the gutter between columns. Distances are in ems, and lengths in glyphs.
/// </summary>
/// <param name="isScan">The text comes from OCR, which places words only roughly.</param>
internal sealed class RunJoiner(List<GlyphRun> runs, bool isScan)
{
    private const float WidestSpace = 0.6f;
    private const float WidestScannedSpace = 1.2f;

    /// <summary>For a run that is drawn straight after the line.</summary>
    private const float WidestPenJump = 2.5f;

    /// <summary>How far the baselines in one line may differ.</summary>
    private const float BaselineTolerance = 0.3f;

    /// <summary>The same for a superscript or a subscript.</summary>
    private const float ScriptTolerance = 0.55f;

    private const int LongestLine = 2000;

    /// <summary>A column starts where so many runs start that are longer than <see cref="LongestShortRun"/>.</summary>
    private const int FewestAtColumnEdge = 4;

    private const int LongestShortRun = 15;

    private readonly HashSet<GlyphRun> afterStretchedSpace = StretchedSpaces.After(runs);

    private readonly Dictionary<int, int> longRunsByLeft = runs.Where(run => run.Length > LongestShortRun)
        .CountBy(RoundedLeft)
        .ToDictionary();

    /// <summary>The rightmost line so far on each baseline, in whole points.</summary>
    private readonly Dictionary<int, GlyphRun> linesByBaseline = [];

    /// <summary>The lines, in the order of drawing.</summary>
    public List<GlyphRun> Join(CancellationToken cancel)
    {
        List<GlyphRun> lines = [];
        foreach (var run in runs.OrderBy(run => run.Left))
        {
            cancel.ThrowIfCancellationRequested();
            if (LineContinuedBy(run) is { } line)
            {
                line.Append(run, isScan);
            }
            else
            {
                lines.Add(run);
                linesByBaseline[(int)run.Baseline] = run;
            }
        }

        return [.. lines.OrderBy(line => line.Order)];
    }

    private static int RoundedLeft(GlyphRun run) => (int)MathF.Round(run.Left);

    /// <summary>In points.</summary>
    private static float Rise(GlyphRun line, GlyphRun run) => Math.Abs(line.Baseline - run.Baseline);

    private static bool CanShareLine(GlyphRun line, GlyphRun run, float em)
    {
        var smaller = Math.Min(line.Size, run.Size);
        var tolerance = smaller < GlyphRun.ScriptSize * em ? ScriptTolerance : BaselineTolerance;
        return Rise(line, run) <= tolerance * em
            && em <= GlyphRun.GreatestSizeRatio * smaller
            && line.Length <= LongestLine;
    }

    /// <summary>Of text that lies over a line, an accent, a short word and a second printing belong to it.</summary>
    private static bool BelongsOver(GlyphRun line, GlyphRun run, float em)
    {
        const int LongestInsertion = 3;
        const float OverprintOffset = 0.15f;
        return run.Length <= LongestInsertion || (run.Left - line.Left < OverprintOffset * em && run.Text == line.Text);
    }

    /// <summary>Labels such as "[Knu84]" are as wide as the longest one in their list.</summary>
    private static bool FollowsBracketedLabel(GlyphRun line, GlyphRun run, float gap)
    {
        const float WidestGap = 12;
        return run.IsDrawnAfter(line) && gap < WidestGap && line.Text is ['[', .., ']'];
    }

    /// <summary>Of the lines that the run could continue, the one whose baseline is nearest.</summary>
    private GlyphRun? LineContinuedBy(GlyphRun run)
    {
        const float Reach = 0.7f;
        const float MostPoints = 20;
        var points = (int)Math.Min(Reach * run.Size, MostPoints) + 1;
        GlyphRun? nearest = null;
        for (var baseline = (int)run.Baseline - points; baseline <= (int)run.Baseline + points; baseline++)
        {
            if (linesByBaseline.TryGetValue(baseline, out var line) && Continues(line, run))
            {
                nearest = nearest is null || Rise(line, run) < Rise(nearest, run) ? line : nearest;
            }
        }

        return nearest;
    }

    private bool Continues(GlyphRun line, GlyphRun run)
    {
        const float DeepestOverlap = 0.8f;
        if (run.IsDrawnAfter(line) && afterStretchedSpace.Contains(run))
        {
            return true;
        }

        var em = Math.Max(line.Size, run.Size);
        if (!CanShareLine(line, run, em))
        {
            return false;
        }

        var gap = (run.Left - line.Right) / em;
        return gap < -DeepestOverlap
            ? BelongsOver(line, run, em)
            : IsSpace(line, run, gap) || FollowsShortLabel(line, run, gap, em) || FollowsBracketedLabel(line, run, gap);
    }

    private bool IsSpace(GlyphRun line, GlyphRun run, float gap)
    {
        var isNext = run.IsDrawnAfter(line);
        var isInsideColumn = longRunsByLeft.GetValueOrDefault(RoundedLeft(run)) < FewestAtColumnEdge;
        return gap < WidestSpace
            || (gap < WidestScannedSpace && isScan && (isNext || isInsideColumn))
            || (gap < WidestPenJump && isNext && isInsideColumn);
    }

    /// <summary>A label such as "12." that is drawn apart from its text must be a number, and level with it.</summary>
    private bool FollowsShortLabel(GlyphRun line, GlyphRun run, float gap, float em)
    {
        const float WidestLabel = 3;
        const float WidestGap = 5;
        const float WidestGapIfApart = 3;
        const float LevelTolerance = 0.05f;
        if (line.Length > GlyphRun.LongestLabel || line.Right - line.Left >= WidestLabel * em)
        {
            return false;
        }

        var isLevel = isScan || Rise(line, run) < LevelTolerance * em;
        return run.IsDrawnAfter(line)
            ? gap < WidestGap
            : gap < WidestGapIfApart && isLevel && line.Text.Any(char.IsDigit);
    }
}
