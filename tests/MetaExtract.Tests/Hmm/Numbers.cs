using System.Globalization;

namespace MetaExtract.Tests.Hmm;

internal static class Numbers
{
    /// <summary>A row for each line, with spaces between its numbers.</summary>
    public static double[][] Table(string text) => Array.ConvertAll(text.Split('\n'), Row);

    /// <summary>A table in which 2709 stands for 0.2709.</summary>
    public static double[][] TenThousandths(string text) =>
        Array.ConvertAll(Table(text), row => Array.ConvertAll(row, cell => cell / 10_000));

    public static double[] Row(string text) =>
        Array.ConvertAll(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), cell =>
            double.Parse(cell, CultureInfo.InvariantCulture)
        );

    public static void AreNear(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (left, right) => Math.Abs(left - right) <= tolerance);
}
