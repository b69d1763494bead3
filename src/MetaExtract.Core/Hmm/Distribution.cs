namespace MetaExtract.Hmm;

/// <summary>The ways from a row of counts to a row of probabilities.</summary>
internal static class Distribution
{
    /// <summary>How far given probabilities may sum from 1, so that three times 0.333 will do.</summary>
    private const double Slack = 0.002;

    /// <summary>Given probabilities whose sum is this near to 1 are kept exactly as they are.</summary>
    private const double Negligible = 1e-6;

    /// <summary>Added to each random weight, so that no drawn probability is near 0.</summary>
    private const double LeastRandomWeight = 0.1;

    /// <summary>The least to which re-estimation lowers a probability that was not 0.</summary>
    private const double Floor = 1e-14;

    /// <summary>A row of zeros stays so.</summary>
    public static double[] Normalise(double[] counts) =>
        counts.Sum() is > 0 and var total ? Array.ConvertAll(counts, count => count / total) : counts;

    public static double[] Uniform(int length) => [.. Enumerable.Repeat(1.0 / length, length)];

    public static double[] Random(int length, Random random) =>
        Normalise([.. Enumerable.Range(0, length).Select(_ => LeastRandomWeight + random.NextDouble())]);

    /// <summary>
    /// The row as its method's paper has it, which for <see cref="Smoothing.Ojokoh"/> sums to a little more than 1.
    /// </summary>
    public static double[] Smooth(double[] counts, Smoothing method, double discount)
    {
        var (total, seen) = (counts.Sum(), counts.Count(count => count > 0));
        if (method == Smoothing.Laplace)
        {
            return Array.ConvertAll(counts, count => (count + 1) / (total + counts.Length));
        }

        var taken =
            method == Smoothing.None || seen == counts.Length ? 0
            : method == Smoothing.AbsoluteDiscount ? discount / total
            : 1 / (total + seen);
        return Array.ConvertAll(counts, Probability);

        double Probability(double count) =>
            count switch
            {
                0 => seen * taken / (counts.Length - seen),
                1 when method == Smoothing.Ojokoh => count / total,
                _ => (count / total) - taken,
            };
    }

    /// <summary>(count + weight · prior) / (total + weight); the prior itself where there are no counts.</summary>
    public static double[] Blend(double[] counts, double[] prior, double weight) =>
        counts.Sum() is > 0 and var total
            ? [.. counts.Zip(prior, (count, p) => (count + (weight * p)) / (total + weight))]
            : prior;

    /// <summary>
    /// Witten and Bell's shrinkage: the more different outcomes were seen, the likelier a new one, and the more the
    /// parent weighs.
    /// </summary>
    public static double[] Shrink(double[] counts, double[] parent, double strength = 1) =>
        Blend(counts, parent, strength * counts.Count(count => count > 0));

    /// <summary>
    /// The M step. What was possible in the first model stays so, or one symbol absent from this data would make later
    /// sequences impossible.
    /// </summary>
    public static double[] Reestimate(double[] counts, double[] first, double priorWeight) =>
        [.. Blend(counts, first, priorWeight).Zip(first, (p, before) => Math.Max(p, Math.Min(before, Floor)))];

    /// <summary>A copy of a given row, with rounding evened out.</summary>
    /// <param name="place">What the row is, such as "The transitions from 'rain'".</param>
    /// <exception cref="InputException">It is not one probability for each name.</exception>
    public static double[] Check(IReadOnlyList<double> row, IReadOnlyList<string> names, string place)
    {
        RequireCount(row.Count, names.Count, place);
        foreach (var (p, name) in row.Zip(names))
        {
            if (p is not (>= 0 and <= 1))
            {
                throw NotProbabilities($"{place}: the value for '{name}' is {p}, not a probability from 0 to 1.");
            }
        }

        return Math.Abs(row.Sum() - 1) switch
        {
            > Slack => throw NotProbabilities($"{place}: the probabilities sum to {row.Sum():G6}, not to 1."),
            > Negligible => Normalise([.. row]),
            _ => [.. row],
        };
    }

    /// <exception cref="InputException">The numbers differ.</exception>
    public static void RequireCount(int count, int expected, string place, string things = "values")
    {
        if (count != expected)
        {
            var cause = $"{place}: the number of {things} is {count}, and must be {expected}.";
            throw new InputException("WrongShape", cause);
        }
    }

    /// <summary>A matrix of zeros.</summary>
    /// <exception cref="InputException">It would not fit in memory.</exception>
    public static double[][] Zeros(int rows, int columns)
    {
        if ((long)rows * columns > HmmModel.MostCells)
        {
            var cause = $"A matrix of {rows} by {columns} is past the limit of {HmmModel.MostCells} probabilities.";
            throw new InputException("LimitExceeded", cause);
        }

        return [.. Enumerable.Range(0, rows).Select(_ => new double[columns])];
    }

    private static InputException NotProbabilities(FormattableString cause) =>
        new("NotProbabilities", FormattableString.Invariant(cause));
}
