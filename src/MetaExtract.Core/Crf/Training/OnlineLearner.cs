using System.Runtime.CompilerServices;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// Trains a CRF one example at a time, by FTRL-Proximal (McMahan et al. 2013). On hundreds of thousands of examples a
/// dozen passes do what takes L-BFGS over a hundred. It knows only binary features of states.
/// </summary>
/// <param name="rate">The size of a weight's first steps.</param>
internal sealed class OnlineLearner(
    List<Example> examples,
    Layout layout,
    Scorer scorer,
    float rate,
    float l1,
    float l2
)
{
    /// <summary>A token with a smaller error is learnt only now and then, and then counts that much more.</summary>
    private const float SmallError = 0.1f;

    /// <summary>A smaller slope changes no weight. That leaves two or three states of a token to update.</summary>
    private const float SmallestSlope = 0.003f;

    /// <summary>The sums over paths leave out a state that is this much less likely than the best.</summary>
    private const float Tolerance = 1e-6f;

    /// <summary>The transitions are costly to prepare, so they learn from so many examples at once.</summary>
    private const int ExamplesInBatch = 32;

    /// <summary>How often in a pass the weights are added to their mean.</summary>
    private const int SamplesOfMean = 8;

    /// <summary>A smaller weight changes next to no label, and only makes the model larger.</summary>
    private const float SmallestWeight = 0.02f;

    private readonly Random random = new(1);
    private readonly AlignedArray<float> weights = new(layout.Size);
    private readonly History[] histories = new History[layout.Size];
    private readonly float[] transitionSlopes = new float[layout.TransitionsLength];

    /// <summary>How many passes are done. The losses of each add up, so the penalties grow in step.</summary>
    private float passes;
    private long seen;

    /// <summary>The mean of the weights in the last pass, which is steadier than their last values.</summary>
    public AlignedArray<float> Mean { get; } = new(layout.Size);

    /// <summary>Gives the loss of each pass, without end.</summary>
    public IEnumerable<double> Passes(CancellationToken cancel)
    {
        scorer.Tolerate(Tolerance);
        Example[] order = [.. examples];
        while (true)
        {
            random.Shuffle(order);
            Mean.Span.Clear();
            var stretches = order.Chunk(1 + (order.Length / SamplesOfMean)).ToList();
            double loss = 0;
            foreach (var stretch in stretches)
            {
                loss += stretch.Chunk(ExamplesInBatch).Sum(batch => LearnBatch(batch, cancel));
                CatchUp();
                Kernels<float>.Best.AddScaled(weights.Span, 1f / stretches.Count, Mean.Span);
            }

            DropSmallMeans();
            yield return loss;
        }
    }

    private double LearnBatch(Example[] batch, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        seen += batch.Length;
        passes = (float)seen / examples.Count;
        scorer.SetTransitions(weights.Span);
        var loss = batch.Sum(Learn);
        LearnTransitions();
        return loss;
    }

    private void DropSmallMeans()
    {
        foreach (ref var mean in Mean.Span)
        {
            mean = Math.Abs(mean) < SmallestWeight ? 0 : mean;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Learn(Example example)
    {
        var path = example.States;
        var lattice = scorer.Fill(example, weights.Span);
        var loss = lattice.ForwardBackward() - lattice.Score(path);
        if (Math.Abs(loss) < SmallestSlope)
        {
            return loss;
        }

        lattice.AddTransitionMarginals(1, path.Length, transitionSlopes);
        for (var t = 0; t < path.Length; t++)
        {
            if (t > 0)
            {
                transitionSlopes[(path[t - 1] * layout.Stride) + path[t]] -= 1;
            }

            var slopes = lattice.Marginals(t);
            slopes[path[t]] -= 1;
            var chance = -slopes[path[t]] / SmallError;
            if (random.NextSingle() < chance)
            {
                Kernels<float>.Best.Scale(slopes, 1 / Math.Min(1, chance));
                LearnStates(example, t, slopes);
            }
        }

        return loss;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LearnStates(Example example, int t, ReadOnlySpan<float> slopes)
    {
        for (var state = 0; state < layout.States; state++)
        {
            if (Math.Abs(slopes[state]) > SmallestSlope)
            {
                foreach (var row in example.Rows[t])
                {
                    Step(row + state, slopes[state]);
                }
            }
        }

        foreach (var (at, cell) in example.Singles[t])
        {
            Step(at, slopes[cell - (t * layout.Stride)]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LearnTransitions()
    {
        for (var cell = 0; cell < transitionSlopes.Length; cell++)
        {
            Step(cell, transitionSlopes[cell]);
            transitionSlopes[cell] = 0;
        }
    }

    /// <summary>Brings the grown penalties to the weights that no example has moved of late.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CatchUp()
    {
        for (var at = 0; at < histories.Length; at++)
        {
            weights.Span[at] = BestWeight(histories[at]);
        }
    }

    /// <summary>n′ = √(n² + g²), and z′ = z + g − (n′ − n) · w / rate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(int at, float slope)
    {
        ref var weight = ref weights.Span[at];
        var (pull, norm) = histories[at];
        var newNorm = MathF.Sqrt((norm * norm) + (slope * slope));
        histories[at] = new(pull + slope - ((newNorm - norm) * weight / rate), newNorm);
        weight = BestWeight(histories[at]);
    }

    /// <summary>w = −(z drawn towards 0 by L1) / ((1 + n) / rate + L2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float BestWeight(History history)
    {
        var excess = Math.Abs(history.Pull) - (passes * l1);
        return excess > 0 ? -MathF.CopySign(excess, history.Pull) / (((1 + history.Norm) / rate) + (passes * l2)) : 0;
    }

    /// <param name="Pull">z: the sum of a weight's slopes, less what keeps it near its earlier values.</param>
    /// <param name="Norm">n: the root of the sum of their squares.</param>
    private readonly record struct History(float Pull, float Norm);
}
