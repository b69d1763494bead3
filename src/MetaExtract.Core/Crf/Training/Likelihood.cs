using System.Runtime.CompilerServices;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>The negative log-likelihood of the examples, and its gradient: the expected count of each feature less its true count.</summary>
internal sealed class Likelihood
{
    private readonly Layout layout;
    private readonly Scorer scorer;
    private readonly ParallelOptions parallel;
    private readonly bool isLocal,
        hasTransitions;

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
        (this.layout, this.scorer, this.isLocal, this.hasTransitions, this.parallel) = (
            layout,
            scorer,
            isLocal,
            hasTransitions,
            parallel
        );

        // A shard is worth its own gradient only if it costs more to compute than the gradient costs to add.
        var work =
            examples.Sum(example => (long)example.Rows.Items.Length + (example.States.Length * layout.States))
            * layout.Stride;
        var count = (int)
            System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(work / (64L * layout.Size), 2, 64));

        // Rare features are numbered as they first occur, so neighbouring examples have neighbouring weights.
        long tokens = examples.Sum(example => (long)example.States.Length),
            done = 0;
        shards =
        [
            .. examples.GroupBy(
                example => ((done += example.States.Length) - 1) * count / tokens,
                (_, shard) => shard.ToArray()
            ),
        ];
        buffers =
        [
            .. Enumerable
                .Range(0, Math.Min(shards.Length, parallel.MaxDegreeOfParallelism))
                .Select(_ => new AlignedArray<float>(layout.Size)),
        ];
    }

    public double Evaluate(AlignedArray<float> weights, AlignedArray<float> gradient)
    {
        scorer.SetTransitions(weights.Span);
        gradient.Span.Clear();
        var losses = new double[shards.Length];
        for (var first = 0; first < shards.Length; first += buffers.Length)
        {
            var wave = Math.Min(buffers.Length, shards.Length - first);
            Parallel.For(0, wave, parallel, worker =>
            {
                foreach (var example in shards[first + worker])
                {
                    parallel.CancellationToken.ThrowIfCancellationRequested();
                    var lattice = scorer.Fill(example, weights.Span);
                    losses[first + worker] += isLocal
                        ? AddLocal(example, lattice, buffers[worker].Span)
                        : AddGlobal(example, lattice, buffers[worker].Span);
                }
            });
            Chunks.Each(layout.Size, parallel, range =>
            {
                foreach (var buffer in buffers.AsSpan(0, wave))
                {
                    Kernels<float>.Best.AddScaled(buffer.Span[range], 1, gradient.Span[range]);
                    buffer.Span[range].Clear();
                }
            });
        }

        gradient.Slice(0, hasTransitions ? 0 : layout.States * layout.Stride).Clear();
        return losses.Sum();
    }

    /// <summary>log Z − score(true path).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddGlobal(Example example, Lattice<float> lattice, Span<float> gradient)
    {
        var path = example.States;
        var loss = lattice.ForwardBackward() - lattice.Score(path);
        var sharesTransitions = example.Edges.Items.IsEmpty && lattice.SharesTransitions;
        var moves = sharesTransitions ? gradient : new float[layout.States * layout.Stride];
        for (var t = 0; t < path.Length; t++)
        {
            lattice.Marginals(t)[path[t]] -= 1;
            scorer.AddStates(example, t, lattice.Marginals(t), gradient);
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
