using MetaExtract.Hmm;
using MetaExtract.Sequences;
using static MetaExtract.Tests.Hmm.Samples;

namespace MetaExtract.Tests.Hmm;

public class InferenceTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Given_matrices_agree_with_enumerating_every_path(bool ends)
    {
        var random = new Random(1);
        for (var trial = 0; trial < 50; trial++)
        {
            var (states, symbols) = (HmmModel.NumberedStates(random.Next(1, 5)), new[] { "x", "y", "z" });
            var (start, moves, emits) = (
                Rows(states.Length)[0],
                Rows(states.Length + (ends ? 1 : 0)),
                Rows(symbols.Length)
            );
            var model = HmmModel.FromMatrices(
                states,
                symbols,
                start,
                [.. moves.Select(row => row[..states.Length])],
                emits,
                ends ? [.. moves.Select(row => row[^1])] : null
            );
            var seen = random.GetItems([0, 1, 2], random.Next(1, 6));

            Check(model, TokenSequence.FromTokens(seen.Select(symbol => symbols[symbol])), path =>
                start[path[0]]
                * (ends ? moves[path[^1]][^1] : 1)
                * path.Select((state, t) => emits[state][seen[t]] * (t > 0 ? moves[path[t - 1]][state] : 1))
                    .Aggregate((product, p) => product * p)
            );

            double[][] Rows(int columns) => Array.ConvertAll(states, _ => Distribution.Random(columns, random));
        }
    }

    [Fact]
    public void Second_order_agrees_with_counting_triples_and_enumerating_every_path()
    {
        var data = Random(new(2), EmissionKind.Token, 60);
        var model = HmmModel.Train(
            data,
            new()
            {
                Emission = EmissionKind.Token,
                Order = 2,
                Smoothing = Smoothing.None,
            }
        );
        var triples = data.SelectMany(sequence => Triples(sequence.Labels!)).ToArray();
        foreach (var sequence in data.Where(sequence => sequence.Length < 6))
        {
            Check(model, sequence, path =>
            {
                var labels = Array.ConvertAll(path, label => model.Labels[label]);
                return Triples(labels)
                    .Select(own =>
                        triples.Count(own.Equals)
                        / Math.Max(1.0, triples.Count(other => other.StartsWith(own[..2], StringComparison.Ordinal)))
                    )
                    .Concat(labels.Zip(sequence.Tokens, (label, token) => model.Emissions![label][token]))
                    .Aggregate((product, p) => product * p);
            });
        }

        static IEnumerable<string> Triples(IReadOnlyList<string> labels) =>
            Enumerable.Range(0, labels.Count + 1).Select(t => $"^^{string.Concat(labels)}$".Substring(t, 3));
    }

    [Fact]
    public void Splitting_states_at_the_edges_of_fields_leaves_the_probability_of_labels_as_it_is()
    {
        var random = new Random(3);
        var counter = new ChainCounter(
            [.. Enumerable.Range(0, 6).Select(_ => random.GetItems([0, 0, 1, 2], 4))],
            3,
            new() { Order = 2 }
        );
        var (plain, split) = (Paths(counter.Build(edges: false)), Paths(counter.Build(edges: true)));

        Assert.Equal(81, split.Length);
        Numbers.AreNear(plain.Select(path => path.Score), split.Select(path => path.Score), 1e-9);

        static Labelling[] Paths(Chain chain)
        {
            var model = new HmmModel(
                ["a", "b", "c"],
                chain,
                new DiscreteEmissions(new TokenAlphabet(["x"]), [.. Enumerable.Repeat(new[] { 1.0 }, 12)])
            );
            return
            [
                .. model
                    .BestLabellings(Tokens("x x x x"), 100)
                    .OrderBy(path => path.ToString(), StringComparer.Ordinal),
            ];
        }
    }

    [Theory]
    [MemberData(nameof(Kinds), MemberType = typeof(Samples))]
    public void The_likelihood_is_the_sum_over_all_labellings(EmissionKind emission, int order)
    {
        var data = Random(new(4), emission, 30);
        var model = HmmModel.Train(data, new() { Emission = emission, Order = order });
        foreach (var sequence in data.Where(sequence => sequence.Length < 5))
        {
            var scores = model
                .BestLabellings(sequence, 81)
                .ToDictionary(path => string.Concat(path.Labels), path => path.Score);

            Check(model, sequence, path => Math.Exp(scores[string.Concat(path.Select(label => model.Labels[label]))]));
        }
    }

    [Fact]
    public void The_density_is_that_of_a_multivariate_normal()
    {
        var model = HmmModel.FromGaussians(
            ["s"],
            [1],
            Numbers.Table("1"),
            Numbers.Table("1 2"),
            [Numbers.Table("2 1\n1 3")]
        );

        // The determinant is 5, and (1, −2) · inverse · (1, −2) = (3 + 4 + 8) / 5.
        var point = TokenSequence.FromVectors(Numbers.Table("2 0"));
        Assert.Equal(-Math.Log(Math.Tau * Math.Sqrt(5)) - 1.5, model.Label(point).Score, 12);
    }

    [Fact]
    public void A_hundred_thousand_tokens_do_not_underflow()
    {
        var model = HmmModel.FromMatrices(
            ["a", "b"],
            ["x", "y"],
            [0.5, 0.5],
            Numbers.Table("0.5 0.5\n0.5 0.5"),
            Numbers.Table("0.9 0.1\n0.3 0.7")
        );
        var sequence = TokenSequence.FromTokens(Enumerable.Repeat("x", 100_000));

        Assert.Equal(100_000 * Math.Log(0.45), model.Label(sequence).Score, 1e-5);
        Assert.Equal(100_000 * Math.Log(0.6), model.ForwardBackward(sequence).LogLikelihood, 1e-5);
        Assert.Equal(0.75, model.Optimize([sequence], new() { MaxIterations = 1 }).Transitions["b"]["a"], 1e-9);
    }

    private static void Check(HmmModel model, TokenSequence sequence, Func<int[], double> probability)
    {
        var paths = All([.. Enumerable.Range(0, model.Labels.Count)], sequence.Length)
            .Select(path => (Path: path, P: probability(path)))
            .ToArray();
        var (total, posterior, best) = (
            paths.Sum(path => path.P),
            model.ForwardBackward(sequence),
            model.Label(sequence)
        );

        Assert.Equal(Math.Log(total), posterior.LogLikelihood, 1e-9);
        Assert.Equal(Math.Log(paths.Max(path => path.P)), best.Score, 1e-9);
        Assert.Equal(Score(best), best.Score, 1e-9);
        Assert.Equal(Score(posterior), posterior.Score, 1e-9);
        Numbers.AreNear(
            paths.Select(path => Math.Log(path.P)).Where(double.IsFinite).OrderDescending().Take(5),
            model.BestLabellings(sequence, 5).Select(Score),
            1e-9
        );
        for (var t = 0; t < sequence.Length; t++)
        {
            Numbers.AreNear(
                paths.GroupBy(path => path.Path[t]).Select(same => same.Sum(path => path.P) / total),
                model.Labels.Select(label => posterior.Marginals[t][label]),
                1e-9
            );
        }

        double Score(Labelling labelling) =>
            Math.Log(probability([.. labelling.Labels.Select(label => model.Labels.ToList().IndexOf(label))]));
    }
}
