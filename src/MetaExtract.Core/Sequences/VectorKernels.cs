using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.InteropServices.MemoryMarshal;

namespace MetaExtract.Sequences;

/// <summary>
/// The kernels for one width. They are optimised at once: unoptimised vector code is some twenty times slower.
/// </summary>
internal sealed class VectorKernels<TSimd, TVector, T> : Kernels<T>
    where TSimd : struct, ISimd<TVector, T>
    where TVector : struct
    where T : unmanaged, IFloatingPointIeee754<T>
{
    [MethodImpl(AggressiveOptimization)]
    public override void WeightedSum(
        ReadOnlySpan<T> weights,
        int step,
        ReadOnlySpan<T> matrix,
        int rows,
        Span<T> result
    )
    {
        nint stride = result.Length,
            count = TSimd.Count;
        for (nint j = 0; j < stride; j += 3 * count)
        {
            // Three vectors of two rows at a time, so that no sum waits for the one before. Past the row's end a vector
            // is done twice.
            nint second = Math.Min(count, stride - j - count),
                third = Math.Min(2 * count, stride - j - count);
            TVector a = default,
                b = default,
                c = default,
                d = default,
                e = default,
                f = default;
            nint at = 0,
                row = j;
            for (var pairs = rows / 2; pairs > 0; pairs--, at += 2 * step, row += 2 * stride)
            {
                AddRow(
                    Unsafe.Add(ref GetReference(weights), at),
                    ref Unsafe.Add(ref GetReference(matrix), row),
                    second,
                    third,
                    ref a,
                    ref b,
                    ref c
                );
                AddRow(
                    Unsafe.Add(ref GetReference(weights), at + step),
                    ref Unsafe.Add(ref GetReference(matrix), row + stride),
                    second,
                    third,
                    ref d,
                    ref e,
                    ref f
                );
            }

            if (rows % 2 == 1)
            {
                AddRow(
                    Unsafe.Add(ref GetReference(weights), at),
                    ref Unsafe.Add(ref GetReference(matrix), row),
                    second,
                    third,
                    ref a,
                    ref b,
                    ref c
                );
            }

            TSimd.Store(TSimd.Add(a, d), ref GetReference(result), j);
            TSimd.Store(TSimd.Add(b, e), ref GetReference(result), j + second);
            TSimd.Store(TSimd.Add(c, f), ref GetReference(result), j + third);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override T MaxPlus(
        ReadOnlySpan<T> previous,
        T margin,
        ReadOnlySpan<T> matrix,
        ReadOnlySpan<T> scores,
        Span<T> result
    )
    {
        nint stride = result.Length,
            count = TSimd.Count;
        var (largest, never) = (Largest(previous), TSimd.Repeat(T.NegativeInfinity));

        // The floor is finite, so that the padding and impossible states, at −∞, never name a row.
        var floor = TSimd.Repeat(T.MaxNative(largest - margin, T.CreateTruncating(float.MinValue)));
        ref var before = ref GetReference(previous);
        for (nint first = 0; first < stride; first += 64)
        {
            ulong live = 0;
            for (var i = 0; i < 64 && first + i < stride; i += TSimd.Count)
            {
                live |= TSimd.AtLeast(TSimd.Load(ref before, first + i), floor) << i;
            }

            for (nint j = 0; j < stride; j += 3 * count)
            {
                nint second = Math.Min(count, stride - j - count),
                    third = Math.Min(2 * count, stride - j - count);
                ref var best = ref Unsafe.Add(ref GetReference(result), j);
                var (a, b, c) =
                    first == 0
                        ? (never, never, never)
                        : (TSimd.Load(ref best, 0), TSimd.Load(ref best, second), TSimd.Load(ref best, third));
                for (var rest = live; rest != 0; rest &= rest - 1)
                {
                    var i = first + BitOperations.TrailingZeroCount(rest);
                    var score = TSimd.Repeat(Unsafe.Add(ref before, i) - largest);
                    ref var row = ref Unsafe.Add(ref GetReference(matrix), (i * stride) + j);
                    a = TSimd.Max(a, TSimd.Add(score, TSimd.Load(ref row, 0)));
                    b = TSimd.Max(b, TSimd.Add(score, TSimd.Load(ref row, second)));
                    c = TSimd.Max(c, TSimd.Add(score, TSimd.Load(ref row, third)));
                }

                TSimd.Store(a, ref best, 0);
                TSimd.Store(b, ref best, second);
                TSimd.Store(c, ref best, third);
            }
        }

        for (var j = 0; j < result.Length; j += TSimd.Count)
        {
            TSimd.Store(SumAt(result, scores, j), ref GetReference(result), j);
        }

        return largest;
    }

    [MethodImpl(AggressiveOptimization)]
    public override int ArgMaxSum(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
    {
        var best = TSimd.Repeat(LargestSum(left, right));
        for (var j = 0; j < left.Length; j += TSimd.Count)
        {
            if (TSimd.AtLeast(SumAt(left, right, j), best) is not 0 and var lanes)
            {
                return j + BitOperations.TrailingZeroCount(lanes);
            }
        }

        return 0;
    }

    [MethodImpl(AggressiveOptimization)]
    public override T ExpBelowLargest(ReadOnlySpan<T> scores, Span<T> result)
    {
        var largest = Largest(scores);
        var shift = TSimd.Repeat(-largest);
        for (var j = 0; j < scores.Length; j += TSimd.Count)
        {
            TSimd.Store(Exp(TSimd.Add(TSimd.Load(ref GetReference(scores), j), shift)), ref GetReference(result), j);
        }

        return largest;
    }

    [MethodImpl(AggressiveOptimization)]
    public override T LogSumExp(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
    {
        var largest = LargestSum(left, right);
        TVector sum = default,
            shift = TSimd.Repeat(-largest);
        for (var j = 0; j < left.Length; j += TSimd.Count)
        {
            sum = TSimd.Add(sum, Exp(TSimd.Add(SumAt(left, right, j), shift)));
        }

        return T.IsFinite(largest) ? largest + T.Log(TSimd.Sum(sum)) : largest;
    }

    [MethodImpl(AggressiveOptimization)]
    public override void AddExp(ReadOnlySpan<T> left, ReadOnlySpan<T> right, T shift, Span<T> target)
    {
        for (var j = 0; j < target.Length; j += TSimd.Count)
        {
            var term = Exp(TSimd.Add(SumAt(left, right, j), TSimd.Repeat(shift)));
            TSimd.Store(TSimd.Add(TSimd.Load(ref GetReference(target), j), term), ref GetReference(target), j);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override T Multiply(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> result)
    {
        TVector sum = default;
        for (var j = 0; j < result.Length; j += TSimd.Count)
        {
            var product = TSimd.Multiply(TSimd.Load(ref GetReference(left), j), TSimd.Load(ref GetReference(right), j));
            TSimd.Store(product, ref GetReference(result), j);
            sum = TSimd.Add(sum, product);
        }

        return TSimd.Sum(sum);
    }

    [MethodImpl(AggressiveOptimization)]
    public override T Dot(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
    {
        TVector sum = default;
        for (var j = 0; j < left.Length; j += TSimd.Count)
        {
            sum = TSimd.MultiplyAdd(TSimd.Load(ref GetReference(left), j), TSimd.Load(ref GetReference(right), j), sum);
        }

        return TSimd.Sum(sum);
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Scale(Span<T> row, T scale)
    {
        for (var j = 0; j < row.Length; j += TSimd.Count)
        {
            TSimd.Store(
                TSimd.Multiply(TSimd.Load(ref GetReference(row), j), TSimd.Repeat(scale)),
                ref GetReference(row),
                j
            );
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Gather(ReadOnlySpan<T> table, ReadOnlySpan<int> offsets, Span<T> row)
    {
        nint count = TSimd.Count;
        for (nint j = 0; j < row.Length; j += 3 * count)
        {
            nint second = Math.Min(count, row.Length - j - count),
                third = Math.Min(2 * count, row.Length - j - count);
            ref var sums = ref Unsafe.Add(ref GetReference(row), j);
            TVector a = TSimd.Load(ref sums, 0),
                b = TSimd.Load(ref sums, second),
                c = TSimd.Load(ref sums, third);
            foreach (var offset in offsets)
            {
                ref var weights = ref Unsafe.Add(ref GetReference(table), offset + j);
                a = TSimd.Add(a, TSimd.Load(ref weights, 0));
                b = TSimd.Add(b, TSimd.Load(ref weights, second));
                c = TSimd.Add(c, TSimd.Load(ref weights, third));
            }

            TSimd.Store(a, ref sums, 0);
            TSimd.Store(b, ref sums, second);
            TSimd.Store(c, ref sums, third);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Scatter(ReadOnlySpan<T> row, ReadOnlySpan<int> offsets, Span<T> table)
    {
        for (nint j = 0; j < row.Length; j += TSimd.Count)
        {
            ref var column = ref Unsafe.Add(ref GetReference(table), j);
            var addend = TSimd.Load(ref GetReference(row), j);
            foreach (var offset in offsets)
            {
                TSimd.Store(TSimd.Add(addend, TSimd.Load(ref column, offset)), ref column, offset);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void AddScaled(ReadOnlySpan<T> source, T scale, Span<T> target)
    {
        var factor = TSimd.Repeat(scale);
        for (var j = 0; j < target.Length; j += TSimd.Count)
        {
            var sum = TSimd.MultiplyAdd(
                TSimd.Load(ref GetReference(source), j),
                factor,
                TSimd.Load(ref GetReference(target), j)
            );
            TSimd.Store(sum, ref GetReference(target), j);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static T Largest(ReadOnlySpan<T> row)
    {
        var best = TSimd.Load(ref GetReference(row), 0);
        for (var j = TSimd.Count; j < row.Length; j += TSimd.Count)
        {
            best = TSimd.Max(best, TSimd.Load(ref GetReference(row), j));
        }

        return TSimd.Largest(best);
    }

    [MethodImpl(AggressiveInlining)]
    private static void AddRow(
        T weight,
        ref T row,
        nint second,
        nint third,
        ref TVector a,
        ref TVector b,
        ref TVector c
    )
    {
        var factor = TSimd.Repeat(weight);
        a = TSimd.MultiplyAdd(factor, TSimd.Load(ref row, 0), a);
        b = TSimd.MultiplyAdd(factor, TSimd.Load(ref row, second), b);
        c = TSimd.MultiplyAdd(factor, TSimd.Load(ref row, third), c);
    }

    [MethodImpl(AggressiveInlining)]
    private static TVector SumAt(ReadOnlySpan<T> left, ReadOnlySpan<T> right, int j) =>
        TSimd.Add(TSimd.Load(ref GetReference(left), j), TSimd.Load(ref GetReference(right), j));

    [MethodImpl(AggressiveInlining)]
    private static T LargestSum(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
    {
        var best = SumAt(left, right, 0);
        for (var j = TSimd.Count; j < left.Length; j += TSimd.Count)
        {
            best = TSimd.Max(best, SumAt(left, right, j));
        }

        return TSimd.Largest(best);
    }

    [MethodImpl(AggressiveInlining)]
    private static TVector Exp(TVector x) => typeof(T) == typeof(float) ? ExpOfFloats(x) : TSimd.Exp(x);

    /// <summary>
    /// For x ≤ 0: eˣ = 2ⁿ·eʳ with n = round(x / ln 2), and eʳ by its Taylor series. Below e⁻⁸⁷ it gives 0.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static TVector ExpOfFloats(TVector x)
    {
        // Adding 1.5·2²³ rounds to a whole number; with the exponent's bias of 127 added, its lowest bits are those of
        // 2ⁿ.
        const float Rounder = 12582912f + 127;
        x = TSimd.Max(x, Constant(-88f));
        var biased = TSimd.MultiplyAdd(x, Constant(1.44269504f), Constant(Rounder));
        var r = TSimd.MultiplyAdd(TSimd.Add(biased, Constant(-Rounder)), Constant(-0.693147181f), x);
        var series = TSimd.MultiplyAdd(Constant(1f / 720), r, Constant(1f / 120));
        series = TSimd.MultiplyAdd(series, r, Constant(1f / 24));
        series = TSimd.MultiplyAdd(series, r, Constant(1f / 6));
        series = TSimd.MultiplyAdd(series, r, Constant(0.5f));
        series = TSimd.MultiplyAdd(series, r, Constant(1f));
        series = TSimd.MultiplyAdd(series, r, Constant(1f));
        return TSimd.Multiply(series, TSimd.ShiftToExponent(biased));
    }

    [MethodImpl(AggressiveInlining)]
    private static TVector Constant(float value) => TSimd.Repeat(Unsafe.BitCast<float, T>(value));
}
