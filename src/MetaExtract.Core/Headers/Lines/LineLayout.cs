using MetaExtract.Readers;

namespace MetaExtract.Headers;

/// <summary>Compares the places and sizes of lines on one page.</summary>
internal static class LineLayout
{
    /// <summary>As a share of the page's height.</summary>
    private const double SameRowTolerance = 0.002;

    /// <summary>In points. A line must be smaller by more than this to count as smaller.</summary>
    private const double SizeStep = 0.6;

    /// <summary>The furthest that an address stands under its name, as a share of the page's height.</summary>
    private const double LongestStep = 0.025;

    /// <summary>They are printed in one row. Only a PDF can tell that.</summary>
    public static bool IsBeside(this Line line, Line other) =>
        line.IsTypeset && Math.Abs(line.Top - other.Top) < SameRowTolerance;

    public static bool IsBeside(this HeaderLine line, HeaderLine other) => line.Line.IsBeside(other.Line);

    public static bool IsSmallerThan(this HeaderLine line, HeaderLine other) =>
        line.FontSize < other.FontSize - SizeStep;

    /// <summary>
    /// Cuts lines into the blocks that the eye sees. A reader also starts a block where the size changes, and so
    /// parts a name from the smaller address right under it.
    /// </summary>
    public static List<HeaderLine[]> Stacks(this IEnumerable<HeaderLine> lines) =>
        lines.SplitWhere((above, line) => line.StartsBlock && !IsSmallerAndRightUnder(line, above));

    private static bool IsSmallerAndRightUnder(HeaderLine line, HeaderLine above) =>
        line.IsSmallerThan(above)
        && line.Top - above.Top is > 0 and < LongestStep
        && line.Line.Left < above.Line.Right
        && above.Line.Left < line.Line.Right;
}
