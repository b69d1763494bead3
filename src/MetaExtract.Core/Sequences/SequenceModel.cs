namespace MetaExtract.Sequences;

/// <summary>A model that labels sequences. Immutable, and safe to use from many threads.</summary>
public abstract class SequenceModel
{
    /// <summary>The search for different labellings looks at no more paths than this for each one wanted.</summary>
    private const long MostPathsPerLabelling = 256;

    private readonly int[] stateLabels;

    /// <param name="stateLabels">
    /// For each state of the lattice, the index of its label; several states may share one.
    /// </param>
    private protected SequenceModel(IEnumerable<string> labels, int[] stateLabels) =>
        (Labels, this.stateLabels) = (labels.ToArray().AsReadOnly(), stateLabels);

    public IReadOnlyList<string> Labels { get; }

    internal int StateCount => stateLabels.Length;

    /// <summary>The best labelling, by Viterbi.</summary>
    /// <exception cref="InputException">The model cannot read the sequence, or finds it impossible.</exception>
    public Labelling Label(TokenSequence sequence)
    {
        var lattice = Fill(sequence);
        var path = new int[lattice.Length];
        return lattice.Viterbi(path) ? Result(sequence, lattice, path, 1) : throw Impossible(sequence, lattice);
    }

    /// <summary>
    /// Up to <paramref name="count"/> labellings, best first. A beam keeps only so many states at each token.
    /// </summary>
    /// <exception cref="InputException">
    /// The model cannot read the sequence, or no possible path stays in the beam.
    /// </exception>
    public IReadOnlyList<Labelling> BestLabellings(
        TokenSequence sequence,
        int count,
        int beamWidth = int.MaxValue,
        CancellationToken cancel = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(beamWidth);
        var lattice = Fill(sequence);
        int[][] paths,
            best;
        var wanted = count;
        do
        {
            // Paths through different states can give the same labels, and the best of them stands for all.
            paths = [.. PathSearch.Best(lattice, wanted, beamWidth, cancel)];
            best = [.. paths.DistinctBy(path => string.Join(' ', path.Select(LabelOf))).Take(count)];
        } while (best.Length < count && paths.Length == wanted && (wanted *= 2) <= MostPathsPerLabelling * count);

        if (best.Length > 0)
        {
            return [.. best.Select((path, index) => Result(sequence, lattice, path, index + 1))];
        }

        var isPossible = lattice.Viterbi(new int[lattice.Length]);
        var cause = $"A beam of {beamWidth} lost every possible path. Widen it.";
        throw isPossible ? new InputException("BeamTooNarrow", cause, sequence.Source) : Impossible(sequence, lattice);
    }

    /// <summary>
    /// The likelihood, each token's marginals, and the labelling that takes the most probable label of each token.
    /// </summary>
    /// <exception cref="InputException">The model cannot read the sequence, or finds it impossible.</exception>
    public Posterior ForwardBackward(TokenSequence sequence)
    {
        var lattice = Fill(sequence);
        var logLikelihood = lattice.ForwardBackward();
        if (!double.IsFinite(logLikelihood))
        {
            throw Impossible(sequence, lattice);
        }

        var path = new int[lattice.Length];
        var marginals = new IReadOnlyDictionary<string, double>[lattice.Length];
        for (var t = 0; t < path.Length; t++)
        {
            var byLabel = new double[Labels.Count];
            for (var state = 0; state < lattice.States; state++)
            {
                byLabel[stateLabels[state]] += lattice.Marginal(t, state);
            }

            var best = Array.IndexOf(byLabel, byLabel.Max());
            path[t] = Array.IndexOf(stateLabels, best);
            lattice.Restrict(t, state => stateLabels[state] == best);
            marginals[t] = Labels.Zip(byLabel).ToDictionary().AsReadOnly();
        }

        // The score is that of the best states that have these labels.
        var states = new int[lattice.Length];
        var labelling = Result(sequence, lattice, lattice.Viterbi(states) ? states : path, 1);
        return new Posterior(labelling, logLikelihood, marginals);
    }

    /// <summary>
    /// The error for a sequence with no possible path. It names the first token that no state can reach.
    /// </summary>
    internal static InputException Impossible(TokenSequence sequence, Lattice lattice)
    {
        int[] states = [.. Enumerable.Range(0, lattice.States)],
            reached = [];
        var t = 0;
        for (; t < lattice.Length - 1; t++)
        {
            reached = Array.FindAll(states, to =>
                double.IsFinite(lattice.StateScore(t, to))
                && (t == 0 || Array.Exists(reached, from => double.IsFinite(lattice.TransitionScore(t, from, to))))
            );
            if (reached.Length == 0)
            {
                break;
            }
        }

        var place = $"token {t + 1}, '{sequence.Tokens[t]}'";
        var cause = $"The model gives this sequence probability 0: no state is possible at {place}.";
        return new InputException("ImpossibleSequence", cause, sequence.Source);
    }

    /// <summary>The index in <see cref="Labels"/> of a state's label.</summary>
    internal int LabelOf(int state) => stateLabels[state];

    /// <summary>Scores the sequence into the calling thread's lattice.</summary>
    /// <exception cref="InputException">The model cannot read this kind of sequence.</exception>
    internal abstract Lattice Fill(TokenSequence sequence);

    /// <summary>
    /// The labels that came with the sequence. A column file's last column counts only if it holds one of this model's
    /// labels.
    /// </summary>
    private protected virtual IReadOnlyList<string>? TrueLabelsOf(TokenSequence sequence) =>
        sequence.Columns is null || sequence.Labels?.Any(Labels.Contains) == true ? sequence.Labels : null;

    private Labelling Result(TokenSequence sequence, Lattice lattice, int[] path, int rank)
    {
        var labels = Array.ConvertAll(path, state => Labels[stateLabels[state]]);
        return new(sequence, labels, lattice.Score(path), rank, TrueLabelsOf(sequence));
    }
}
