namespace MetaExtract.Sequences;

/// <summary>
/// Each token's most probable label, with the probabilities of all. The score is −∞ if those labels form no possible
/// path.
/// </summary>
public sealed class Posterior : Labelling
{
    internal Posterior(Labelling decoded, double logLikelihood, IReadOnlyDictionary<string, double>[] marginals)
        : base(decoded.Sequence, [.. decoded.Labels], decoded.Score, decoded.Ranking, decoded.TrueLabels) =>
        (LogLikelihood, Marginals) = (logLikelihood, marginals.AsReadOnly());

    /// <summary>log Σ exp(score) over all labellings: log P(tokens) for an HMM, and log Z for a CRF.</summary>
    public double LogLikelihood { get; }

    /// <summary>Underflows to 0 for a long sequence, where <see cref="LogLikelihood"/> does not.</summary>
    public double Likelihood => Math.Exp(LogLikelihood);

    /// <summary>For each token, the probability of each label.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, double>> Marginals { get; }
}
