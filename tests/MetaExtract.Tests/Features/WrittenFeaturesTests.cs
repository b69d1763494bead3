using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Features;

public sealed class WrittenFeaturesTests
{
    private static readonly TokenSequence Written = WrittenFeatures.Sequence(["a", "b"], Write);

    [Fact]
    public void Names_are_spelt_as_interpolation_spells_them()
    {
        Feature[][] expected =
        [
            [new("bias"), new("word=Köln 東京"), new("share", 0.25)],
            [new("-3 True Monday 0.5 -0"), new("none=,", 0.5)],
        ];
        Assert.Equal(expected, Written.Features!.Select(row => row.ToArray()));
    }

    [Fact]
    public void Keys_are_those_of_the_names()
    {
        var fromPieces = RowsOf(Written);
        var fromNames = RowsOf(TokenSequence.FromFeatures(Written.Tokens, [.. Written.Features!]));
        Assert.Equal([0, 2, 3], fromPieces.Binary.Starts.ToArray());
        Assert.Equal([0, 1, 2], fromPieces.Numeric.Starts.ToArray());
        Assert.Equal(fromNames.Binary.Items.ToArray(), fromPieces.Binary.Items.ToArray());
        Assert.Equal(fromNames.Numeric.Items.ToArray(), fromPieces.Numeric.Items.ToArray());
    }

    private static void Write(FeatureWriter row)
    {
        var place = "Köln";
        string? noText = null;
        int? noNumber = null;
        row.Add("bias");
        row.Add($"word={place} 東京");
        row.Add(new FeatureName("share"), 0.25);
        row.EndRow();
        row.Add($"{-3} {true} {DayOfWeek.Monday} {0.54:F1} {-0.0}");
        row.Add($"none={noText},{noNumber}", 0.5);
        row.EndRow();
    }

    private static FeatureRows RowsOf(TokenSequence sequence)
    {
        var rows = new FeatureRows();
        new GivenFeatures().Extract(sequence, rows);
        return rows;
    }
}
