using System.Numerics.Tensors;

namespace MetaExtract.Hmm;

/// <summary>A multivariate normal distribution.</summary>
internal sealed class Gaussian
{
    /// <summary>How far mirrored cells of a covariance may differ, as a share of their two variances.</summary>
    private const double SymmetrySlack = 1e-9;

    /// <summary>A dimension needs more than this share of its variance for itself, or the matrix is singular.</summary>
    private const double LeastOwnVariance = 1e-12;

    /// <summary>L, lower triangular, with L·Lᵀ = covariance.</summary>
    private readonly double[][] factor;

    private readonly double logNormaliser;

    /// <param name="owner">Whose distribution it is, such as "state 'rain'".</param>
    /// <param name="advice">What to do about a singular covariance.</param>
    /// <exception cref="InputException">
    /// The covariance is not a symmetric, positive definite matrix of the mean's size.
    /// </exception>
    public Gaussian(double[] mean, double[][] covariance, string owner, string advice = "")
    {
        (Mean, Covariance, factor) = (mean, covariance, Distribution.Zeros(mean.Length, mean.Length));
        RequireFiniteSquare(owner);

        // Cholesky's method. What is left of a variance is the part that the dimensions before it do not explain.
        for (var i = 0; i < mean.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                RequireSymmetry(i, j, owner);
                var left = covariance[i][j] - TensorPrimitives.Dot(factor[i], factor[j]);
                factor[i][j] =
                    j < i ? left / factor[j][j]
                    : left > LeastOwnVariance * Math.Abs(covariance[i][i]) ? Math.Sqrt(left)
                    : throw Singular(i, owner, advice);
            }

            logNormaliser -= Math.Log(factor[i][i]) + (Math.Log(Math.Tau) / 2);
        }
    }

    public double[] Mean { get; }

    public double[][] Covariance { get; }

    /// <summary>−½·‖L⁻¹(x − mean)‖² − log √((2π)ᴰ·|covariance|); −∞ for a point too far away to compute.</summary>
    /// <param name="scratch">Room for one vector.</param>
    public double LogDensity(double[] x, double[] scratch)
    {
        double distance = 0;
        for (var i = 0; i < x.Length; i++)
        {
            var rest = x[i] - Mean[i];
            for (var j = 0; j < i; j++)
            {
                rest -= factor[i][j] * scratch[j];
            }

            scratch[i] = rest / factor[i][i];
            distance += scratch[i] * scratch[i];
        }

        return double.IsFinite(distance) ? logNormaliser - (distance / 2) : double.NegativeInfinity;
    }

    private static InputException Singular(int dimension, string owner, string advice)
    {
        var cause =
            $"The covariance of {owner} is singular or not positive definite: "
            + $"dimension {dimension + 1} has no variance of its own.{advice}";
        return new("SingularCovariance", cause);
    }

    private void RequireFiniteSquare(string owner)
    {
        Distribution.RequireCount(Covariance.Length, Mean.Length, $"The covariance of {owner}", "rows");
        foreach (var row in Covariance)
        {
            Distribution.RequireCount(row.Length, Mean.Length, $"A row of the covariance of {owner}");
        }

        if (!Covariance.Append(Mean).All(row => Array.TrueForAll(row, double.IsFinite)))
        {
            var cause = $"The mean or covariance of {owner} holds a value that is not a finite number.";
            throw new InputException("NotANumber", cause);
        }
    }

    private void RequireSymmetry(int i, int j, string owner)
    {
        var variances = Math.Abs(Covariance[i][i]) + Math.Abs(Covariance[j][j]);
        if (Math.Abs(Covariance[i][j] - Covariance[j][i]) > SymmetrySlack * variances)
        {
            var cause =
                $"The covariance of {owner} is not symmetric: "
                + $"row {i + 1}, column {j + 1} differs from row {j + 1}, column {i + 1}.";
            throw new InputException("NotACovariance", cause);
        }
    }
}

/// <summary>
/// The weighted mean and covariance of vectors, by Welford's updates, which lose no digits to a large mean.
/// </summary>
internal sealed class Moments(int dimension)
{
    private readonly double[] mean = new double[dimension],
        step = new double[dimension];
    private readonly double[][] scatter = Distribution.Zeros(dimension, dimension);

    public double Weight { get; private set; }

    /// <param name="weight">More than 0.</param>
    public void Add(double[] x, double weight)
    {
        var share = weight / (Weight + weight);
        TensorPrimitives.Subtract(x, mean, step);
        for (var i = 0; i < dimension; i++)
        {
            mean[i] += share * step[i];
            TensorPrimitives.MultiplyAdd(step, Weight * share * step[i], scatter[i], scatter[i]);
        }

        Weight += weight;
    }

    /// <exception cref="InputException">The covariance is singular.</exception>
    public Gaussian Estimate(string owner, double addedVariance)
    {
        const string Advice =
            " There are too few different observations, or this dimension is constant or follows from the others."
            + " Use fewer states, or AddedVariance.";
        return new(mean, [.. scatter.Select(CovarianceRow)], owner, Advice);

        double[] CovarianceRow(double[] sums, int i) =>
            [.. sums.Select((sum, j) => (sum / Weight) + (i == j ? addedVariance : 0))];
    }
}
