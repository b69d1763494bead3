using System.Numerics;
using System.Runtime.CompilerServices;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// The negative log-likelihood of the examples, and its gradient: each feature's expected count less its true count.
/// </summary>
internal sealed class Likelihood
{
    private const int FewestShards = 2;
    private const int MostShards = 64;

    /// <summary>A shard is worth its own gradient only if it is this much more work than adding the gradient.</summary>
    private const long WorkForEachWeight = 64;

    private readonly Layout layout;
    private readonly Scorer scorer;
    private readonly ParallelOptions parallel;
    private readonly bool isLocal;
    private readonly bool hasTransitions;

    // Sums of floats depend on their order. The examples are cut into shards by their size alone, and the shards'
    // gradients are added in order, so the model is the same on any number of threads.
    private readonly Example[][] shards;
    private readonly AlignedArray<float>[] buffers;

    /// <param name="isLocal">Normalise at each token, given the true state before, as a MEMM does.</param>
    public Likelihood(
        List<Example> examples,
        Layout layout,
        Scorer scorer,
        bool isLocal,
        bool hasTransitions,
        ParallelOptions parallel
    )
    {
        this.layout = layout;
        this.scorer = scorer;
        this.isLocal = isLocal;
        this.hasTransitions = hasTransitions;
        this.parallel = parallel;
        shards = Cut(examples, layout);
        var workers = Math.Min(shards.Length, parallel.MaxDegreeOfParallelism);
        buffers = [.. Enumerable.Range(0, workers).Select(_ => new AlignedArray<float>(layout.Size))];
    }

    public double Evaluate(AlignedArray<float> weights, AlignedArray<float> gradient)
    {
        scorer.SetTransitions(weights.Span);
        VectorPieces.Each(layout.Size, parallel, range => gradient.Span[range].Clear());
        var losses = new double[shards.Length];
        for (var first = 0; first < shards.Length; first += buffers.Length)
        {
            var workers = Math.Min(buffers.Length, shards.Length - first);
            Parallel.For(0, workers, parallel, i => losses[first + i] = Add(shards[first + i], weights, buffers[i]));
            VectorPieces.Each(layout.Size, parallel, range => EmptyBuffers(workers, range, gradient));
        }

        if (!hasTransitions)
        {
            gradient.Slice(0, layout.TransitionsLength).Clear();
        }

        return losses.Sum();
    }

    /// <summary>
    /// Cuts the examples into runs of about as many tokens each. Rare features are numbered as they first occur, so
    /// the examples of a run have neighbouring weights.
    /// </summary>
    private static Example[][] Cut(List<Example> examples, Layout layout)
    {
        var tokens = examples.Sum(example => (long)example.States.Length);
        var rows = examples.Sum(example => (long)example.Rows.Items.Length);
        var work = (rows + (tokens * layout.States)) * layout.Stride;
        var worthwhile = Math.Clamp(work / (WorkForEachWeight * layout.Size), FewestShards, MostShards);
        var count = BitOperations.RoundUpToPowerOf2((uint)worthwhile);
        long tokensSoFar = 0;
        return [.. examples.GroupBy(ShardOf).Select(shard => shard.ToArray())];

        long ShardOf(Example example)
        {
            tokensSoFar += example.States.Length;
            return (tokensSoFar - 1) * count / tokens;
        }
    }

    /// <summary>Adds the gradient of a shard, and returns its loss.</summary>
    private double Add(Example[] shard, AlignedArray<float> weights, AlignedArray<float> gradient)
    {
        double loss = 0;
        foreach (var example in shard)
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            var lattice = scorer.Fill(example, weights.Span);
            loss += isLocal ? AddLocal(example, lattice, gradient.Span) : AddGlobal(example, lattice, gradient.Span);
        }

        return loss;
    }

    private void EmptyBuffers(int count, Range range, AlignedArray<float> into)
    {
        foreach (var buffer in buffers.AsSpan(0, count))
        {
            Kernels<float>.Best.AddScaled(buffer.Span[range], 1, into.Span[range]);
            buffer.Span[range].Clear();
        }
    }

    /// <summary>log Z − score(true path).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddGlobal(Example example, Lattice<float> lattice, Span<float> gradient)
    {
        var path = example.States;
        var loss = lattice.ForwardBackward() - lattice.Score(path);
        var sharesTransitions = example.Edges.Items.IsEmpty && lattice.SharesTransitions;
        var moves = sharesTransitions ? gradient : new float[layout.TransitionsLength];
        var slopes = lattice.AllMarginals;
        for (var t = 0; t < path.Length; t++)
        {
            slopes[(t * layout.Stride) + path[t]] -= 1;
            if (t == 0)
            {
                continue;
            }

            moves[(path[t - 1] * layout.Stride) + path[t]] -= 1;
            if (!sharesTransitions)
            {
                lattice.AddTransitionMarginals(t, t + 1, moves);
                scorer.AddMoves(example, t, 0, moves, gradient);
                moves.Clear();
            }
        }

        scorer.AddAllStates(example, slopes, gradient);
        lattice.AddTransitionMarginals(1, sharesTransitions ? path.Length : 0, moves);
        return loss;
    }

    /// <summary>−Σₜ log P(yₜ | yₜ₋₁).</summary>
    private double AddLocal(Example example, Lattice<float> lattice, Span<float> gradient)
    {
        var path = example.States;
        var loss = -lattice.Score(path);
        for (var t = 0; t < path.Length; t++)
        {
            var expected = lattice.Marginals(t);
            loss += LocalNormalisation.Conditional(lattice, t, t > 0 ? path[t - 1] : 0, expected);
            expected[path[t]] -= 1;
            scorer.AddStates(example, t, expected, gradient);
            if (t > 0)
            {
                scorer.AddMoves(example, t, path[t - 1] * layout.Stride, expected, gradient);
            }
        }

        return loss;
    }
}
