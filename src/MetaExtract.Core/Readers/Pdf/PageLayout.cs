using MetaExtract.Text;

namespace MetaExtract.Readers.Pdf;

/// <summary>Makes lines of a page's glyphs.</summary>
internal static class PageLayout
{
    /// <summary>The direction that has most glyphs comes first. The lines of the others count as rotated.</summary>
    public static List<Line> Lines(PageGlyphs page, int number, CancellationToken cancel)
    {
        var directions = Enumerable
            .Range(0, page.ByDirection.Length)
            .Where(direction => page.ByDirection[direction].Count > 0)
            .OrderByDescending(direction => page.ByDirection[direction].Count);
        List<Line> lines = [];
        foreach (var direction in directions)
        {
            var isRotated = lines.Count > 0;
            var rows = RowsInOrder(page, direction, cancel);
            var spacing = new LineSpacing(rows);
            foreach (var (i, row) in rows.Index())
            {
                var line = row.ToLine() with
                {
                    Page = number,
                    Top = row.Baseline / page.Height(direction),
                    StartsBlock = i == 0 || spacing.SetsApart(rows[i - 1], row),
                    IsRotated = isRotated,
                };
                if (!Characters.IsBlank(line.Text))
                {
                    lines.Add(line);
                }
            }
        }

        return lines;
    }

    private static List<GlyphRun> RowsInOrder(PageGlyphs page, int direction, CancellationToken cancel)
    {
        var glyphs = direction == PageGlyphs.Rightwards ? page.Signs.WithGlyphs() : page.ByDirection[direction];
        var wasAskew = PageSlope.Level(glyphs, page.Width(direction), page.Height(direction));
        var runs = GlyphRun.Split(glyphs);
        LineNumbers.Remove(runs);
        var rows = new RunJoiner(runs, isScan: wasAskew || page.IsMostlyInvisible).Join(cancel);
        return ReadingOrder.Sort(rows);
    }
}
