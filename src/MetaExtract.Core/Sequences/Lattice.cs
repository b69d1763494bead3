using System.Numerics;

namespace MetaExtract.Sequences;

/// <summary>
/// The scores of every path of states through one sequence. Every model fills one, and all inference happens here:
/// score(y) = Σₜ stateₜ[yₜ] + Σₜ transitionₜ[yₜ₋₁, yₜ], in logarithms. Start and end scores go into the first and last
/// rows.
/// </summary>
internal abstract class Lattice
{
    public int Length { get; protected set; }

    public int States { get; protected set; }

    public abstract double StateScore(int position, int state);

    /// <summary>The score of arriving at <paramref name="position"/>.</summary>
    public abstract double TransitionScore(int position, int from, int to);

    /// <summary>Writes the best path; ties go to the lower state. Returns false if every path is impossible.</summary>
    public abstract bool Viterbi(Span<int> path);

    /// <summary>
    /// The same, among the paths that have this state at this position. The marginals stay as they were.
    /// </summary>
    public abstract bool ViterbiThrough(int position, int state, Span<int> path);

    /// <summary>
    /// Returns log Σ exp(score) over all paths, −∞ if every path is impossible, and prepares the marginals.
    /// </summary>
    public abstract double ForwardBackward();

    /// <summary>
    /// Prepares marginals that are mostly right to 0.0001, in a fraction of the time of <see cref="ForwardBackward"/>.
    /// </summary>
    /// <param name="best">The path that <see cref="Viterbi"/> has just found.</param>
    /// <returns>False if the sum over all paths is no finite number.</returns>
    public abstract bool EstimateMarginals(ReadOnlySpan<int> best);

    /// <summary>P(yₜ = state), after <see cref="ForwardBackward"/> or <see cref="EstimateMarginals"/>.</summary>
    public abstract double Marginal(int position, int state);

    public abstract double Score(ReadOnlySpan<int> path);

    /// <summary>Makes the other states impossible at a position.</summary>
    public abstract void Restrict(int position, Predicate<int> allowed);
}

/// <summary>
/// A lattice in single precision, for speed, or in double. Its buffers are reused from one sequence to the next.
/// </summary>
internal sealed class Lattice<T> : Lattice
    where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>The buffers have room for at least so many positions.</summary>
    private const int FewestRows = 256;

    [ThreadStatic]
    private static Lattice<T>? forThread;

    private readonly Kernels<T> kernels;
    private readonly PathSums<T> sums;
    private AlignedArray<T> scores = new(0),
        forward = new(0);
    private Transitions<T>[] steps = [];

    public Lattice(Kernels<T> kernels)
    {
        this.kernels = kernels;
        sums = new(this, kernels);
    }

    /// <summary>The calling thread's lattice: use it up before filling it again.</summary>
    public static Lattice<T> ForThread => forThread ??= new(Kernels<T>.Best);

    /// <summary>The length of a row; the places past <see cref="Lattice.States"/> are padding.</summary>
    public int Stride { get; private set; }

    /// <summary>Whether every step still has the transitions given to <see cref="Reset"/>.</summary>
    public bool SharesTransitions
    {
        get
        {
            var t = 1;
            while (t < Length && steps[t] == steps[0])
            {
                t++;
            }

            return t >= Length;
        }
    }

    /// <summary>The largest <see cref="Transitions{T}.Range"/> of any step.</summary>
    public T WidestRange
    {
        get
        {
            var widest = T.Zero;
            for (var t = 1; t < Length; t++)
            {
                widest = T.MaxNative(widest, steps[t].Range);
            }

            return widest;
        }
    }

    /// <summary>The rows of <see cref="Scores"/>, end to end.</summary>
    public Span<T> AllScores => scores.Slice(0, Length * Stride);

    /// <summary>The rows of <see cref="Marginals"/>, end to end.</summary>
    public Span<T> AllMarginals => sums.AllMarginals;

    /// <summary>Starts a sequence with all state scores 0 and the same transitions at every step.</summary>
    public Lattice<T> Reset(int length, Transitions<T> transitions)
    {
        (Length, States, Stride) = (length, transitions.States, transitions.Stride);
        if (scores.Length < (length + 1L) * Stride)
        {
            var size = checked(Math.Max(FewestRows, length + (length / 2)) * Stride);
            (scores, forward) = (new(size), new(size));
            sums.Resize(size);
        }

        if (steps.Length < length)
        {
            steps = new Transitions<T>[2 * length];
        }

        for (var t = 0; t < length; t++)
        {
            // Storing a reference is slow, and most are there from the last sequence.
            if (steps[t] != transitions)
            {
                steps[t] = transitions;
            }
        }

        Scores(0)[..States].Clear();
        Scores(0)[States..].Fill(T.NegativeInfinity);
        for (var filled = 1; filled < length; filled *= 2)
        {
            var size = Math.Min(filled, length - filled) * Stride;
            scores.Slice(0, size).CopyTo(scores.Slice(filled * Stride, size));
        }

        return this;
    }

    /// <summary>A position's state scores, to add to. The padding is −∞ and must stay so.</summary>
    public Span<T> Scores(int position) => scores.Slice(position * Stride, Stride);

    /// <summary>A position's working row. Viterbi and the forward pass each overwrite it.</summary>
    public Span<T> Forward(int position) => forward.Slice(position * Stride, Stride);

    /// <summary>The working rows from a position on, end to end.</summary>
    public Span<T> ForwardFrom(int position) => forward.Slice(position * Stride, (Length - position) * Stride);

    /// <summary>A position's marginals, with 0 in the padding. The caller may overwrite them.</summary>
    public Span<T> Marginals(int position) => sums.Marginals(position);

    /// <summary>The transitions by which a path arrives at a position.</summary>
    public ref Transitions<T> TransitionsInto(int position) => ref steps[position];

    public override double StateScore(int position, int state) => double.CreateTruncating(Scores(position)[state]);

    public override double TransitionScore(int position, int from, int to) =>
        double.CreateTruncating(steps[position][from, to]);

    public override double Score(ReadOnlySpan<int> path)
    {
        double score = 0;
        for (var t = 0; t < Length; t++)
        {
            score += StateScore(t, path[t]) + (t > 0 ? TransitionScore(t, path[t - 1], path[t]) : 0);
        }

        return score;
    }

    public override void Restrict(int position, Predicate<int> allowed)
    {
        for (var state = 0; state < States; state++)
        {
            Scores(position)[state] = allowed(state) ? Scores(position)[state] : T.NegativeInfinity;
        }
    }

    public override bool Viterbi(Span<int> path) => Length == 0 || kernels.Viterbi(this, path);

    public override bool ViterbiThrough(int position, int state, Span<int> path)
    {
        var unrestricted = Scores(position).ToArray();
        Restrict(position, other => other == state);
        var isPossible = Viterbi(path);
        unrestricted.CopyTo(Scores(position));
        return isPossible;
    }

    public override double ForwardBackward() => sums.Run();

    public override bool EstimateMarginals(ReadOnlySpan<int> best) =>
        Length == 0 || kernels.TryEstimateMarginals(this, best) || double.IsFinite(sums.Run());

    public override double Marginal(int position, int state) =>
        Math.Min(1, double.CreateTruncating(Marginals(position)[state]));

    /// <inheritdoc cref="PathSums{T}.AddTransitionMarginals"/>
    public void AddTransitionMarginals(int first, int end, Span<T> counts) =>
        sums.AddTransitionMarginals(first, end, counts);
}
