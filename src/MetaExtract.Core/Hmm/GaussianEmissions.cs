using System.Globalization;
using System.Numerics.Tensors;
using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>A Gaussian for each label.</summary>
internal sealed class GaussianEmissions(Gaussian[] rows) : Emissions
{
    /// <summary>How often a random start chooses its means, to keep the tightest choice.</summary>
    private const int Attempts = 8;

    public Gaussian[] Rows => rows;

    public int Dimension => rows[0].Mean.Length;

    public override EmissionKind Kind => EmissionKind.Gaussian;

    /// <summary>
    /// How many numbers an observation of this sequence has. A column file's last column is the label if it is no
    /// number, or if a label is needed.
    /// </summary>
    public static int DimensionOf(TokenSequence sequence, bool labelled)
    {
        if (sequence.Vectors is { } vectors)
        {
            return Math.Max(1, vectors[0].Count);
        }

        if (sequence.Columns?[0] is not { } row)
        {
            return 1;
        }

        var endsInLabel = labelled || double.IsNaN(Parse(row[^1]));
        return Math.Max(1, endsInLabel ? row.Count - 1 : row.Count);
    }

    /// <summary>
    /// Checks a sequence that is to be trained on, if the first one or the kind of emission calls for Gaussians.
    /// </summary>
    /// <exception cref="InputException">Its observations are not numbers, or not as many as in the first.</exception>
    public static void Check(TokenSequence sequence, TokenSequence first, EmissionKind? kind, bool labelled)
    {
        if (kind == EmissionKind.Gaussian || (kind is null && first.Vectors is not null))
        {
            Read(sequence, DimensionOf(first, labelled));
        }
    }

    /// <summary>The vectors of a sequence, or the numbers in its columns or tokens.</summary>
    /// <exception cref="InputException">An observation is not so many finite numbers.</exception>
    public static double[][] Read(TokenSequence sequence, int dimension) =>
        [.. Enumerable.Range(0, sequence.Length).Select(t => Observation(sequence, t, dimension))];

    /// <summary>
    /// The first step of segmental K-means: observations chosen at random are the means, and each other belongs to the
    /// nearest. Of several such choices the tightest is kept. All states start with the covariance within these
    /// clusters, so that a small one is not singular.
    /// </summary>
    public static GaussianEmissions Random(
        double[][] points,
        int states,
        double addedVariance,
        Random random,
        CancellationToken cancel
    )
    {
        var choices = Enumerable.Range(0, Attempts).Select(_ => ChooseMeans(points, states, random, cancel));
        var means = choices.MinBy(choice => choice.Spread).Means;
        var (within, offset) = (new Moments(points[0].Length), new double[points[0].Length]);
        foreach (var point in points)
        {
            cancel.ThrowIfCancellationRequested();
            TensorPrimitives.Subtract(point, means.MinBy(mean => TensorPrimitives.Distance(point, mean)), offset);
            within.Add(offset, 1);
        }

        var covariance = within.Estimate("the observations within each state", addedVariance).Covariance;
        return new([.. means.Select(mean => new Gaussian(mean, covariance, "a state"))]);
    }

    public override void Score(TokenSequence sequence, Lattice<double> lattice, int[] rowOfState)
    {
        var (vectors, scratch, byRow) = (Read(sequence, Dimension), new double[Dimension], new double[rows.Length]);
        for (var t = 0; t < vectors.Length; t++)
        {
            for (var row = 0; row < rows.Length; row++)
            {
                byRow[row] = rows[row].LogDensity(vectors[t], scratch);
            }

            var scores = lattice.Scores(t);
            for (var state = 0; state < rowOfState.Length; state++)
            {
                scores[state] = byRow[rowOfState[state]];
            }
        }
    }

    public override IEmissionCounts NewCounts(IReadOnlyList<string> labels, OptimizationOptions options) =>
        new GaussianCounts(labels, Dimension, options.AddedVariance, rows);

    private static double[] Observation(TokenSequence sequence, int t, int dimension)
    {
        var cells = sequence.Vectors is null ? sequence.Columns?[t] ?? [sequence.Tokens[t]] : null;
        var withoutLabel = cells?.Take(cells.Count == dimension + 1 ? dimension : cells.Count);
        double[] vector = [.. withoutLabel?.Select(Parse) ?? sequence.Vectors![t]];
        if (!Array.TrueForAll(vector, double.IsFinite))
        {
            var shown = string.Join(' ', cells ?? [sequence.Tokens[t]]);
            var cause = $"Observation {t + 1}, '{shown}', is not made of finite numbers.";
            throw new InputException("NotANumber", cause, sequence.Source);
        }

        if (vector.Length != dimension)
        {
            var cause = $"Observation {t + 1} has the dimension {vector.Length}, and the model {dimension}.";
            throw new InputException("WrongDimension", cause, sequence.Source);
        }

        return vector;
    }

    private static double Parse(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    /// <summary>
    /// As in k-means++, a point's chance is its squared distance from the means chosen so far. The spread is the sum of
    /// these.
    /// </summary>
    private static (double[][] Means, double Spread) ChooseMeans(
        double[][] points,
        int count,
        Random random,
        CancellationToken cancel
    )
    {
        var (means, chances) = (new double[count][], Distribution.Uniform(points.Length));
        for (var k = 0; k < count; k++)
        {
            cancel.ThrowIfCancellationRequested();
            var draw = random.NextDouble() * chances.Sum();
            means[k] = points[Math.Max(0, Array.FindIndex(chances, chance => (draw -= chance) < 0))];
            for (var i = 0; i < points.Length; i++)
            {
                var squaredDistance = Math.Pow(TensorPrimitives.Distance(points[i], means[k]), 2);
                chances[i] = Math.Min(k == 0 ? double.MaxValue : chances[i], squaredDistance);
            }
        }

        return (means, chances.Sum());
    }
}
