using System.Numerics;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Sequences;

public class LatticeTests
{
    public static TheoryData<int, double, double> Models =>
        new()
        {
            // Vector width, the spread of the scores, and the share of them that is impossible.
            { 512, 3, 0 },
            { 256, 3, 0 },
            { 128, 3, 0 },
            { 512, 3, 0.3 },
            { 256, 60, 0 },
            { 128, 900, 0.3 },
        };

    [Theory]
    [MemberData(nameof(Models))]
    public void Inference_agrees_with_enumerating_every_path(int width, double spread, double impossible)
    {
        var random = new Random(1);
        for (var trial = 0; trial < 60; trial++)
        {
            CheckAgainstEnumeration(RandomLattice<double>(random, width, spread, impossible), 1e-9);
            CheckAgainstEnumeration(RandomLattice<float>(random, width, spread, impossible), 1e-5 * spread);
        }
    }

    [Fact]
    public void A_hundred_thousand_tokens_do_not_underflow()
    {
        var half = MathF.Log(0.5f);
        var lattice = new Lattice<float>(Kernels<float>.Best).Reset(
            100_000,
            new Transitions<float>(2).Set([half, half, half, half], 2)
        );
        for (var t = 0; t < lattice.Length; t++)
        {
            (lattice.Scores(t)[t % 2], lattice.Scores(t)[1 - (t % 2)]) = (MathF.Log(0.03f), MathF.Log(0.01f));
        }

        var path = new int[lattice.Length];
        Assert.True(lattice.Viterbi(path));
        Assert.Equal(Enumerable.Range(0, path.Length).Select(t => t % 2), path);
        Assert.Equal((100_000 * Math.Log(0.04)) + (99_999 * Math.Log(0.5)), lattice.ForwardBackward(), 0.1);
        Assert.Equal(0.75, lattice.Marginal(50_000, 0), 1e-3);
    }

    [Fact]
    public void A_state_that_falls_out_of_range_can_still_win()
    {
        var never = double.NegativeInfinity;
        var lattice = new Lattice<double>(Kernels<double>.Best).Reset(
            3000,
            new Transitions<double>(2).Set([0, never, never, 0], 2)
        );
        for (var t = 0; t < lattice.Length; t++)
        {
            lattice.Scores(t)[t < 1000 ? 1 : 0] = -2;
        }

        Assert.Equal(-2000, lattice.ForwardBackward(), 1e-6);
        Assert.Equal(1, lattice.Marginal(0, 1), 1e-6);
    }

    [Fact]
    public void Marginals_have_no_trace_of_an_earlier_model_in_their_padding()
    {
        var lattice = new Lattice<float>(Kernels<float>.OfWidth(128));
        lattice.Reset(3, new Transitions<float>(16)).ForwardBackward();

        lattice.Reset(3, new Transitions<float>(2)).ForwardBackward();

        float[] row = [0.5f, 0.5f, .. new float[14]];
        Assert.Equal([.. row, .. row, .. row], lattice.AllMarginals.ToArray());
    }

    [Fact]
    public void A_beam_of_one_is_greedy()
    {
        var lattice = new Lattice<double>(Kernels<double>.Best).Reset(
            2,
            new Transitions<double>(2).Set([0, 0, 0, 5], 2)
        );
        lattice.Scores(0)[0] = 1;

        Assert.Equal([0, 0], PathSearch.Best(lattice, 1, 1, default).Single());
        Assert.Equal([1, 1], PathSearch.Best(lattice, 1, 2, default).Single());
    }

    private static Lattice<T> RandomLattice<T>(Random random, int width, double spread, double impossible)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        var states = random.Next(5) == 0 ? random.GetItems([9, 19, 32, 70], 1)[0] : random.Next(1, 5);
        var lattice = new Lattice<T>(Kernels<T>.OfWidth(width)).Reset(
            states > 5 ? 2 : random.Next(1, 6),
            RandomTransitions()
        );
        for (var t = 0; t < lattice.Length; t++)
        {
            RandomScores(states).CopyTo(lattice.Scores(t));
            lattice.TransitionsInto(t) = random.Next(3) == 0 ? RandomTransitions() : lattice.TransitionsInto(t);
        }

        return lattice;

        Transitions<T> RandomTransitions() => new Transitions<T>(states).Set(RandomScores(states * states), states);

        T[] RandomScores(int count) => [.. Enumerable.Range(0, count).Select(_ => RandomScore())];

        T RandomScore() =>
            random.NextDouble() < impossible
                ? T.NegativeInfinity
                : T.CreateTruncating((random.NextDouble() - 0.5) * spread);
    }

    private static void CheckAgainstEnumeration<T>(Lattice<T> lattice, double tolerance)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        IEnumerable<int[]> all =
        [
            [],
        ];
        for (var t = 0; t < lattice.Length; t++)
        {
            all = all.SelectMany(_ => Enumerable.Range(0, lattice.States), (path, state) => (int[])[.. path, state]);
        }

        var paths = all.Select(path => (Path: path, Score: lattice.Score(path)))
            .Where(p => double.IsFinite(p.Score))
            .OrderByDescending(p => p.Score)
            .ToArray();
        var best = new int[lattice.Length];
        Assert.Equal(paths.Length > 0, lattice.Viterbi(best));
        Assert.Equal(paths.Take(4).Select(p => p.Path), PathSearch.Best(lattice, 4, int.MaxValue, default));
        if (paths.Length == 0)
        {
            Assert.Equal(double.NegativeInfinity, lattice.ForwardBackward());
            return;
        }

        var logTotal = paths[0].Score + Math.Log(paths.Sum(p => Math.Exp(p.Score - paths[0].Score)));
        Assert.Equal(paths[0].Path, best);
        Assert.Equal(logTotal, lattice.ForwardBackward(), tolerance);
        for (var t = 0; t < lattice.Length; t++)
        {
            var pairs = new T[lattice.States * lattice.Stride];
            lattice.AddTransitionMarginals(Math.Max(t, 1), t + 1, pairs);
            foreach (var same in paths.GroupBy(p => p.Path[t]))
            {
                Assert.Equal(same.Sum(p => Math.Exp(p.Score - logTotal)), lattice.Marginal(t, same.Key), tolerance);
            }

            foreach (var same in paths.Where(_ => t > 0).GroupBy(p => (p.Path[t - 1] * lattice.Stride) + p.Path[t]))
            {
                Assert.Equal(
                    same.Sum(p => Math.Exp(p.Score - logTotal)),
                    double.CreateTruncating(pairs[same.Key]),
                    tolerance
                );
            }
        }

        var (middle, state) = (lattice.Length / 2, paths[^1].Path[lattice.Length / 2]);
        var marginal = lattice.Marginal(middle, state);
        Assert.True(lattice.ViterbiThrough(middle, state, best));
        Assert.Equal(paths.First(p => p.Path[middle] == state).Path, best);
        Assert.Equal((marginal, paths[0].Score), (lattice.Marginal(middle, state), lattice.Score(paths[0].Path)));
    }
}
