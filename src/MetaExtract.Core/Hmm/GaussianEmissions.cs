using System.Globalization;
using System.Numerics.Tensors;
using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>A Gaussian for each label.</summary>
internal sealed class GaussianEmissions(Gaussian[] rows) : Emissions
{
    public Gaussian[] Rows => rows;

    public int Dimension => rows[0].Mean.Length;

    public override EmissionKind Kind => EmissionKind.Gaussian;

    /// <summary>How many numbers an observation of this sequence has. A column file's last column is the label if it is no number, or if a label is needed.</summary>
    public static int DimensionOf(TokenSequence sequence, bool labelled) =>
        Math.Max(
            1,
            sequence.Vectors?[0].Count
                ?? (
                    sequence.Columns?[0] is { } row ? row.Count - (labelled || double.IsNaN(Parse(row[^1])) ? 1 : 0) : 1
                )
        );

    /// <summary>Checks a sequence that is to be trained on, if the first one or the kind of emission calls for Gaussians.</summary>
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
        [
            .. Enumerable
                .Range(0, sequence.Length)
                .Select(t =>
                {
                    var cells = sequence.Vectors is null ? sequence.Columns?[t] ?? [sequence.Tokens[t]] : null;
                    double[] vector =
                    [
                        .. cells?.Take(cells.Count == dimension + 1 ? dimension : cells.Count).Select(Parse)
                            ?? sequence.Vectors![t],
                    ];
                    return !Array.TrueForAll(vector, double.IsFinite)
                            ? throw new InputException(
                                "NotANumber",
                                $"Observation {t + 1}, '{string.Join(' ', cells ?? [sequence.Tokens[t]])}', is not made of finite numbers.",
                                sequence.Source
                            )
                        : vector.Length != dimension
                            ? throw new InputException(
                                "WrongDimension",
                                $"Observation {t + 1} has the dimension {vector.Length}, and the model {dimension}.",
                                sequence.Source
                            )
                        : vector;
                }),
        ];

    /// <summary>
    /// The first step of segmental K-means: observations chosen at random are the means, and each other belongs to the nearest. Of several
    /// such choices the tightest is kept. All states start with the covariance within these clusters, so that a small one is not singular.
    /// </summary>
    public static GaussianEmissions Random(
        double[][] points,
        int states,
        double addedVariance,
        Random random,
        CancellationToken cancel
    )
    {
        var (means, _) = Enumerable
            .Range(0, 8)
            .Select(_ => ChooseMeans(points, states, random, cancel))
            .MinBy(choice => choice.Spread);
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
        new Counts(labels, Dimension, options.AddedVariance, rows);

    private static double Parse(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    /// <summary>As in k-means++, a point's chance is its squared distance from the means chosen so far. The spread is the sum of these.</summary>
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
                chances[i] = Math.Min(
                    k == 0 ? double.MaxValue : chances[i],
                    Math.Pow(TensorPrimitives.Distance(points[i], means[k]), 2)
                );
            }
        }

        return (means, chances.Sum());
    }

    /// <param name="first">What a state that emits nothing keeps.</param>
    internal sealed class Counts(IReadOnlyList<string> labels, int dimension, double addedVariance, Gaussian[] first)
        : IEmissionCounts
    {
        /// <summary>A smaller share of an observation says nothing about a state, and its products underflow.</summary>
        private const double LeastWeight = 1e-100;

        private readonly Moments[] moments = [.. labels.Select(_ => new Moments(dimension))];

        public CountEmission For(TokenSequence sequence)
        {
            var vectors = Read(sequence, dimension);
            return (position, row, weight) =>
            {
                if (weight > LeastWeight)
                {
                    moments[row].Add(vectors[position], weight);
                }
            };
        }

        public Emissions Estimate() =>
            new GaussianEmissions([
                .. moments.Select(
                    (own, row) => own.Weight > 0 ? own.Estimate($"state '{labels[row]}'", addedVariance) : first[row]
                ),
            ]);
    }
}
