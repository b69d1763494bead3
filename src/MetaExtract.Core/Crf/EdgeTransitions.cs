using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Gives a position with edge features its own transitions, from a store for each thread.</summary>
internal static class EdgeTransitions
{
    [ThreadStatic]
    private static List<Transitions<float>>? store;

    [ThreadStatic]
    private static float[]? matrix;

    /// <summary>A copy of a position's transition scores, to add to and then pass to <see cref="Apply"/>.</summary>
    public static Span<float> Begin(Lattice<float> lattice, int position)
    {
        var scores = lattice.TransitionsInto(position).Scores;
        matrix = matrix?.Length == scores.Length ? matrix : new float[scores.Length];
        scores.CopyTo(matrix);
        return matrix;
    }

    public static void Apply(Lattice<float> lattice, int position, ReadOnlySpan<float> scores)
    {
        if (store is not [var first, ..] || first.States != lattice.States)
        {
            store = [];
        }

        while (store.Count <= position)
        {
            store.Add(new Transitions<float>(lattice.States));
        }

        lattice.TransitionsInto(position) = store[position].Set(scores, lattice.Stride);
    }
}
