using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// The averaged structured perceptron: after each wrong path, w += features(true path) − features(that path).
/// </summary>
internal sealed class Perceptron(
    List<Example> examples,
    Layout layout,
    Scorer scorer,
    bool hasTransitions,
    CancellationToken cancel
)
{
    // The mean of w over n examples is w − (Σ k·updateₖ) / n, which needs no work for the examples that were right.
    private readonly AlignedArray<float> weights = new(layout.Size);
    private readonly AlignedArray<float> weightedUpdates = new(layout.Size);
    private readonly float[] row = new float[layout.Stride];
    private int seen;

    /// <summary>The mean of the weights so far.</summary>
    public AlignedArray<float> Average { get; } = new(layout.Size);

    /// <summary>Gives the number of wrong tokens in each pass, until a pass has none.</summary>
    public IEnumerable<double> Passes()
    {
        var random = new Random(1);
        Example[] order = [.. examples];
        for (var wrong = 1; wrong > 0; )
        {
            random.Shuffle(order);
            scorer.SetTransitions(weights.Span);
            wrong = order.Sum(Learn);
            weights.Span.CopyTo(Average.Span);
            Kernels<float>.Best.AddScaled(weightedUpdates.Span, -1f / seen, Average.Span);
            yield return wrong;
        }
    }

    private int Learn(Example example)
    {
        cancel.ThrowIfCancellationRequested();
        var (truth, guess) = (example.States, new int[example.States.Length]);
        scorer.Fill(example, weights.Span).Viterbi(guess);
        var wrong = truth.Where((state, t) => state != guess[t]).Count();
        if (wrong > 0)
        {
            Update(weights, example, guess, size: 1);
            Update(weightedUpdates, example, guess, size: seen);
            scorer.SetTransitions(weights.Span);
        }

        seen++;
        return wrong;
    }

    private void Update(AlignedArray<float> target, Example example, int[] guess, float size)
    {
        Add(example, example.States, size, target.Span);
        Add(example, guess, -size, target.Span);
        if (!hasTransitions)
        {
            target.Slice(0, layout.TransitionsLength).Clear();
        }
    }

    private void Add(Example example, int[] path, float size, Span<float> target)
    {
        for (var t = 0; t < path.Length; t++)
        {
            row[path[t]] = size;
            scorer.AddStates(example, t, row, target);
            if (t > 0)
            {
                scorer.AddMoves(example, t, path[t - 1] * layout.Stride, row, target);
            }

            row[path[t]] = 0;
        }
    }
}
