using System.Globalization;

namespace MetaExtract.Tests.Hmm;

internal static class Numbers
{
    /// <summary>A row for each line, with spaces between its numbers.</summary>
    public static double[][] Table(string text) => Array.ConvertAll(text.Split('\n'), Row);

    public static double[] Row(string text) =>
        Array.ConvertAll(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), cell =>
            double.Parse(cell, CultureInfo.InvariantCulture)
        );

    public static void AreNear(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (left, right) => Math.Abs(left - right) <= tolerance);
}
