using System.Globalization;

namespace MetaExtract.Readers.Pdf;

/// <summary>The numbers in the margins of manuscripts and proofs.</summary>
internal static class LineNumbers
{
    private const int MostDigits = 5;
    private const int FewestNumbers = 3;
    private const int MostNumbers = 499;

    /// <summary>A page with more columns of numbers is a table.</summary>
    private const int MostColumnsTried = 20;

    /// <summary>The share of the numbers that must rise by the same step.</summary>
    private const double RegularShare = 0.7;

    /// <summary>In points: how far a line's baseline may lie from its number's.</summary>
    private const float BaselineTolerance = 2;

    /// <summary>Removes each column of bare numbers that counts the lines beside it.</summary>
    public static void Remove(List<GlyphRun> runs)
    {
        var numbers = runs.FindAll(IsBareNumber);
        if (numbers.Count < FewestNumbers)
        {
            return;
        }

        var text = runs.FindAll(run => run.Length > MostDigits);
        HashSet<GlyphRun> counters = [];
        for (var tried = 0; numbers.Count >= FewestNumbers && tried < MostColumnsTried; tried++)
        {
            var first = numbers[0];
            var column = numbers.Where(first.Overlaps).Append(first).Distinct().OrderBy(run => run.Baseline).ToList();
            numbers = [.. numbers.Except(column)];
            if (column.Count is >= FewestNumbers and <= MostNumbers && CountsLines(column, text))
            {
                counters.UnionWith(column);
            }
        }

        runs.RemoveAll(counters.Contains);
    }

    private static bool IsBareNumber(GlyphRun run) =>
        run.Length <= MostDigits && run.Text is { Length: > 0 and <= MostDigits } text && text.All(char.IsAsciiDigit);

    private static bool CountsLines(List<GlyphRun> column, List<GlyphRun> text)
    {
        var top = column[0].Baseline - BaselineTolerance;
        var bottom = column[^1].Baseline + BaselineTolerance;
        var beside = text.FindAll(run => run.Baseline > top && run.Baseline < bottom);
        var step = RegularStep(column);
        if (step is not (1 or 5 or 10) || beside.Exists(column[^1].Overlaps))
        {
            return false;
        }

        if (IsRuler(column))
        {
            return true;
        }

        var rows = RowsOfNearestText(column[0], beside);
        return step > 1 ? rows > column.Count : NumbersEveryRow(column.Count, rows);
    }

    /// <summary>By how much most of the numbers rise. Null if they do not agree.</summary>
    private static int? RegularStep(List<GlyphRun> column)
    {
        var values = column.ConvertAll(run => int.Parse(run.Text, CultureInfo.InvariantCulture));
        var steps = values.Zip(values.Skip(1), (value, next) => next - value);
        var (commonest, times) = steps.CountBy(step => step).MaxBy(pair => pair.Value);
        return times >= RegularShare * (column.Count - 1) ? commonest : null;
    }

    /// <summary>A ruler's numbers are evenly spaced, whatever the text does.</summary>
    private static bool IsRuler(List<GlyphRun> column)
    {
        const int FewestMarks = 20;
        const float Unevenness = 0.1f;
        var pitch = (column[^1].Baseline - column[0].Baseline) / (column.Count - 1);
        var gaps = column.Zip(column.Skip(1), (number, next) => next.Baseline - number.Baseline);
        return column.Count >= FewestMarks && gaps.All(gap => Math.Abs(gap - pitch) < Unevenness * pitch);
    }

    /// <summary>Of a page's columns of text, only the nearest is counted.</summary>
    private static int RowsOfNearestText(GlyphRun number, List<GlyphRun> beside)
    {
        var nearest = beside.MinBy(run => Math.Max(run.Left - number.Right, number.Left - run.Right));
        var inColumn = beside.Where(run => run.Overlaps(nearest!));
        return inColumn.DistinctBy(run => MathF.Round(run.Baseline / run.Size)).Count();
    }

    /// <summary>A list's numbers leave some lines out, and so they stay.</summary>
    private static bool NumbersEveryRow(int numbers, int rows)
    {
        const int FewestRows = 5;
        const int NumbersForEachSpareRow = 25;
        return numbers >= FewestRows && rows <= numbers + (numbers / NumbersForEachSpareRow);
    }
}
