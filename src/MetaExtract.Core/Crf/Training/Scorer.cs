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
        var scores = lattice.AllScores;
        Kernels.Gather(weights, RowsOf(example), scores, layout.Stride);
        for (var t = 0; t < example.Numeric.Rows; t++)
        {
            foreach (var (row, value) in example.Numeric[t])
            {
                Kernels.AddScaled(weights[row..], value, lattice.Scores(t)[..layout.RowLength]);
            }
        }

        foreach (var (at, cell) in example.Singles.Items)
        {
            scores[cell] += weights[at];
        }

        for (var t = 0; t < example.Edges.Rows; t++)
        {
            if (!example.Edges[t].IsEmpty)
            {
                var moves = EdgeTransitions.Begin(lattice, t);
                foreach (var single in example.Edges[t])
                {
                    moves[layout.Cells[single - layout.FirstSingle]] += weights[single];
                }

                EdgeTransitions.Apply(lattice, t, moves);
            }
        }

        return lattice;
    }

    /// <summary>Adds the derivatives by one position's state scores to the weights of its features.</summary>
    public void AddStates(Example example, int t, ReadOnlySpan<float> byState, Span<float> target)
    {
        var rows = example.Rows[t];
        Kernels.Scatter(byState, layout.Stride, new(rows, [0, rows.Length], layout.RowLength), target);
        AddToNumeric(example, t, byState, target);
        foreach (var (at, cell) in example.Singles[t])
        {
            target[at] += byState[cell - (t * layout.Stride)];
        }
    }

    /// <summary>The same for all positions, whose derivatives lie as the rows of a lattice do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddAllStates(Example example, ReadOnlySpan<float> byCell, Span<float> target)
    {
        Kernels.Scatter(byCell, layout.Stride, RowsOf(example), target);
        for (var t = 0; t < example.Numeric.Rows; t++)
        {
            AddToNumeric(example, t, byCell[(t * layout.Stride)..], target);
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

    private ChosenRows RowsOf(Example example) => new(example.Rows.Items, example.Rows.Starts, layout.RowLength);

    private void AddToNumeric(Example example, int t, ReadOnlySpan<float> byState, Span<float> target)
    {
        foreach (var (row, value) in example.Numeric[t])
        {
            Kernels.AddScaled(byState, value, target.Slice(row, layout.RowLength));
        }
    }
}
