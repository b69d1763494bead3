namespace MetaExtract.Crf;

/// <summary>Works on a long vector in pieces that fit the cache. Their size is fixed, so sums do not depend on the number of threads.</summary>
internal static class Chunks
{
    private const int Length = 1 << 14;

    public static void Each(int size, ParallelOptions parallel, Action<Range> work) => Sum(size, parallel, range =>
        {
            work(range);
            return 0;
        });

    public static double Sum(int size, ParallelOptions parallel, Func<Range, double> work)
    {
        var sums = new double[(size + Length - 1) / Length];
        Parallel.For(0, sums.Length, parallel, chunk =>
            sums[chunk] = work((chunk * Length)..Math.Min(size, (chunk + 1) * Length))
        );
        return sums.Sum();
    }
}
