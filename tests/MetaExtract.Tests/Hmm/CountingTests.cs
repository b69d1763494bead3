using MetaExtract.Hmm;
using MetaExtract.Sequences;
using static MetaExtract.Tests.Hmm.Samples;

namespace MetaExtract.Tests.Hmm;

public class CountingTests
{
    private static readonly TokenSequence[] Small =
    [
        Tagged("x/a x/a y/a z/b"),
        Tagged("x/a z/c"),
        Tagged("z/b z/b z/c"),
    ];

    /// <summary>State a emits x three times, y once, and never z or an unknown token.</summary>
    [Theory]
    [InlineData(Smoothing.None, new[] { 3 / 4.0, 1 / 4.0, 0, 0 })]
    [InlineData(Smoothing.Laplace, new[] { 4 / 8.0, 2 / 8.0, 1 / 8.0, 1 / 8.0 })]
    [InlineData(Smoothing.AbsoluteDiscount, new[] { 2.6 / 4, 0.6 / 4, 0.4 / 4, 0.4 / 4 })]
    [InlineData(Smoothing.Borkar, new[] { 7 / 12.0, 1 / 12.0, 2 / 12.0, 2 / 12.0 })]
    [InlineData(Smoothing.Ojokoh, new[] { 7 / 14.0, 3 / 14.0, 2 / 14.0, 2 / 14.0 })]
    public void Each_smoothing_follows_its_formula(Smoothing smoothing, double[] expected)
    {
        var model = HmmModel.Train(
            Small,
            new()
            {
                Smoothing = smoothing,
                Emission = EmissionKind.Token,
                Discount = 0.4,
            }
        );

        Assert.Equal(["x", "y", "z", "<unknown>"], model.Symbols);
        Numbers.AreNear(expected, model.Emissions!["a"].Values, 1e-12);
    }

    [Fact]
    public void A_state_that_emitted_every_symbol_gives_nothing_up() =>
        Assert.Equal([0.75, 0.25], Distribution.Smooth([3, 1], Smoothing.Borkar, 0));

    [Theory]
    [InlineData(EmissionKind.Token, 1)]
    [InlineData(EmissionKind.Token, 2)]
    [InlineData(EmissionKind.Word, 2)]
    public void The_chain_is_counted_with_its_ends(EmissionKind emission, int order)
    {
        var model = HmmModel.Train(
            Small,
            new()
            {
                Smoothing = Smoothing.None,
                Emission = emission,
                Order = order,
            }
        );

        Numbers.AreNear([2 / 3.0, 1 / 3.0, 0], model.Start.Values, 1e-12);
        Numbers.AreNear([0, 1 / 3.0, 1 / 3.0], model.Transitions["b"].Values, 1e-12);
        Numbers.AreNear([0, 1 / 3.0, 1], model.End!.Values, 1e-12);
        Numbers.AreNear([0, 0.5, 0.5], model.FieldTransitions["a"].Values, 1e-12);
        Assert.Equal([0, 0, 0], model.FieldTransitions["c"].Values);
    }

    [Fact]
    public void Without_an_end_state_the_transitions_sum_to_one()
    {
        var model = HmmModel.Train(Small, new() { Smoothing = Smoothing.None, EndState = false });

        Assert.Null(model.End);
        Assert.Equal([0, 0.5, 0.5], model.Transitions["b"].Values);
        Assert.Equal(1, model.Transitions["c"].Values.Sum(), 12);
    }

    [Theory]
    [InlineData(EmissionKind.Token)]
    [InlineData(EmissionKind.Word)]
    public void Second_order_remembers_the_label_before_last(EmissionKind emission)
    {
        TokenSequence[] data = [Tagged("x/a m/m e/c"), Tagged("y/b m/m e/d")];
        var (first, second) = (
            HmmModel.Train(data, new() { Emission = emission }),
            HmmModel.Train([.. data, .. data, .. data], new() { Emission = emission, Order = 2 })
        );

        Assert.Equal(first.Label(data[0]).Labels[2], first.Label(data[1]).Labels[2]);
        Assert.All(data, sequence => Assert.Equal(sequence.Labels, second.Label(sequence).Labels));
        Assert.Null(first.SecondOrderTransitions);
        Assert.Equal((3 + 0.5) / (3 + 1), second.SecondOrderTransitions!["a"]["m"]["c"], 1e-4);
        Assert.Equal(0.5, second.SecondOrderTransitions["d"]["m"]["c"], 1e-3);
    }

