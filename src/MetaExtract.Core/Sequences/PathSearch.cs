namespace MetaExtract.Sequences;

/// <summary>The n best paths through a lattice, exactly or within a beam.</summary>
internal static class PathSearch
{
    /// <summary>
    /// Keeps the <paramref name="count"/> best paths into each of the <paramref name="beamWidth"/> best states at each
    /// position.
    /// </summary>
    /// <returns>The possible paths, best first; there may be fewer than were asked for.</returns>
    public static IEnumerable<int[]> Best(Lattice lattice, int count, int beamWidth, CancellationToken cancel)
    {
        List<Step> kept = [new(0, 0, null)];
        for (var t = 0; t < lattice.Length; t++)
        {
            cancel.ThrowIfCancellationRequested();
            var arrivals = new List<Step[]>();
            for (var state = 0; state < lattice.States; state++)
            {
                if (
                    Arrive(lattice, kept, t, state).OrderByDescending(step => step.Score).Take(count).ToArray()
                    is [_, ..] best
                )
                {
                    arrivals.Add(best);
                }
            }

            kept =
            [
                .. arrivals
                    .OrderByDescending(best => best[0].Score)
                    .Take(beamWidth)
                    .OrderBy(best => best[0].State)
                    .SelectMany(best => best),
            ];
        }

        return kept.OrderByDescending(step => step.Score).Take(count).Select(step => Trace(step, lattice.Length));
    }

    private static IEnumerable<Step> Arrive(Lattice lattice, List<Step> kept, int t, int state)
    {
        var here = lattice.StateScore(t, state);
        foreach (var before in kept)
        {
            var score = before.Score + here + (t > 0 ? lattice.TransitionScore(t, before.State, state) : 0);
            if (double.IsFinite(score))
            {
                yield return new Step(state, score, before);
            }
        }
    }

    private static int[] Trace(Step last, int length)
    {
        var path = new int[length];
        for (var step = last; step.Before is not null; step = step.Before)
        {
            path[--length] = step.State;
        }

        return path;
    }

    private sealed class Step(int state, double score, Step? before)
    {
        public int State => state;

        public double Score => score;

        public Step? Before => before;
    }
}
