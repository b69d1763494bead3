using System.Runtime.CompilerServices;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Carries a vector of weights into an example's lattice, and derivatives back out to such a vector.</summary>
/// <param name="start">A base model's scores, to which the weights add; it has all the states of the layout.</param>
internal sealed class Scorer(Layout layout, CrfModel? start)
{
    private static readonly Kernels<float> Kernels = Kernels<float>.Best;
    private readonly Transitions<float> transitions = new(layout.States);

    /// <inheritdoc cref="Transitions{T}.Tolerance"/>
    public void Tolerate(float share) => transitions.Tolerance = share;

    /// <summary>Must be called when the transition weights have changed, and while no thread is scoring.</summary>
    public void SetTransitions(ReadOnlySpan<float> weights)
    {
        var scores = weights[..layout.TransitionsLength].ToArray();
        if (start is not null)
        {
            Kernels.AddScaled(start.Transitions.Scores, 1, scores);
        }

        transitions.Set(scores, layout.Stride);
    }

    /// <summary>Scores the example into the calling thread's lattice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lattice<float> Fill(Example example, ReadOnlySpan<float> weights)
    {
        var lattice =
            start is not null && example.Sequence is not null
                ? start.Score(example.Sequence, transitions)
                : Lattice<float>.ForThread.Reset(example.States.Length, transitions);
        var (cells, first) = (layout.Cells, layout.FirstSingle);
        for (var t = 0; t < lattice.Length; t++)
        {
            var scores = lattice.Scores(t)[..layout.RowLength];
            Kernels.Gather(weights, example.Rows[t], scores);
            foreach (var (row, value) in example.Numeric[t])
            {
                Kernels.AddScaled(weights[row..], value, scores);
            }

            if (!example.Edges[t].IsEmpty)
            {
                var moves = EdgeTransitions.Begin(lattice, t);
                foreach (var single in example.Edges[t])
                {
                    moves[cells[single - first]] += weights[single];
                }

                EdgeTransitions.Apply(lattice, t, moves);
            }
        }

        var allScores = lattice.AllScores;
        foreach (var (at, cell) in example.Singles.Items)
        {
            allScores[cell] += weights[at];
        }

        return lattice;
    }

    /// <summary>Adds the derivatives by one position's state scores to the weights of its features.</summary>
    public void AddStates(Example example, int t, ReadOnlySpan<float> byState, Span<float> target)
    {
        AddToRows(example, t, byState, target);
        foreach (var (at, cell) in example.Singles[t])
        {
            target[at] += byState[cell - (t * layout.Stride)];
        }
    }

    /// <summary>The same for all positions, whose derivatives lie as the rows of a lattice do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddAllStates(Example example, ReadOnlySpan<float> byCell, Span<float> target)
    {
        for (var t = 0; t < example.States.Length; t++)
        {
            AddToRows(example, t, byCell[(t * layout.Stride)..], target);
        }

        foreach (var (at, cell) in example.Singles.Items)
        {
            target[at] += byCell[cell];
        }
    }

    /// <summary>Adds the derivatives by one position's transition scores, from a given cell on.</summary>
    public void AddMoves(Example example, int t, int firstCell, ReadOnlySpan<float> byMove, Span<float> target)
    {
        Kernels.AddScaled(byMove, 1, target.Slice(firstCell, byMove.Length));
        foreach (var single in example.Edges[t])
        {
            var cell = layout.Cells[single - layout.FirstSingle] - firstCell;
            target[single] += cell >= 0 && cell < byMove.Length ? byMove[cell] : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToRows(Example example, int t, ReadOnlySpan<float> byState, Span<float> target)
    {
        byState = byState[..layout.RowLength];
        Kernels.Scatter(byState, example.Rows[t], target);
        foreach (var (row, value) in example.Numeric[t])
        {
            Kernels.AddScaled(byState, value, target.Slice(row, byState.Length));
        }
    }
}
