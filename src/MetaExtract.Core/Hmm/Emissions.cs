using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>
/// What the states emit: one distribution, called a row, for each label or for each place in a label's field.
/// </summary>
internal abstract class Emissions
{
    public abstract EmissionKind Kind { get; }

    /// <summary>Sets each state's score at each position to log P(observation | the state's row).</summary>
    /// <exception cref="InputException">The sequence holds something that is no observation of this model.</exception>
    public abstract void Score(TokenSequence sequence, Lattice<double> lattice, int[] rowOfState);

    /// <summary>Empty counts, from which these emissions are estimated anew.</summary>
    public abstract IEmissionCounts NewCounts(IReadOnlyList<string> labels, OptimizationOptions options);
}

internal delegate void CountEmission(int position, int row, double weight);

internal interface IEmissionCounts
{
    /// <summary>Reads a sequence, whose observations can then be counted.</summary>
    CountEmission For(TokenSequence sequence);

    /// <exception cref="InputException">A covariance is singular.</exception>
    Emissions Estimate();
}
