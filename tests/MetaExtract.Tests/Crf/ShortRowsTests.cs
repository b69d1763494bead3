using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Text;

namespace MetaExtract.Tests.Crf;

public class ShortRowsTests
{
    private static readonly CrfModel Shipped = (CrfModel)ReferenceParser.BuiltIn.Model;

    [Fact]
    public void The_shipped_model_fits_in_16_bits() => Assert.True(Fits(Shipped));

    [Theory]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(49)]
    public void Short_rows_give_exactly_the_scores_of_floats(int states)
    {
        var random = new Random(states);
        var builder = new WeightTable.Builder();
        for (ulong key = 1; key <= 50; key++)
        {
            for (ushort state = 0; state < states; state++)
            {
                builder.Add(new(0, state, random.Next(-963, 964) * ShortRows.Step));
            }

            builder.EndFeature(Folding.Combine(0, key), []);
        }

        // Some keys are unknown. The last token has as many features as the shipped model, all with the same weights.
        var found = new FeatureRows();
        foreach (var count in new[] { 0, 1, 25, 34 })
        {
            for (var i = 0; i < count; i++)
            {
                found.Binary.Add(Folding.Combine(0, count == 34 ? 7 : (ulong)random.Next(1, 60)));
            }

            found.EndRow();
        }

        var table = builder.Build();
        Assert.Equal(Scores(new FloatRows(table, states)), Scores(new ShortRows(table, states)));

        float[] Scores(StateRows rows)
        {
            var lattice = new Lattice<float>(Kernels<float>.Best).Reset(found.Binary.Rows, new(states));
            rows.AddScores(found, lattice);
            return [.. Enumerable.Range(0, lattice.Length).SelectMany(t => lattice.Scores(t).ToArray())];
        }
    }

    [Theory]
    [InlineData(0.501f, 0.5f)]
    [InlineData(-0.003f, -1f / 256)]
    [InlineData(4f, 963f / 256)]
    [InlineData(-30f, -963f / 256)]
    public void A_weight_that_is_too_fine_or_too_large_fits_only_after_rounding(float weight, float nearest)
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
        var rounded = ShortRows.Rounded(model);

        Assert.False(Fits(model));
        Assert.True(Fits(rounded));
        Assert.Equal([new Weight(0, 5, nearest)], rounded.StateWeights.WeightsOf(1).ToArray());
    }

    private static bool Fits(CrfModel model) => ShortRows.Fit(model.StateWeights, model.Extractor, model.States.Length);
}
