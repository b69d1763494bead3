using MetaExtract.Hmm;

namespace MetaExtract.Tests.Hmm;

public class ThreeCoinTests
{
    /// <summary>
    /// A row for each iteration: λ, p₁, p₂, and for each trial the probability that the first coin made it.
    /// </summary>
    [Theory]
    [InlineData(
        "HHH TTT HHH TTT HHH",
        """
            0.3000 0.3000 0.6000 0.0508 0.6967 0.0508 0.6967 0.0508
            0.3092 0.0987 0.8244 0.0008 0.9837 0.0008 0.9837 0.0008
            0.3940 0.0012 0.9893 0.0000 1.0000 0.0000 1.0000 0.0000
            0.4000 0.0000 1.0000 0.0000 1.0000 0.0000 1.0000 0.0000
            """
    )]
    [InlineData(
        "HHH TTT HHH TTT",
        """
            0.3000 0.3000 0.6000 0.0508 0.6967 0.0508 0.6967
            0.3738 0.0680 0.7578 0.0004 0.9714 0.0004 0.9714
            0.4859 0.0004 0.9722 0.0000 1.0000 0.0000 1.0000
            0.5000 0.0000 1.0000 0.0000 1.0000 0.0000 1.0000
            """
    )]
    [InlineData(
        "HHH TTT HHH TTT",
        """
            0.3000 0.7000 0.7000 0.3000 0.3000 0.3000 0.3000
            0.3000 0.5000 0.5000 0.3000 0.3000 0.3000 0.3000
            0.3000 0.5000 0.5000 0.3000 0.3000 0.3000 0.3000
            0.3000 0.5000 0.5000 0.3000 0.3000 0.3000 0.3000
            0.3000 0.5000 0.5000 0.3000 0.3000 0.3000 0.3000
            0.3000 0.5000 0.5000 0.3000 0.3000 0.3000 0.3000
            0.3000 0.5000 0.5000 0.3000 0.3000 0.3000 0.3000
            """
    )]
    [InlineData(
        "HHH TTT HHH TTT",
        """
            0.3000 0.7001 0.7000 0.3001 0.2998 0.3001 0.2998
            0.2999 0.5003 0.4999 0.3004 0.2995 0.3004 0.2995
            0.2999 0.5008 0.4997 0.3013 0.2986 0.3013 0.2986
            0.2999 0.5023 0.4990 0.3040 0.2959 0.3040 0.2959
            0.3000 0.5068 0.4971 0.3122 0.2879 0.3122 0.2879
            0.3000 0.5202 0.4913 0.3373 0.2645 0.3373 0.2645
            0.3009 0.5605 0.4740 0.4157 0.2007 0.4157 0.2007
            0.3082 0.6744 0.4223 0.6447 0.0739 0.6447 0.0739
            0.3593 0.8972 0.2773 0.9500 0.0016 0.9500 0.0016
            0.4758 0.9983 0.0477 0.9999 0.0000 0.9999 0.0000
            0.4999 1.0000 0.0001 1.0000 0.0000 1.0000 0.0000
            0.5000 1.0000 0.0000 1.0000 0.0000 1.0000 0.0000
            """
    )]
    public void Baum_Welch_gives_the_lectures_tables(string trials, string table)
    {
        var expected = Numbers.Table(table);
        var (lambda, first, second) = (expected[0][0], expected[0][1], expected[0][2]);
        var model = HmmModel.FromMatrices(
            ["1", "2"],
            ["H", "T"],
            [lambda, 1 - lambda],
            [
                [1, 0],
                [0, 1],
            ],
            [
                [first, 1 - first],
                [second, 1 - second],
            ]
        );
        var data = Array.ConvertAll(trials.Split(' '), model.Split);
        List<HmmModel> models = [];

        model.Optimize(data, new() { MaxIterations = expected.Length - 1, Tolerance = 0 }, step =>
            models.Add(step.Model)
        );

        Assert.Equal(expected, models.Select(step => Array.ConvertAll(Row(step), value => Math.Round(value, 4))));

        double[] Row(HmmModel step) =>
            [
                step.Start["1"],
                step.Emissions!["1"]["H"],
                step.Emissions["2"]["H"],
                .. data.Select(trial => step.ForwardBackward(trial).Marginals[0]["1"]),
            ];
    }
}
