using MetaExtract.Readers;

namespace MetaExtract.Lists.Papers;

/// <summary>Where a line starts, compared with the other lines of its column.</summary>
internal enum Indent
{
    /// <summary>All the lines of its column start alike.</summary>
    Flat,
    Outer,
    Inner,
}

/// <summary>The indents and lengths of a list's lines, column by column, as the entries model sees them.</summary>
internal sealed class ListLayout
{
    /// <summary>In points: less than any indent that a reader would notice.</summary>
    private const double IndentTolerance = 3.5;

    /// <summary>As a share of the page's height. A line that is higher than the last by more starts a column.</summary>
    private const double HeightTolerance = 0.005;

    /// <summary>One line in so many may stick out: a heading to the left, or a long link to the right.</summary>
    private const int LinesPerLeftOutlier = 20;
    private const int LinesPerRightOutlier = 5;

    /// <summary>A column is flat if no more than one line in so many is indented.</summary>
    private const int LinesPerIndentWhenFlat = 25;

    /// <summary>With fewer lines, a column may have no full one to show its width.</summary>
    private const int FewestLinesForWidth = 4;

    private readonly IReadOnlyList<Line> lines;

    /// <summary>What each left edge, in whole points, means in the columns that are not flat.</summary>
    private readonly Dictionary<int, Indent> knownIndents = [];

    public ListLayout(IReadOnlyList<Line> lines)
    {
        this.lines = lines;
        Indents = new Indent[lines.Count];
        Room = new double[lines.Count];
        StartsColumn = new bool[lines.Count];

        var columns = Columns();
        var widest = Widest(columns);
        columns.ForEach(column => Measure(column, widest));
        CopyIndentsToFlatColumns();
    }

    public Indent[] Indents { get; }

    /// <summary>How many more characters each line had room for.</summary>
    public double[] Room { get; }

    public bool[] StartsColumn { get; }

    private static double Widest(List<Column> columns) =>
        columns.Aggregate(0.0, (widest, column) =>
            column.ShowsWidth || widest == 0 ? Math.Max(widest, column.Right - column.Left) : widest
        );

    private static bool IsBelow(Line above, Line line) =>
        line.Page == above.Page && line.Top >= above.Top - HeightTolerance;

    private List<Column> Columns()
    {
        List<Column> columns = [];
        for (int start = 0, end; start < lines.Count; start = end)
        {
            end = start + 1;
            while (end < lines.Count && IsBelow(lines[end - 1], lines[end]))
            {
                end++;
            }

            int[] members = [.. Enumerable.Range(start, end - start)];
            var lefts = members.Select(i => lines[i].Left).Order();
            var rights = members.Select(i => lines[i].Right).OrderDescending();
            var left = lefts.ElementAt(members.Length / LinesPerLeftOutlier);
            var right = rights.ElementAt(members.Length / LinesPerRightOutlier);
            columns.Add(new Column(members, left, right));
        }

        return columns;
    }

    private void Measure(Column column, double widest)
    {
        StartsColumn[column.Members[0]] = true;
        var isFlat = column.Members.Count(IsIndented) <= column.Members.Length / LinesPerIndentWhenFlat;
        var edge = column.ShowsWidth ? column.Right : Math.Max(column.Right, column.Left + widest);
        foreach (var i in column.Members)
        {
            var line = lines[i];
            Room[i] = (edge - line.Right) * line.Text.Length / Math.Max(1, line.Right - line.Left);
            Indents[i] =
                IsIndented(i) ? Indent.Inner
                : isFlat ? Indent.Flat
                : Indent.Outer;
            if (!isFlat)
            {
                knownIndents[(int)Math.Round(line.Left)] = Indents[i];
            }
        }

        bool IsIndented(int i) => lines[i].Left > column.Left + IndentTolerance;
    }

    /// <summary>A column of a few lines has the indents that the same places have on other pages.</summary>
    private void CopyIndentsToFlatColumns()
    {
        foreach (var i in Enumerable.Range(0, lines.Count).Where(i => Indents[i] == Indent.Flat))
        {
            Indents[i] = knownIndents.GetValueOrDefault((int)Math.Round(lines[i].Left));
        }
    }

    /// <param name="Members">The indices of its lines.</param>
    private sealed record Column(int[] Members, double Left, double Right)
    {
        public bool ShowsWidth => Members.Length >= FewestLinesForWidth;
    }
}
