using MetaExtract.Features;

namespace MetaExtract.Crf;

/// <summary>A weight, and the state or move that it scores. In a state's weight, From is 0.</summary>
internal readonly record struct Weight(ushort From, ushort To, float Value);

/// <summary>The weights that are not 0, a row for each feature.</summary>
/// <param name="names">Each feature's name in UTF-8. Labelling needs none, so they are unpacked only if asked.</param>
internal sealed class WeightTable(ulong[] keys, Ragged<Weight> weights, Lazy<Ragged<byte>> names)
{
    public ulong[] Keys => keys;

    public Ragged<Weight> Weights => weights;

    public Ragged<byte> Names => names.Value;

    /// <summary>The row of each key.</summary>
    public FeatureIndex Index { get; } = new(keys);

    /// <summary>Empty for a feature that the table lacks.</summary>
    public ReadOnlySpan<Weight> WeightsOf(ulong key) => Index[key] is >= 0 and var row ? weights[row] : [];

    /// <summary>The sum of two tables, in the order of the other.</summary>
    public WeightTable Plus(WeightTable? other)
    {
        if (other is null)
        {
            return this;
        }

        var sum = new Builder();
        foreach (var key in other.Keys.Concat(keys.Where(key => other.Index[key] < 0)))
        {
            var (mine, theirs) = (Index[key], other.Index[key]);
            Weight[] both = [.. WeightsOf(key), .. other.WeightsOf(key)];
            foreach (var weight in mine < 0 ? both : SumByCell(both))
            {
                sum.Add(weight);
            }

            sum.EndFeature(key, mine < 0 ? other.Names[theirs] : Names[mine]);
        }

        return sum.Build();
    }

    private static IEnumerable<Weight> SumByCell(Weight[] weights) =>
        weights
            .GroupBy(weight => (weight.From, weight.To))
            .Select(cell => new Weight(cell.Key.From, cell.Key.To, cell.Sum(weight => weight.Value)));

    public sealed class Builder
    {
        private readonly List<ulong> keys = [];
        private readonly Ragged<Weight> weights = new();
        private readonly Ragged<byte> names = new();
        private int kept;

        public void Add(Weight weight)
        {
            if (weight.Value != 0)
            {
                weights.Add(weight);
            }
        }

        /// <summary>Gives a feature the weights added since the last call. One with none is left out.</summary>
        public void EndFeature(ulong key, ReadOnlySpan<byte> name)
        {
            if (weights.Items.Length > kept)
            {
                kept = weights.Items.Length;
                keys.Add(key);
                weights.EndRow();
                name.CopyTo(names.Extend(name.Length));
                names.EndRow();
            }
        }

        public WeightTable Build() => new([.. keys], weights, new(names));
    }
}
