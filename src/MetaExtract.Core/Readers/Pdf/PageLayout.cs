namespace MetaExtract.Readers.Pdf;

/// <summary>Makes lines of a page's glyphs.</summary>
internal static class PageLayout
{
    public static List<Line> Lines(PageGlyphs page, int number, CancellationToken cancel)
    {
        List<Line> lines = [];
        foreach (
            var direction in Enumerable
                .Range(0, 4)
                .Where(direction => page.ByDirection[direction].Count > 0)
                .OrderByDescending(direction => page.ByDirection[direction].Count)
        )
        {
            var isRotated = lines.Count > 0;
            var glyphs = direction == PageGlyphs.Rightwards ? page.Signs.WithGlyphs() : page.ByDirection[direction];
            var isScan =
                PageSlope.Level(glyphs, page.Width(direction), page.Height(direction)) || page.IsMostlyInvisible;
            var runs = GlyphRun.Split(glyphs);
            LineNumbers.Remove(runs);
            var ordered = ReadingOrder.Sort(JoinRows(runs, isScan, cancel));
            var usualStep = UsualStep(ordered);
            for (var i = 0; i < ordered.Count; i++)
            {
                var line = ordered[i].ToLine();
                if (!Text.Characters.IsBlank(line.Text))
                {
                    var startsBlock =
                        i == 0
                        || Step(ordered[i - 1], ordered[i]) is var step
                            && (step < 0 || step > usualStep(ordered[i]) + 0.18f);
                    lines.Add(
                        line with
                        {
                            Page = number,
                            Top = ordered[i].Baseline / page.Height(direction),
                            StartsBlock = startsBlock,
                            IsRotated = isRotated,
                        }
                    );
                }
            }
        }

        return lines;
    }

    /// <summary>From one baseline down to the next in ems, or -1 if the second line is not under the first or differs in size.</summary>
    private static float Step(GlyphRun above, GlyphRun below) =>
        below.Left < above.Right + (4 * above.Size)
        && above.Left < below.Right + (4 * above.Size)
        && Math.Abs(above.Size - below.Size) < 0.15f * below.Size
        && below.Baseline > above.Baseline - (0.3f * below.Size)
            ? Math.Max(0, below.Baseline - above.Baseline) / below.Size
            : -1;

    /// <summary>The step between the lines of a paragraph, for each size of type: the least that is common.</summary>
    private static Func<GlyphRun, float> UsualStep(List<GlyphRun> runs)
    {
        var steps = runs.Skip(1)
            .Select(
                (run, i) =>
                    (
                        Size: MathF.Round(run.Size * 2),
                        Step: Math.Abs(runs[i].Size - run.Size) < 0.3f ? Step(runs[i], run) : -1
                    )
            )
            .Where(pair => pair.Step is > 0.8f and < 2.6f)
            .GroupBy(pair => pair.Size, pair => pair.Step)
            .ToDictionary(group => group.Key, group => group.Order().ElementAt(group.Count() / 6));
        return run => steps.GetValueOrDefault(MathF.Round(run.Size * 2), 1.3f);
    }

    /// <summary>Joins the runs that make one line, whenever they were drawn, and drops those that are printed twice.</summary>
    private static List<GlyphRun> JoinRows(List<GlyphRun> runs, bool isScan, CancellationToken cancel)
    {
        var starts = runs.Where(run => run.Length > 15).CountBy(run => (int)MathF.Round(run.Left)).ToDictionary();
        var stretched = StretchedSpaces.After(runs);

        // Lines are filed by baseline, one shelf to a point.
        Dictionary<int, List<GlyphRun>> shelves = [];
        List<GlyphRun> lines = [];
        foreach (var run in runs.OrderBy(run => run.Left))
        {
            cancel.ThrowIfCancellationRequested();
            GlyphRun? line = null;
            int shelf = (int)run.Baseline,
                reach = (int)Math.Min(0.7f * run.Size, 20) + 1;
            for (var near = shelf - reach; near <= shelf + reach; near++)
            {
                if (
                    shelves.GetValueOrDefault(near)?[^1] is { } other
                    && (
                        (run.Order == other.LastOrder + 1 && stretched.Contains(run))
                        || Continues(other, run, starts.GetValueOrDefault((int)MathF.Round(run.Left)) >= 4, isScan)
                    )
                    && (
                        line is null || Math.Abs(other.Baseline - run.Baseline) < Math.Abs(line.Baseline - run.Baseline)
                    )
                )
                {
                    line = other;
                }
            }

            if (line is null)
            {
                lines.Add(run);
                (shelves.TryGetValue(shelf, out var filed) ? filed : shelves[shelf] = []).Add(run);
            }
            else
            {
                line.Append(run);
            }
        }

        return [.. lines.OrderBy(line => line.Order)];
    }

    /// <summary>Tells a space, however wide, and the gap after a list's label from the gutter between columns.</summary>
    private static bool Continues(GlyphRun line, GlyphRun run, bool isAtColumnEdge, bool isScan)
    {
        var (em, smaller) = (Math.Max(line.Size, run.Size), Math.Min(line.Size, run.Size));
        var gap = (run.Left - line.Right) / em;
        if (
            Math.Abs(run.Baseline - line.Baseline) > (smaller < 0.9f * em ? 0.55f : 0.3f) * em
            || em > 2.2f * smaller
            || line.Length > 2000
        )
        {
            return false;
        }

        // Of text that lies over a line, only an accent, a short word that was left out, or a second printing belongs to it.
        if (gap < -0.8f)
        {
            return run.Length <= 3 || (run.Left - line.Left < 0.15f * em && run.Text == line.Text);
        }

        var isNext = run.Order == line.LastOrder + 1;
        return gap < 0.6f
            || (isScan && gap < 1.2f && (isNext || !isAtColumnEdge))
            || (isNext && gap < 2.5f && !isAtColumnEdge)
            || (
                gap < (isNext ? 5 : 3)
                && line.Length <= 6
                && line.Right - line.Left < 3 * em
                && (
                    isNext
                    || (
                        Math.Abs(run.Baseline - line.Baseline) < (isScan ? 0.3f : 0.05f) * em
                        && line.Text.Any(char.IsDigit)
                    )
                )
            )
            || (isNext && gap < 12 && line.Text is ['[', .., ']']);
    }
}
