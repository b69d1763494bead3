using MetaExtract.Readers;

namespace MetaExtract.Pages;

/// <summary>Compares the sizes and places of printed lines.</summary>
internal static class PageGeometry
{
    /// <summary>In points, between the heights of A4 and of US letter.</summary>
    private const double PageHeight = 820;

    /// <summary>Type that differs by no more than this share is the same size: 9 and 10 points, but not 8.</summary>
    private const double SizeTolerance = 0.12;

    /// <summary>How far the second line stands below the first, in points.</summary>
    public static double Drop(Line above, Line line) => (line.Top - above.Top) * PageHeight;

    /// <summary>Always true where sizes are not measured.</summary>
    public static bool HaveSameSize(Line first, Line second) =>
        !first.IsTypeset || Math.Abs(first.FontSize - second.FontSize) <= SizeTolerance * first.FontSize;

    public static bool AreOnOnePrintedPage(Line first, Line second) => second.IsTypeset && second.Page == first.Page;
}
