using MetaExtract.Readers;

namespace MetaExtract.Lists;

/// <summary>Where a line starts, compared with the other lines of its column.</summary>
internal enum Indent
{
    /// <summary>All the lines of its column start alike.</summary>
    Flat,
    Outer,
    Inner,
}

/// <summary>The indents and lengths of a list's lines, column by column.</summary>
internal sealed class ListLayout
{
    /// <summary>In points: less than any indent that a reader would notice.</summary>
    private const double Tolerance = 3.5;

    public ListLayout(IReadOnlyList<Line> lines)
    {
        (Indents, Room, StartsColumn) = (new Indent[lines.Count], new double[lines.Count], new bool[lines.Count]);
        var widest = 0.0;
        List<(int Start, int End, double Left, double Right)> columns = [];
        for (int start = 0, end; start < lines.Count; start = end)
        {
            end = start + 1;
            while (
                end < lines.Count
                && lines[end].Page == lines[start].Page
                && lines[end].Top >= lines[end - 1].Top - 0.005
            )
            {
                end++;
            }

            // A few lines may stick out: a heading to the left, and to the right a long link or two lines run together.
            var column = Enumerable.Range(start, end - start).Select(i => lines[i]).ToList();
            var (left, right) = (
                column.Select(line => line.Left).Order().ElementAt(column.Count / 20),
                column.Select(line => line.Right).OrderDescending().ElementAt(column.Count / 5)
            );
            columns.Add((start, end, left, right));
            widest = column.Count > 3 || widest == 0 ? Math.Max(widest, right - left) : widest;
        }

        Dictionary<int, Indent> known = [];
        foreach (var (start, end, left, right) in columns)
        {
            StartsColumn[start] = true;
            var isFlat =
                Enumerable.Range(start, end - start).Count(i => lines[i].Left > left + Tolerance) <= (end - start) / 25;
            for (var i = start; i < end; i++)
            {
                var edge = end - start > 3 ? right : Math.Max(right, left + widest);
                Room[i] = (edge - lines[i].Right) * lines[i].Text.Length / Math.Max(1, lines[i].Right - lines[i].Left);
                Indents[i] =
                    lines[i].Left > left + Tolerance ? Indent.Inner
                    : isFlat ? Indent.Flat
                    : Indent.Outer;
                if (!isFlat)
                {
                    known[(int)Math.Round(lines[i].Left)] = Indents[i];
                }
            }
        }

        // A column of a few lines has the indents that the same places have on other pages.
        foreach (var i in Enumerable.Range(0, lines.Count).Where(i => Indents[i] == Indent.Flat))
        {
            Indents[i] = known.GetValueOrDefault((int)Math.Round(lines[i].Left));
        }
    }

    public Indent[] Indents { get; }

    /// <summary>How many more characters each line had room for.</summary>
    public double[] Room { get; }

    public bool[] StartsColumn { get; }
}
