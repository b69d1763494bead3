using System.Buffers;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// A model's state weights as labelling reads them: a row of zeros for unknown features, then a row for each feature,
/// with a place for every state.
/// </summary>
/// <param name="rowLength">The number of items from the start of one row to that of the next.</param>
internal abstract class StateRows(WeightTable table, int rowLength)
{
    protected WeightTable Table => table;

    /// <summary>Adds the weights of each position's features to its state scores.</summary>
    public void AddScores(FeatureRows found, Lattice<float> lattice)
    {
        var offsets = ArrayPool<int>.Shared.Rent(found.Binary.Items.Length + Prefetch.Distance);
        table.Index.Locate(found.Binary.Items, rowLength, offsets);

        // A rented array holds anything, and even a row that is only prefetched must lie in the table.
        offsets.AsSpan(found.Binary.Items.Length, Prefetch.Distance).Clear();
        AddScores(found, offsets, lattice);
        ArrayPool<int>.Shared.Return(offsets);
    }

    /// <param name="offsets">
    /// Where the row of each binary feature starts. Then <see cref="Prefetch.Distance"/> zeros follow.
    /// </param>
    protected abstract void AddScores(FeatureRows found, int[] offsets, Lattice<float> lattice);
}
