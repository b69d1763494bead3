using System.Numerics;

namespace MetaExtract.Sequences;

/// <summary>The log-scores of moving from each state to each state, in the forms that the kernels read.</summary>
internal sealed class Transitions<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private static readonly T Precision = T.CreateTruncating(typeof(T) == typeof(float) ? 1e-6 : 1e-17);

    /// <summary>Gains are overstated by so much, and by this share, so that rounding never hides a tie.</summary>
    private static readonly T Allowance = T.CreateTruncating(0.001);

    private readonly T[]?[] gains;
    private readonly AlignedArray<T> scores,
        scoresByTarget,
        factors,
        factorsByTarget;

    /// <summary>Transitions that all score 0 until <see cref="Set"/> is called.</summary>
    public Transitions(int states)
    {
        (States, Stride) = (states, Kernels<T>.Stride(states));
        (scores, scoresByTarget, factors, factorsByTarget) = (Matrix(), Matrix(), Matrix(), Matrix());
        gains = new T[States][];
        Set(scores.Span, Stride);

        AlignedArray<T> Matrix() => new(States * Stride);
    }

    public int States { get; }

    public int Stride { get; }

    /// <summary>The largest score, which <see cref="Factors"/> leave out.</summary>
    public T Shift { get; private set; }

    /// <summary>The largest score less the smallest; infinite where a move is impossible.</summary>
    public T Range { get; private set; }

    /// <summary>
    /// A state with less than this share of the likeliest one's probability adds nothing that counts to any next
    /// state, even by the best move against the worst.
    /// </summary>
    public T NegligibleShare { get; private set; }

    /// <summary>From the next <see cref="Set"/> on, this share is negligible too: faster, but not exact.</summary>
    public T Tolerance { get; set; }

    /// <summary>[from, to].</summary>
    public ReadOnlySpan<T> Scores => scores.Span;

    /// <summary>exp(score − <see cref="Shift"/>), [from, to].</summary>
    public ReadOnlySpan<T> Factors => factors.Span;

    /// <summary>The same, [to, from].</summary>
    public ReadOnlySpan<T> FactorsByTarget => factorsByTarget.Span;

    public T this[int from, int to] => Scores[(from * Stride) + to];

    public ReadOnlySpan<T> ScoresInto(int to) => scoresByTarget.Slice(to * Stride, Stride);

    /// <summary>
    /// For each state i, the most that one move can gain on the leader: maxⱼ (score[i, j] − score[leader, j]), and at
    /// least 0. A row is worked out when it is first needed.
    /// </summary>
    public T[] GainsOn(int leader) => gains[leader] ??= FindGains(leader);

    /// <param name="matrix">Log-scores at [from · <paramref name="rowLength"/> + to]; −∞ forbids a move.</param>
    public Transitions<T> Set(ReadOnlySpan<T> matrix, int rowLength)
    {
        T largest = T.NegativeInfinity,
            smallest = T.PositiveInfinity;
        for (var from = 0; from < States; from++)
        {
            foreach (var score in matrix.Slice(from * rowLength, States))
            {
                (largest, smallest) = (T.MaxNative(largest, score), T.MinNative(smallest, score));
            }
        }

        (Shift, Range) = T.IsFinite(largest) ? (largest, largest - smallest) : (T.Zero, T.PositiveInfinity);
        Array.Clear(gains);
        NegligibleShare = T.Max(Tolerance, Precision * T.Exp(-Range));
        for (var from = 0; from < States; from++)
        {
            for (var to = 0; to < States; to++)
            {
                var score = matrix[(from * rowLength) + to];
                scores.Span[(from * Stride) + to] = scoresByTarget.Span[(to * Stride) + from] = score;
                factors.Span[(from * Stride) + to] = factorsByTarget.Span[(to * Stride) + from] = T.Exp(score - Shift);
            }
        }

        return this;
    }

    private T[] FindGains(int leader)
    {
        // A move that is forbidden to the leader counts as a finite loss, since ∞ − ∞ is not a number.
        var greatestLoss = T.BitDecrement(T.PositiveInfinity);
        var row = new T[Stride];
        for (var to = 0; to < States; to++)
        {
            Kernels<T>.Best.Raise(row, T.Min(-this[leader, to], greatestLoss), ScoresInto(to));
        }

        foreach (ref var gain in row.AsSpan())
        {
            gain += Allowance * (T.One + gain);
        }

        return row;
    }
}
