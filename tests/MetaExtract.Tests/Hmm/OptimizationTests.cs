using MetaExtract.Hmm;
using MetaExtract.Sequences;
using static MetaExtract.Tests.Hmm.Samples;

namespace MetaExtract.Tests.Hmm;

public class OptimizationTests
{
    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(Samples))]
    public void No_iteration_lowers_the_objective(EmissionKind emission, int order)
    {
        foreach (var method in Enum.GetValues<OptimizationMethod>())
        {
            for (var seed = 0; seed < 4; seed++)
            {
                var data = Random(new(seed), emission, 40);
                var first =
                    seed % 2 == 0
                        ? HmmModel.Train(data[..20], new() { Emission = emission, Order = order })
                        : HmmModel.FromSeed(data, order + 1, seed, emission);
                List<double> objectives = [];

                var last = first.Optimize(
                    data,
                    new()
                    {
                        Method = method,
                        MaxIterations = 10,
                        Tolerance = 0,
                    },
                    step => objectives.Add(step.LogLikelihood)
                );

                Assert.All(objectives.Zip(objectives.Skip(1)), step =>
                    Assert.InRange(step.Second, step.First - 1e-7, double.MaxValue)
                );
                Assert.True(objectives[^1] > objectives[0] + 1);
                var best = method == OptimizationMethod.SegmentalKMeans;
                Assert.Equal(
                    data.Sum(one => best ? last.Label(one).Score : last.ForwardBackward(one).LogLikelihood),
                    objectives[^1],
                    1e-7
                );
            }
        }
    }

    [Theory]
    [InlineData(OptimizationMethod.BaumWelch)]
    [InlineData(OptimizationMethod.SegmentalKMeans)]
    public void The_model_that_made_the_vectors_is_found_again(OptimizationMethod method)
    {
        var (random, state) = (new Random(1), 0);
        var sequence = TokenSequence.FromVectors([
            .. Enumerable
                .Range(0, 3000)
                .Select(_ =>
                {
                    state = random.NextDouble() < 0.9 ? state : (state + 1) % 3;
                    var shared = Normal();
                    return new[] { 1e6 + (8 * state) + shared, shared + Normal() };
                }),
        ]);

        for (var seed = 0; seed < 3; seed++)
        {
            var model = HmmModel.FromSeed([sequence], 3, seed).Optimize([sequence], new() { Method = method });
            var states = model.States.OrderBy(name => model.Means![name][0]).ToArray();

            Numbers.AreNear([1e6, 0, 1e6 + 8, 0, 1e6 + 16, 0], states.SelectMany(name => model.Means![name]), 0.15);
            Numbers.AreNear([1, 1, 1, 2], model.Covariances![states[1]].SelectMany(row => row), 0.2);
            Numbers.AreNear([0.9, 0.1, 0], states.Select(name => model.Transitions[states[0]][name]), 0.03);
        }

        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
    }

    [Fact]
    public void The_seed_decides_the_start()
    {
        var data = Random(new(1), EmissionKind.Token, 5);

        Assert.Equal(Row(7), Row(7));
        Assert.NotEqual(Row(7), Row(8));

        IEnumerable<double> Row(int seed) => HmmModel.FromSeed(data, 2, seed).Emissions!["S1"].Values;
    }

    [Fact]
    public void What_was_possible_stays_so_and_an_unvisited_state_keeps_its_rows()
    {
        var first = HmmModel.FromMatrices(
            ["a", "b"],
            ["x", "y"],
            [1, 0],
            Numbers.Table("1 0\n0.3 0.7"),
            Numbers.Table("0.5 0.5\n0.2 0.8")
        );
        var model = first.Optimize([Tokens("x x x")]);

        Assert.InRange(model.Emissions!["a"]["y"], double.Epsilon, 1e-12);
        Assert.Equal(0, model.Transitions["a"]["b"]);
        Assert.Equal([0.3, 0.7, 0.2, 0.8], model.Transitions["b"].Values.Concat(model.Emissions["b"].Values));
        Assert.Equal(0.5, first.Emissions!["a"]["y"]);
    }

    [Fact]
    public void A_prior_counts_as_observations()
    {
        var first = HmmModel.FromMatrices(["a"], ["x", "y"], [1], Numbers.Table("1"), Numbers.Table("0.5 0.5"));

        Assert.Equal(
            (3 + 1) / (3 + 2.0),
            first.Optimize([Tokens("x x x")], new() { PriorWeight = 2 }).Emissions!["a"]["x"],
            12
        );
    }

    [Fact]
    public void It_stops_when_converged_or_cancelled()
    {
        var data = Random(new(1), EmissionKind.Token, 10);
        var (first, last) = (HmmModel.FromSeed(data, 2, 1), 0);
        using var stop = new CancellationTokenSource();

        first.Optimize(data, new() { Method = OptimizationMethod.SegmentalKMeans }, step => last = step.Iteration);
        Assert.InRange(last, 2, 20);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            first.Optimize(data, new() { Tolerance = 0 }, _ => stop.Cancel(), stop.Token)
        );
        Assert.ThrowsAny<OperationCanceledException>(() => HmmModel.Train(data, cancel: stop.Token));
    }
}
