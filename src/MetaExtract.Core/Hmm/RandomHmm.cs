using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>Draws a model from which an optimisation can start.</summary>
internal sealed class RandomHmm(TokenSequence[] data, int stateCount, Random random, CancellationToken cancel)
{
    /// <summary>Even transitions, and means chosen among the observations.</summary>
    public HmmModel OfVectors(double addedVariance)
    {
        var dimension = GaussianEmissions.DimensionOf(data[0], labelled: false);
        var vectors = Interruption.Watch(data, cancel).SelectMany(one => GaussianEmissions.Read(one, dimension));
        var emissions = GaussianEmissions.Random([.. vectors], stateCount, addedVariance, random, cancel);
        var even = Distribution.Uniform(stateCount);
        var chain = Chain.FirstOrder(even, [.. Enumerable.Repeat(even, stateCount)]);
        return new(HmmModel.NumberedStates(stateCount), chain, emissions);
    }

    /// <summary>The start, the transitions and the emissions are drawn in this order, on which a seed relies.</summary>
    public HmmModel OfSymbols(EmissionKind kind)
    {
        var alphabet = Alphabet.Of(kind, Interruption.Watch(data, cancel));
        var chain = Chain.FirstOrder(Distribution.Random(stateCount, random), Draw(stateCount));
        var emissions = new DiscreteEmissions(alphabet, Draw(alphabet.Count));
        return new(HmmModel.NumberedStates(stateCount), chain, emissions);
    }

    private double[][] Draw(int columns)
    {
        // Zeros refuses a matrix that would not fit in memory.
        var rows = Interruption.Watch(Distribution.Zeros(stateCount, columns), cancel);
        return [.. rows.Select(row => Distribution.Random(row.Length, random))];
    }
}
