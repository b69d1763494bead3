namespace MetaExtract.Hmm;

/// <summary>What the states of an HMM emit. Model files hold these numbers, so they never change.</summary>
public enum EmissionKind
{
    /// <summary>The 24 symbols of the taxonomy.</summary>
    Taxonomy = 0,

    /// <summary>Words, apart from case and accents, backing off to the taxonomy by shrinkage.</summary>
    Word = 1,

    /// <summary>The tokens exactly as they are.</summary>
    Token = 2,

    /// <summary>Vectors of numbers, from a multivariate Gaussian for each state.</summary>
    Gaussian = 3,
}

/// <summary>
/// How a state gets a probability for symbols that it never emitted. It emitted T tokens, of v different symbols out of
/// M.
/// </summary>
public enum Smoothing
{
    /// <summary>Maximum likelihood: count / T.</summary>
    None,

    /// <summary>(count + 1) / (T + M).</summary>
    Laplace,

    /// <summary>Each seen symbol gives up a fixed part of one count, and the unseen ones share it.</summary>
    AbsoluteDiscount,

    /// <summary>Each seen symbol gives up the probability 1 / (T + v), and the unseen ones share it.</summary>
    Borkar,

    /// <summary>As <see cref="Borkar"/>, but a symbol seen once gives up nothing.</summary>
    Ojokoh,
}

/// <summary>How <see cref="HmmModel.Train"/> counts a model.</summary>
public sealed record HmmOptions
{
    public Smoothing Smoothing { get; init; } = Smoothing.Ojokoh;

    /// <summary>How many labels before it a label depends on: 1 or 2.</summary>
    public int Order { get; init; } = 1;

    /// <summary>By default Gaussian for vectors, and otherwise the taxonomy.</summary>
    public EmissionKind? Emission { get; init; }

    /// <summary>The part of a count that <see cref="Smoothing.AbsoluteDiscount"/> takes, between 0 and 1.</summary>
    public double Discount { get; init; } = 0.5;

    /// <summary>Whether the model learns how probable it is that a sequence ends in each state.</summary>
    public bool EndState { get; init; } = true;

    /// <summary>Added to each variance of a Gaussian, which keeps its covariance from being singular.</summary>
    public double AddedVariance { get; init; }
}

public enum OptimizationMethod
{
    /// <summary>Raises the likelihood, summed over all paths.</summary>
    BaumWelch,

    /// <summary>Raises the probability of the best path.</summary>
    SegmentalKMeans,
}

/// <summary>How <see cref="HmmModel.Optimize"/> improves a model.</summary>
public sealed record OptimizationOptions
{
    public OptimizationMethod Method { get; init; }

    public int MaxIterations { get; init; } = 100;

    /// <summary>
    /// It stops when an iteration changes the objective by less than this fraction. With 0 it runs every iteration.
    /// </summary>
    public double Tolerance { get; init; } = 1e-9;

    /// <summary>
    /// Each row of the first model's matrices counts as so many observations, which keeps the result near that model.
    /// </summary>
    public double PriorWeight { get; init; }

    /// <inheritdoc cref="HmmOptions.AddedVariance"/>
    public double AddedVariance { get; init; }
}

/// <summary>A model on the way to the optimum.</summary>
public sealed record OptimizationStep
{
    internal OptimizationStep(int iteration, double logLikelihood, HmmModel model) =>
        (Iteration, LogLikelihood, Model) = (iteration, logLikelihood, model);

    /// <summary>0 for the first model.</summary>
    public int Iteration { get; }

    /// <summary>
    /// The model's objective: log P(sequences) for Baum-Welch, and log P(sequences, best paths) for segmental K-means.
    /// </summary>
    public double LogLikelihood { get; }

    public HmmModel Model { get; }
}
