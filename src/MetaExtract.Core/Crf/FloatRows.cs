using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Rows that can hold any weights, each as long as a row of the lattice.</summary>
internal sealed class FloatRows : StateRows
{
    private readonly AlignedArray<float> rows;

    public FloatRows(WeightTable table, int states)
        : base(table, Kernels<float>.Stride(states))
    {
        var stride = Kernels<float>.Stride(states);
        rows = new(checked((table.Keys.Length + 1) * stride));
        for (var feature = 0; feature < table.Keys.Length; feature++)
        {
            var row = rows.Slice((feature + 1) * stride, states);
            foreach (var weight in table.Weights[feature])
            {
                row[weight.To] = weight.Value;
            }
        }
    }

    protected override void AddScores(FeatureRows found, int[] offsets, Lattice<float> lattice)
    {
        var kernels = Kernels<float>.Best;
        var binary = new ChosenRows(offsets, found.Binary.Starts, kernels.Width(lattice.States));
        kernels.Gather(rows.Span, binary, lattice.AllScores, lattice.Stride);
        for (var t = 0; t < lattice.Length; t++)
        {
            foreach (var (key, value) in found.Numeric[t])
            {
                var offset = (Table.Index[key] + 1) * lattice.Stride;
                kernels.AddScaled(rows.Span[offset..], value, lattice.Scores(t));
            }
        }
    }
}
