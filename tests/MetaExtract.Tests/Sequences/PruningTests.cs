using MetaExtract.Sequences;

namespace MetaExtract.Tests.Sequences;

/// <summary>The passes that leave out hopeless states, on lattices too large to enumerate.</summary>
public class PruningTests
{
    private static readonly int[] StateCounts = [1, 5, 16, 63, 64, 65, 130];

    [Theory]
    [InlineData(512, 0)]
    [InlineData(256, 0)]
    [InlineData(128, 0)]
    [InlineData(256, 0.6)]
    public void Viterbi_finds_the_path_that_trying_every_move_finds(int width, double forbidden)
    {
        var random = new Random(width);
        foreach (var states in StateCounts.SelectMany(count => Enumerable.Repeat(count, 6)))
        {
            // Whole numbers add without rounding, and often tie.
            var lattice = RandomLattice(random, width, states, Move, () => random.Next(12));
            var path = new int[lattice.Length];

            Assert.Equal(PlainViterbi(lattice), lattice.Viterbi(path) ? path : null);
        }

        float Move() => random.NextDouble() < forbidden ? float.NegativeInfinity : random.Next(-3, 4);
    }

    [Fact]
    public void Scores_that_overflow_are_left_to_the_exact_sums()
    {
        var transitions = new Transitions<float>(2).Set([-3e38f, -3e38f, -3e38f, -3e38f], 2);
        var lattice = new Lattice<float>(Kernels<float>.Best).Reset(2, transitions);
        (lattice.Scores(0)[0], lattice.Scores(0)[1]) = (float.NegativeInfinity, -3e38f);
        var path = new int[2];
        lattice.Viterbi(path);

        Assert.False(Kernels<float>.Best.TryEstimateMarginals(lattice, path));
    }

    [Fact]
    public void Viterbi_follows_transitions_that_are_set_again()
    {
        var transitions = new Transitions<float>(2);
        var lattice = new Lattice<float>(Kernels<float>.Best).Reset(2, transitions);
        lattice.Scores(0)[0] = 1;
        var path = new int[2];
        lattice.Viterbi(path);
        Assert.Equal([0, 0], path);

        transitions.Set([0, 0, 0, 5], 2);
        lattice.Viterbi(path);
        Assert.Equal([1, 1], path);
    }

    [Theory]
    [InlineData(512)]
    [InlineData(256)]
    [InlineData(128)]
    public void Estimated_marginals_leave_out_most_states_and_are_near_the_exact_ones(int width)
    {
        var random = new Random(width);
        foreach (var states in StateCounts.SelectMany(count => Enumerable.Repeat(count, 6)))
        {
            var lattice = RandomLattice(random, width, states, () => Spread(random, 10), () => Spread(random, 200));

            var (estimated, exact) = BothMarginals(lattice);

            Assert.All(estimated, (marginal, i) => Assert.Equal(exact[i], marginal, 2e-4));
            Assert.InRange(estimated.Count(marginal => marginal > 0), lattice.Length, 20 * lattice.Length);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(300, 60)]
    public void Flat_scores_or_steep_transitions_get_the_exact_sums(float spreadOfMoves, float spreadOfStates)
    {
        var random = new Random(1);
        var lattice = RandomLattice(random, 256, 63, Move, () => Spread(random, spreadOfStates), length: 30);

        var (estimated, exact) = BothMarginals(lattice);

        Assert.Equal(exact, estimated);

        float Move() => Spread(random, spreadOfMoves);
    }

    private static float Spread(Random random, float width) => (random.NextSingle() - 0.5f) * width;

    private static (float[] Estimated, float[] Exact) BothMarginals(Lattice<float> lattice)
    {
        var path = new int[lattice.Length];
        Assert.True(lattice.Viterbi(path));
        lattice.EstimateMarginals(path);
        var estimated = lattice.AllMarginals.ToArray();
        lattice.ForwardBackward();
        return (estimated, lattice.AllMarginals.ToArray());
    }

    /// <summary>A few of its steps have transitions of their own.</summary>
    private static Lattice<float> RandomLattice(
        Random random,
        int width,
        int states,
        Func<float> move,
        Func<float> score,
        int? length = null
    )
    {
        var lattice = new Lattice<float>(Kernels<float>.OfWidth(width));
        lattice.Reset(length ?? random.Next(1, 30), Moves());
        for (var t = 0; t < lattice.Length; t++)
        {
            Many(states, score).CopyTo(lattice.Scores(t));
            lattice.TransitionsInto(t) = random.Next(8) == 0 ? Moves() : lattice.TransitionsInto(t);
        }

        return lattice;

        Transitions<float> Moves() => new Transitions<float>(states).Set(Many(states * states, move), states);

        static float[] Many(int count, Func<float> next) => [.. Enumerable.Range(0, count).Select(_ => next())];
    }

    /// <summary>Null if every path is impossible.</summary>
    private static int[]? PlainViterbi(Lattice lattice)
    {
        int[] states = [.. Enumerable.Range(0, lattice.States)];
        var best = Array.ConvertAll(states, state => (Score: lattice.StateScore(0, state), Path: new[] { state }));
        for (var t = 1; t < lattice.Length; t++)
        {
            best = Array.ConvertAll(states, to => Arrive(t, to));
        }

        var winner = best.MaxBy(candidate => candidate.Score);
        return double.IsFinite(winner.Score) ? winner.Path : null;

        (double, int[]) Arrive(int t, int to)
        {
            var from = states.MaxBy(from => best[from].Score + lattice.TransitionScore(t, from, to));
            var score = best[from].Score + lattice.TransitionScore(t, from, to) + lattice.StateScore(t, to);
            return (score, [.. best[from].Path, to]);
        }
    }
}
