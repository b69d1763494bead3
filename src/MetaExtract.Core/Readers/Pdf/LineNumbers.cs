using System.Globalization;

namespace MetaExtract.Readers.Pdf;

/// <summary>The numbers in the margins of manuscripts and proofs.</summary>
internal static class LineNumbers
{
    /// <summary>Removes each column of bare numbers that counts the lines beside it. A list's numbers leave some lines out, and stay.</summary>
    public static void Remove(List<GlyphRun> runs)
    {
        var numbers = runs.Where(run =>
                run.Length <= 5 && run.Text.All(char.IsAsciiDigit) && run.Text.Length is > 0 and <= 5
            )
            .ToList();
        if (numbers.Count < 3)
        {
            return;
        }

        var text = runs.Where(run => run.Length > 5).ToList();
        HashSet<GlyphRun> counters = [];
        for (var tries = 0; numbers.Count >= 3 && tries < 20; tries++)
        {
            var first = numbers[0];
            var column = numbers.Where(first.Overlaps).Append(first).Distinct().OrderBy(run => run.Baseline).ToList();
            numbers = [.. numbers.Except(column)];
            if (column.Count is >= 3 and < 500 && CountsLines(column, text))
            {
                counters.UnionWith(column);
            }
        }

        runs.RemoveAll(counters.Contains);
    }

    private static bool CountsLines(List<GlyphRun> column, List<GlyphRun> text)
    {
        var values = column.ConvertAll(run => int.Parse(run.Text, CultureInfo.InvariantCulture));
        var (step, times) = values
            .Skip(1)
            .Select((value, i) => value - values[i])
            .CountBy(step => step)
            .MaxBy(pair => pair.Value);
        var beside = text.FindAll(run =>
            run.Baseline > column[0].Baseline - 2 && run.Baseline < column[^1].Baseline + 2
        );
        if (step is not (1 or 5 or 10) || times < 0.7 * (column.Count - 1) || beside.Exists(column[^1].Overlaps))
        {
            return false;
        }

        // A ruler's numbers are evenly spaced, whatever the text does.
        var pitch = (column[^1].Baseline - column[0].Baseline) / (column.Count - 1);
        if (
            column.Count >= 20
            && column
                .Skip(1)
                .Select((run, i) => run.Baseline - column[i].Baseline)
                .All(gap => Math.Abs(gap - pitch) < 0.1f * pitch)
        )
        {
            return true;
        }

        // Of a page's columns of text, only the nearest is counted.
        var edge = beside.MinBy(run => Math.Max(run.Left - column[0].Right, column[0].Left - run.Right));
        var rows = beside
            .Where(run => run.Overlaps(edge!))
            .DistinctBy(run => MathF.Round(run.Baseline / run.Size))
            .Count();
        return step > 1 ? rows > column.Count : column.Count >= 5 && rows <= column.Count + (column.Count / 25);
    }
}
