using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>Collects the vectors that each state emits, and estimates its Gaussian from them.</summary>
/// <param name="first">What a state that emits nothing keeps.</param>
internal sealed class GaussianCounts(
    IReadOnlyList<string> labels,
    int dimension,
    double addedVariance,
    Gaussian[] first
) : IEmissionCounts
{
    /// <summary>A smaller share of an observation says nothing about a state, and its products underflow.</summary>
    private const double LeastWeight = 1e-100;

    private readonly Moments[] moments = [.. labels.Select(_ => new Moments(dimension))];

    public CountEmission For(TokenSequence sequence)
    {
        var vectors = GaussianEmissions.Read(sequence, dimension);
        return (position, row, weight) =>
        {
            if (weight > LeastWeight)
            {
                moments[row].Add(vectors[position], weight);
            }
        };
    }

    public Emissions Estimate() => new GaussianEmissions([.. moments.Select(GaussianOf)]);

    private Gaussian GaussianOf(Moments own, int row) =>
        own.Weight > 0 ? own.Estimate($"state '{labels[row]}'", addedVariance) : first[row];
}
