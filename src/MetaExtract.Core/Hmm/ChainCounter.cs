namespace MetaExtract.Hmm;

/// <summary>
/// Counts a chain from paths of labels. The number of labels stands for the boundary, before the first token and after
/// the last.
/// </summary>
internal sealed class ChainCounter
{
    /// <summary>
    /// The count that a smoothed model spreads over each row, so that every path is possible and the counted figures
    /// keep four decimals.
    /// </summary>
    private const double PseudoCount = 0.001;

    /// <summary>
    /// Inference costs the square of the number of states, so rarer pairs of labels than these fall back to first
    /// order.
    /// </summary>
    private const int MostPairs = 300;

    private readonly int boundary;
    private readonly bool endState,
        smoothed;
    private readonly double[] starts;

    /// <summary>
    /// For each pair of labels, and each label after <see cref="State.Any"/>, how often each label or the end came
    /// next.
    /// </summary>
    private readonly Dictionary<State, double[]> followers = [];

    public ChainCounter(IEnumerable<int[]> paths, int labels, HmmOptions options)
    {
        boundary = labels;
        endState = options.EndState;
        smoothed = options.Smoothing != Smoothing.None;
        starts = new double[labels];
        foreach (var path in paths)
        {
            starts[path[0]]++;
            for (var t = 0; t < path.Length; t++)
            {
                var next = t + 1 < path.Length ? path[t + 1] : boundary;
                Followers(new(path[t]))[next]++;
                if (options.Order == 2)
                {
                    Followers(new(path[t], t > 0 ? path[t - 1] : boundary))[next]++;
                }
            }
        }
    }

    /// <summary>
    /// The states are each label, each label after itself, and the commonest other pairs. A path of labels has one path
    /// of states. With edges each is split by whether its field closes, a choice made on entering: P(c | a, b) =
    /// P(closes | a, b) · P(c | a, b, closes).
    /// </summary>
    public Chain Build(bool edges)
    {
        var histories = Histories(edges);
        var next = histories.ToDictionary(history => history, Next);
        State[] states = edges
            ? [.. histories, .. histories.Select(history => history with { Closes = true })]
            : histories;
        var visits = histories.ToDictionary(history => history, _ => Chain.Unvisited);
        foreach (var (history, counts) in followers.Where(pair => pair.Key.Before != State.Any))
        {
            visits[After(history.Before, history.Label)] += counts.Sum();
        }

        var moves = Array.ConvertAll(states, state => Enter(state.Label, Allowed(state)));
        var weights = Array.ConvertAll(states, state => visits[state with { Closes = false }] * Share(state));
        return new Chain(states, Enter(boundary, Estimate(starts)), moves, weights);

        State After(int before, int label) => next.ContainsKey(new(label, before)) ? new(label, before) : new(label);

        // P(the field closes) for a closing state, and P(it goes on) for its twin.
        double Share(State state)
        {
            if (!edges)
            {
                return 1;
            }

            var stays = next[state with { Closes = false }][state.Label];
            return state.Closes ? 1 - stays : stays;
        }

        // P(next label | state). With edges, a closing state must change the label, and its twin must keep it.
        double[] Allowed(State state)
        {
            var byLabel = next[state with { Closes = false }];
            if (!edges)
            {
                return byLabel;
            }

            var part = byLabel.Select((p, label) => state.Closes == (label != state.Label) ? p : 0).ToArray();

            // If nothing is left, nothing enters this state, so any row will do.
            return part.Sum() > 0 ? Distribution.Normalise(part) : byLabel;
        }

        // Spreads each label's probability over the states that stand for it after this label. The end stays last.
        double[] Enter(int before, double[] byLabel) =>
            [
                .. states.Select(to => After(before, to.Label).Before == to.Before ? byLabel[to.Label] * Share(to) : 0),
                .. byLabel.Skip(boundary),
            ];
    }

    private State[] Histories(bool edges)
    {
        var labels = Enumerable.Range(0, boundary).ToArray();
        var alone = labels.Select(label => new State(label));
        var repeats = labels.Select(label => new State(label, label)).Where(one => edges || followers.ContainsKey(one));
        var commonestPairs = followers
            .Where(pair => pair.Key.Before != State.Any && pair.Key.Before != pair.Key.Label)
            .OrderByDescending(pair => pair.Value.Sum())
            .Take(MostPairs);
        return [.. alone, .. repeats, .. commonestPairs.Select(pair => pair.Key)];
    }

    private double[] Followers(State history) =>
        followers.TryGetValue(history, out var counts) ? counts : followers[history] = new double[boundary + 1];

    /// <summary>P(next label or end | history). A pair is shrunk towards its last label alone.</summary>
    private double[] Next(State history)
    {
        var counts = Followers(history)[..(endState ? boundary + 1 : boundary)];
        return history.Before == State.Any
            ? Estimate(counts)
            : Distribution.Shrink(counts, Next(new(history.Label)), smoothed ? 1 : 0);
    }

    private double[] Estimate(double[] counts) =>
        Distribution.Blend(counts, Distribution.Uniform(counts.Length), smoothed ? PseudoCount : 0);
}