    [Fact]
    public void Rare_pairs_of_many_labels_fall_back_to_first_order()
    {
        var random = new Random(1);
        var drawn = Enumerable.Range(0, 5000).Select(_ => random.Next(40));
        var sequence = Tagged(string.Join(' ', drawn.Select(label => $"t{label}/{label}")));
        var model = HmmModel.Train(
            [sequence],
            new()
            {
                Emission = EmissionKind.Token,
                Order = 2,
                Smoothing = Smoothing.None,
            }
        );

        Assert.InRange(model.Chain.States.Length, 41, 400);
        Assert.Equal(sequence.Labels, model.Label(sequence).Labels);
    }

    [Fact]
    public void An_unseen_word_is_labelled_by_its_symbol_and_a_seen_one_by_itself()
    {
        TokenSequence[] data =
        [
            Tagged("foo/a 12/b"),
            Tagged("17/b bar/a"),
            Tagged("baz/a qux/a 35/b"),
            Tagged("44/b blip/b blip/b blip/b foo/a"),
        ];
        var model = HmmModel.Train(data, new() { Emission = EmissionKind.Word });

        Assert.Equal(["a", "b", "b", "a"], model.Label(Tokens("zork 99 blip zork")).Labels);
        Assert.True(model.Emissions!["b"]["blip"] > 2 * model.Emissions["a"]["blip"]);
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(Samples))]
    public void Every_row_sums_to_one(EmissionKind emission, int order)
    {
        foreach (var smoothing in Enum.GetValues<Smoothing>())
        {
            var model = HmmModel.Train(
                Random(new(1), emission, 20),
                new()
                {
                    Emission = emission,
                    Order = order,
                    Smoothing = smoothing,
                }
            );
            double[][] rows =
            [
                model.Chain.Start,
                .. model.Chain.Moves,
                .. (model.Output as DiscreteEmissions)?.Rows ?? [],
            ];

            Assert.All(rows, row => Assert.Equal(1, row.Sum(), 10));
            Assert.All(model.States, state =>
                Assert.Equal(1, model.Transitions[state].Values.Sum() + model.End![state], 10)
            );
            Assert.All(model.Emissions?.Values ?? [], row => Assert.Equal(1, row.Values.Sum(), 10));
        }
    }

    [Theory]
    [InlineData(EmissionKind.Taxonomy)]
    [InlineData(EmissionKind.Word)]
    [InlineData(EmissionKind.Token)]
    public void A_smoothed_model_labels_any_text(EmissionKind emission)
    {
        var model = HmmModel.Train(Small, new() { Emission = emission, Order = 2 });
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var sequence = TokenSequence.FromText(
                new string(random.GetItems<char>("aZ19 .,()\u0301´\ud83d\ude00中\0<&", random.Next(12)))
            );

            Assert.True(double.IsFinite(model.Label(sequence).Score));
        }
    }

    [Fact]
    public void Gaussians_are_counted_from_vectors_or_columns()
    {
        string[][] rows =
        [
            ["0", "0", "a"],
            ["2", "1", "a"],
            ["1", "2", "a"],
            ["1", "1", "a"],
        ];
        var columns = TokenSequence.FromColumns(rows).WithLabels(["a", "a", "a", "a"]);
        var vectors = TokenSequence
            .FromVectors([
                [0, 0],
                [2, 1],
                [1, 2],
                [1, 1],
            ])
            .WithLabels(columns.Labels);

        foreach (
            var model in new[]
            {
                HmmModel.Train([vectors]),
                HmmModel.Train([columns], new() { Emission = EmissionKind.Gaussian }),
            }
        )
        {
            Numbers.AreNear([1, 1], model.Means!["a"], 1e-12);
            Numbers.AreNear([0.5, 0.25, 0.25, 0.5], model.Covariances!["a"].SelectMany(row => row), 1e-12);
        }
    }
}
