using System.Numerics;

namespace MetaExtract.Sequences;

/// <summary>
/// The forward-backward pass: the sums over all paths of a lattice. They run on probabilities scaled at each step, and
/// in logarithms where that would underflow.
/// </summary>
internal sealed class PathSums<T>(Lattice<T> lattice, Kernels<T> kernels)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>With no more states than this, it does not pay to look for negligible ones.</summary>
    private const int FewStates = 32;

    /// <summary>While transitions differ by less, no state whose share underflows can matter again later.</summary>
    private static readonly T SafeRange = T.CreateTruncating(typeof(T) == typeof(float) ? 35 : 300);

    private static readonly T SafeShare = T.Exp(-SafeRange);

    private AlignedArray<T> backward = new(0),
        marginals = new(0),
        moves = new(0);
    private bool inLogarithms;
    private double logTotal;

    public Span<T> AllMarginals => marginals.Slice(0, Length * Stride);

    private int Length => lattice.Length;

    private int States => lattice.States;

    private int Stride => lattice.Stride;

    /// <summary>Takes new buffers of so many cells.</summary>
    public void Resize(int size) => (backward, marginals) = (new(size), new(size));

    public Span<T> Marginals(int position) => marginals.Slice(position * Stride, Stride);

    /// <inheritdoc cref="Lattice.ForwardBackward"/>
    public double Run()
    {
        inLogarithms = Length > 0 && !TryDense() && !TryScaled();
        return Length == 0 ? 0
            : inLogarithms ? RunInLogarithms()
            : logTotal;
    }

    /// <summary>
    /// counts[i · Stride + j] += Σ P(yₜ₋₁ = i, yₜ = j) over first ≤ t &lt; end, where first ≥ 1 and these steps share
    /// their transitions.
    /// </summary>
    public void AddTransitionMarginals(int first, int end, Span<T> counts)
    {
        if (first >= end)
        {
            return;
        }

        if (inLogarithms)
        {
            AddTransitionMarginalsFromLogarithms(first, end, counts);
            return;
        }

        // P(i, j) = αₜ₋₁[i] · factor[i, j] · backwardₜ[j], so the factor can stay outside the sum over t.
        var factors = Step(first).Factors;
        moves = moves.Length < factors.Length ? new(factors.Length) : moves;
        var sum = moves.Slice(0, factors.Length);
        sum.Clear();
        if (States <= FewStates)
        {
            var betas = backward.Slice(first * Stride, (end - first) * Stride);
            kernels.SumOfProducts(lattice.ForwardFrom(first - 1), betas, States, sum);
        }
        else
        {
            for (var t = first; t < end; t++)
            {
                kernels.AddProducts(lattice.Forward(t - 1), Step(t).NegligibleShare, Backward(t), sum);
            }
        }

        kernels.Multiply(sum, factors, sum);
        kernels.AddScaled(sum, T.One, counts[..sum.Length]);
    }

    private Span<T> Backward(int position) => backward.Slice(position * Stride, Stride);

    private Transitions<T> Step(int position) => lattice.TransitionsInto(position);

    /// <summary>What <see cref="TryScaled"/> does, for few states and transitions that need no care.</summary>
    private bool TryDense()
    {
        if (States > FewStates || lattice.WidestRange > SafeRange)
        {
            return false;
        }

        logTotal = kernels.DenseForward(lattice, backward.Span);
        kernels.DenseBackward(lattice, backward.Span);
        return double.IsFinite(logTotal);
    }

    /// <summary>
    /// αₜ = (αₜ₋₁ · factors) ∘ eₜ / cₜ with eₜ = exp(stateₜ) and cₜ such that αₜ sums to 1; βₜ₋₁ = factors · (eₜ ∘ βₜ /
    /// cₜ); marginals = αₜ ∘ βₜ. Leaves α in the forward rows and eₜ ∘ βₜ / cₜ in the backward rows.
    /// </summary>
    private bool TryScaled()
    {
        var carried = Backward(Length);
        LogProduct scales = new();
        carried.Fill(T.One);
        for (var t = 0; t < Length; t++)
        {
            Span<T> alpha = lattice.Forward(t),
                emission = Backward(t);
            var shift = double.CreateTruncating(kernels.ExpBelowLargest(lattice.Scores(t), emission));
            if (t > 0)
            {
                kernels.WeightedSum(lattice.Forward(t - 1), Step(t).NegligibleShare, Step(t).Factors, carried);
                shift += double.CreateTruncating(Step(t).Shift);
            }

            var total = kernels.Multiply(carried, emission, alpha);
            if (!double.IsFinite(shift) || !(total >= SafeShare) || (NeedsCare(t) && !KeepsEveryState(t, carried)))
            {
                return false;
            }

            kernels.Scale(alpha, T.One / total);
            kernels.Scale(emission, T.One / total);
            scales.Multiply(shift, double.CreateTruncating(total));
        }

        carried.Fill(T.One);
        for (var t = Length - 1; t >= 0; t--)
        {
            kernels.Multiply(lattice.Forward(t), carried, Marginals(t));
            if (t > 0)
            {
                kernels.Multiply(Backward(t), carried, Backward(t));
                kernels.WeightedSum(Backward(t), Step(t).NegligibleShare, Step(t).FactorsByTarget, carried);
            }
        }

        logTotal = scales.Value;
        return true;
    }

    private bool NeedsCare(int t) => Step(t).Range > SafeRange || (t + 1 < Length && Step(t + 1).Range > SafeRange);

    /// <summary>
    /// Whether every possible state still has a safe share. Silences the unreachable ones, whose β could overflow.
    /// </summary>
    private bool KeepsEveryState(int t, ReadOnlySpan<T> carried)
    {
        for (var state = 0; state < States; state++)
        {
            if (lattice.Forward(t)[state] >= SafeShare || !T.IsFinite(lattice.Scores(t)[state]))
            {
                continue;
            }

            if (carried[state] > T.Zero || IsReached(t, state))
            {
                return false;
            }

            Backward(t)[state] = T.Zero;
        }

        return true;
    }

    private bool IsReached(int t, int state)
    {
        var arrivals = Step(t).ScoresInto(state);
        var before = lattice.Forward(t - 1);
        for (var from = 0; from < States; from++)
        {
            if (before[from] > T.Zero && T.IsFinite(arrivals[from]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The same recurrences on log α and log β, each row less log cₜ. The backward rows get log (eₜ ∘ βₜ / cₜ).
    /// </summary>
    private double RunInLogarithms()
    {
        var beta = Backward(Length);
        logTotal = 0;
        beta.Clear();
        for (var t = 0; t < Length; t++)
        {
            Span<T> alpha = lattice.Forward(t),
                emission = Backward(t);
            lattice.Scores(t).CopyTo(alpha);
            lattice.Scores(t).CopyTo(emission);
            for (var state = 0; t > 0 && state < States; state++)
            {
                alpha[state] += kernels.LogSumExp(lattice.Forward(t - 1), Step(t).ScoresInto(state));
            }

            var total = kernels.LogSumExp(alpha, beta);
            if (!T.IsFinite(total))
            {
                return double.NegativeInfinity;
            }

            logTotal += double.CreateTruncating(total);
            for (var state = 0; state < States; state++)
            {
                (alpha[state], emission[state]) = (alpha[state] - total, emission[state] - total);
            }
        }

        for (var t = Length - 1; t >= 0; t--)
        {
            Marginals(t).Clear();
            kernels.AddExp(lattice.Forward(t), beta, T.Zero, Marginals(t));
            kernels.AddScaled(beta, T.One, Backward(t));
            for (var from = 0; t > 0 && from < States; from++)
            {
                beta[from] = kernels.LogSumExp(Backward(t), Step(t).Scores[(from * Stride)..]);
            }
        }

        return logTotal;
    }

    private void AddTransitionMarginalsFromLogarithms(int first, int end, Span<T> counts)
    {
        for (var t = first; t < end; t++)
        {
            for (var from = 0; from < States; from++)
            {
                var scores = Step(t).Scores[(from * Stride)..];
                kernels.AddExp(Backward(t), scores, lattice.Forward(t - 1)[from], counts.Slice(from * Stride, Stride));
            }
        }
    }
}
