using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Tests.Crf;

public class ByteRowsTests
{
    private static readonly CrfModel Shipped = (CrfModel)ReferenceParser.BuiltIn.Model;

    [Theory]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(49)]
    public void Bytes_give_exactly_the_scores_of_floats(int states)
    {
        var random = new Random(states);
        var builder = new WeightTable.Builder();
        for (ulong key = 1; key <= 50; key++)
        {
            for (ushort state = 0; state < states; state++)
            {
                builder.Add(new(0, state, random.Next(-128, 128) * ByteRows.Step));
            }

            builder.EndFeature(Folding.Combine(0, key), []);
        }

        // Some keys are unknown. The last token has as many features as may be, all with the same weights.
        var found = new FeatureRows();
        foreach (var count in new[] { 0, 1, 34, 256 })
        {
            for (var i = 0; i < count; i++)
            {
                found.Binary.Add(Folding.Combine(0, count == 256 ? 7 : (ulong)random.Next(1, 60)));
            }

            found.EndRow();
        }

        var table = builder.Build();
        Assert.Equal(Scores(new FloatRows(table, states)), Scores(new ByteRows(table, states)));

        float[] Scores(StateRows rows)
        {
            var lattice = new Lattice<float>(Kernels<float>.Best).Reset(found.Binary.Rows, new(states));
            rows.AddScores(found, lattice);
            return [.. Enumerable.Range(0, lattice.Length).SelectMany(t => lattice.Scores(t).ToArray())];
        }
    }

    [Theory]
    [InlineData(0.51f, 0.5f)]
    [InlineData(-0.02f, -0.03125f)]
    [InlineData(4f, 3.96875f)]
    [InlineData(-30f, -3.96875f)]
    public void A_weight_that_no_byte_holds_fits_only_after_rounding(float weight, float nearest)
    {
        var builder = new WeightTable.Builder();
        builder.Add(new(0, 5, weight));
        builder.EndFeature(1, "Word=a"u8);
        var model = new CrfModel(
            Shipped.Algorithm,
            Shipped.Extractor,
            Shipped.States,
            Shipped.Transitions,
            builder.Build(),
            Shipped.EdgeWeights
        );
        var rounded = ByteRows.Rounded(model);

        Assert.False(Fits(model));
        Assert.True(Fits(rounded));
        Assert.Equal([new Weight(0, 5, nearest)], rounded.StateWeights.WeightsOf(1).ToArray());
    }

    private static bool Fits(CrfModel model) => ByteRows.Fit(model.StateWeights, model.Extractor, model.States.Length);
}
