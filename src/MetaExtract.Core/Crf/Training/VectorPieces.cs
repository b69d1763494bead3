namespace MetaExtract.Crf;

/// <summary>
/// Works on a long vector in pieces that fit the cache. Their length is fixed, so sums do not depend on the number of
/// threads.
/// </summary>
internal static class VectorPieces
{
    private const int Length = 1 << 14;

    public static void Each(int size, ParallelOptions parallel, Action<Range> work) =>
        Parallel.For(0, Count(size), parallel, piece => work(RangeOf(piece, size)));

    public static double Sum(int size, ParallelOptions parallel, Func<Range, double> work)
    {
        var sums = new double[Count(size)];
        Parallel.For(0, sums.Length, parallel, piece => sums[piece] = work(RangeOf(piece, size)));
        return sums.Sum();
    }

    private static int Count(int size) => (size + Length - 1) / Length;

    private static Range RangeOf(int piece, int size) => (piece * Length)..Math.Min(size, (piece + 1) * Length);
}
