namespace MetaExtract.Sequences;

// The sums over all paths. They run on probabilities scaled at each step, and in logarithms where that would underflow.
internal sealed partial class Lattice<T>
{
    /// <summary>While transitions differ by less, no state whose share underflows can matter again later.</summary>
    private static readonly T SafeRange = T.CreateTruncating(typeof(T) == typeof(float) ? 35 : 300);

    private static readonly T SafeShare = T.Exp(-SafeRange);

    private bool inLogarithms;
    private double logTotal;

    /// <summary>A position's marginals, with 0 in the padding. The caller may overwrite them.</summary>
    public Span<T> Marginals(int position) => Row(marginals, position);

    public override double Marginal(int position, int state) =>
        Math.Min(1, double.CreateTruncating(Marginals(position)[state]));

    public override double ForwardBackward()
    {
        inLogarithms = Length > 0 && !TryScaled();
        return Length == 0 ? 0
            : inLogarithms ? RunInLogarithms()
            : logTotal;
    }

    /// <summary>counts[i · Stride + j] += Σ P(yₜ₋₁ = i, yₜ = j) over first ≤ t &lt; end, where first ≥ 1 and these steps share their transitions.</summary>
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
        var sum = Row(backward, Length);
        var arrivals = backward.Slice(first * Stride, (end - first) * Stride);
        for (var from = 0; from < States; from++)
        {
            kernels.WeightedSum(forward.Span[(((first - 1) * Stride) + from)..], Stride, arrivals, end - first, sum);
            kernels.Multiply(sum, steps[first].Factors.Slice(from * Stride, Stride), sum);
            kernels.AddScaled(sum, T.One, counts.Slice(from * Stride, Stride));
        }
    }

    /// <summary>
    /// αₜ = (αₜ₋₁ · factors) ∘ eₜ / cₜ with eₜ = exp(stateₜ) and cₜ such that αₜ sums to 1; βₜ₋₁ = factors · (eₜ ∘ βₜ / cₜ);
    /// marginals = αₜ ∘ βₜ. Leaves α in the forward rows and eₜ ∘ βₜ / cₜ in the backward rows.
    /// </summary>
    private bool TryScaled()
    {
        var carried = Row(backward, Length);
        double shifts = 0,
            product = 1;
        carried.Fill(T.One);
        for (var t = 0; t < Length; t++)
        {
            Span<T> alpha = Row(forward, t),
                emission = Row(backward, t);
            shifts += double.CreateTruncating(kernels.ExpBelowLargest(Scores(t), emission));
            if (t > 0)
            {
                kernels.WeightedSum(Row(forward, t - 1), 1, steps[t].Factors, States, carried);
                shifts += double.CreateTruncating(steps[t].Shift);
            }

            var total = kernels.Multiply(carried, emission, alpha);
            if (!double.IsFinite(shifts) || !(total >= SafeShare) || (NeedsCare(t) && !KeepsEveryState(t, carried)))
            {
                return false;
            }

            kernels.Scale(alpha, T.One / total);
            kernels.Scale(emission, T.One / total);
            product *= double.CreateTruncating(total);
            if (product is < 1e-100 or > 1e100)
            {
                (shifts, product) = (shifts + Math.Log(product), 1);
            }
        }

        carried.Fill(T.One);
        for (var t = Length - 1; t >= 0; t--)
        {
            kernels.Multiply(Row(forward, t), carried, Marginals(t));
            if (t > 0)
            {
                kernels.Multiply(Row(backward, t), carried, Row(backward, t));
                kernels.WeightedSum(Row(backward, t), 1, steps[t].FactorsByTarget, States, carried);
            }
        }

        logTotal = shifts + Math.Log(product);
        return true;
    }

    private bool NeedsCare(int t) => steps[t].Range > SafeRange || (t + 1 < Length && steps[t + 1].Range > SafeRange);

    /// <summary>Whether every possible state still has a safe share. Silences the unreachable ones, whose β could overflow.</summary>
    private bool KeepsEveryState(int t, ReadOnlySpan<T> carried)
    {
        for (var state = 0; state < States; state++)
        {
            if (Row(forward, t)[state] >= SafeShare || !T.IsFinite(Scores(t)[state]))
            {
                continue;
            }

            if (carried[state] > T.Zero || IsReached(t, state))
            {
                return false;
            }

            Row(backward, t)[state] = T.Zero;
        }

        return true;
    }

    private bool IsReached(int t, int state)
    {
        var moves = steps[t].ScoresInto(state);
        var before = Row(forward, t - 1);
        for (var from = 0; from < States; from++)
        {
            if (before[from] > T.Zero && T.IsFinite(moves[from]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The same recurrences on log α and log β, each row less log cₜ. The backward rows get log (eₜ ∘ βₜ / cₜ).</summary>
    private double RunInLogarithms()
    {
        var beta = Row(backward, Length);
        logTotal = 0;
        beta.Clear();
        for (var t = 0; t < Length; t++)
        {
            Span<T> alpha = Row(forward, t),
                emission = Row(backward, t);
            Scores(t).CopyTo(alpha);
            Scores(t).CopyTo(emission);
            for (var state = 0; t > 0 && state < States; state++)
            {
                alpha[state] += kernels.LogSumExp(Row(forward, t - 1), steps[t].ScoresInto(state));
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
            kernels.AddExp(Row(forward, t), beta, T.Zero, Marginals(t));
            kernels.AddScaled(beta, T.One, Row(backward, t));
            for (var from = 0; t > 0 && from < States; from++)
            {
                beta[from] = kernels.LogSumExp(Row(backward, t), steps[t].Scores[(from * Stride)..]);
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
                kernels.AddExp(
                    Row(backward, t),
                    steps[t].Scores[(from * Stride)..],
                    Row(forward, t - 1)[from],
                    counts.Slice(from * Stride, Stride)
                );
            }
        }
    }
}
