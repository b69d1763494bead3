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
    public override void WeightedSum(ReadOnlySpan<T> weights, T share, ReadOnlySpan<T> matrix, Span<T> result) =>
        InBlocks(new SumOfScaledRows(weights, FloorOf(weights, share), matrix, result), result.Length);

    [MethodImpl(AggressiveOptimization)]
    public override void AddProducts(ReadOnlySpan<T> weights, T share, ReadOnlySpan<T> row, Span<T> matrix)
    {
        var floor = FloorOf(weights, share);
        for (nint first = 0; first < weights.Length; first += 64)
        {
            for (var live = AtLeast(weights, first, floor); live != 0; live &= live - 1)
            {
                var i = first + BitOperations.TrailingZeroCount(live);
                var factor = TSimd.Repeat(At(weights, i));
                ref var target = ref At(matrix, i * row.Length);
                for (nint j = 0; j < row.Length; j += TSimd.Count)
                {
                    var sum = TSimd.MultiplyAdd(
                        factor,
                        TSimd.Load(ref GetReference(row), j),
                        TSimd.Load(ref target, j)
                    );
                    TSimd.Store(sum, ref target, j);
                }
            }
        }
    }

    public override int Width(int states) => (int)DenseSums<TSimd, TVector, T>.WidthOf(states);

    public override double DenseForward(Lattice<T> lattice, Span<T> backwardRows) =>
        DenseSums<TSimd, TVector, T>.Forward(lattice, backwardRows);

    public override void DenseBackward(Lattice<T> lattice, Span<T> backwardRows) =>
        DenseSums<TSimd, TVector, T>.Backward(lattice, backwardRows);

    public override void SumOfProducts(ReadOnlySpan<T> left, ReadOnlySpan<T> right, int states, Span<T> matrix) =>
        DenseSums<TSimd, TVector, T>.SumOfProducts(left, right, states, matrix);

    public override bool Viterbi(Lattice<T> lattice, Span<int> path) => Viterbi<TSimd, TVector, T>.Run(lattice, path);

    public override bool TryEstimateMarginals(Lattice<T> lattice, ReadOnlySpan<int> path) =>
        typeof(T) == typeof(float) && LikelyStates<TSimd, TVector, T>.TryRun(lattice, path);

    [MethodImpl(AggressiveOptimization)]
    public override void Raise(Span<T> row, T score, ReadOnlySpan<T> moves)
    {
        ref var start = ref GetReference(row);
        Viterbi<TSimd, TVector, T>.Raise(ref start, score, ref GetReference(moves), ref start, row.Length);
    }

    [MethodImpl(AggressiveOptimization)]
    public override T ExpBelowLargest(ReadOnlySpan<T> scores, Span<T> result) =>
        DenseSums<TSimd, TVector, T>.ExpBelowLargest(ref GetReference(scores), ref GetReference(result), scores.Length);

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
    public override void Gather(ReadOnlySpan<T> table, ChosenRows rows, Span<T> cells, int stride) =>
        InBlocks(new SumOfRows(table, rows, cells, stride), rows.Width);

    [MethodImpl(AggressiveOptimization)]
    public override void Scatter(ReadOnlySpan<T> cells, int stride, ChosenRows rows, Span<T> table) =>
        InBlocks(new AdditionToRows(cells, stride, rows, table), rows.Width);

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
    private static void InBlocks<TWork>(TWork work, nint length)
        where TWork : IBlockWork, allows ref struct => Blocks.Each(work, length, TSimd.Count);

    [MethodImpl(AggressiveInlining)]
    private static ref T At(ReadOnlySpan<T> values, nint index) => ref Unsafe.Add(ref GetReference(values), index);

    /// <summary>It is above 0, so that the padding never names a row.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T FloorOf(ReadOnlySpan<T> weights, T share) => T.MaxNative(Largest(weights) * share, T.Epsilon);

    /// <summary>A bit for each of the next 64 values that reaches the floor.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong AtLeast(ReadOnlySpan<T> values, nint first, T floor)
    {
        ulong bits = 0;
        for (var i = 0; i < 64 && first + i < values.Length; i += TSimd.Count)
        {
            bits |= TSimd.AtLeast(TSimd.Load(ref GetReference(values), first + i), TSimd.Repeat(floor)) << i;
        }

        return bits;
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
    private static TVector Exp(TVector x) => Exponential<TSimd, TVector, T>.Of(x);

    private readonly ref struct SumOfRows(ReadOnlySpan<T> table, ChosenRows rows, Span<T> cells, int stride)
        : IBlockWork
    {
        private readonly ReadOnlySpan<T> table = table;
        private readonly ChosenRows rows = rows;
        private readonly Span<T> cells = cells;

        [MethodImpl(AggressiveOptimization | NoInlining)]
        public void Do<TSize>(nint column)
            where TSize : struct, IBlockSize
        {
            ref var weights = ref At(table, column);
            for (var t = 0; t < rows.Positions; t++)
            {
                ref var target = ref At(cells, (t * stride) + column);
                Block<TSize, TSimd, TVector, T> sum = default;
                sum.Add(ref target);
                foreach (var offset in rows[t])
                {
                    sum.Add(ref Unsafe.Add(ref weights, offset));
                }

                sum.Store(ref target);
            }
        }
    }

    private readonly ref struct AdditionToRows(ReadOnlySpan<T> cells, int stride, ChosenRows rows, Span<T> table)
        : IBlockWork
    {
        private readonly ReadOnlySpan<T> cells = cells;
        private readonly ChosenRows rows = rows;
        private readonly Span<T> table = table;

        [MethodImpl(AggressiveOptimization | NoInlining)]
        public void Do<TSize>(nint column)
            where TSize : struct, IBlockSize
        {
            ref var targets = ref At(table, column);
            for (var t = 0; t < rows.Positions; t++)
            {
                Block<TSize, TSimd, TVector, T> addend = default;
                addend.Add(ref At(cells, (t * stride) + column));
                foreach (var offset in rows[t])
                {
                    addend.AddTo(ref Unsafe.Add(ref targets, offset));
                }
            }
        }
    }

    private readonly ref struct SumOfScaledRows(
        ReadOnlySpan<T> weights,
        T floor,
        ReadOnlySpan<T> matrix,
        Span<T> result
    ) : IBlockWork
    {
        private readonly ReadOnlySpan<T> weights = weights;
        private readonly ReadOnlySpan<T> matrix = matrix;
        private readonly Span<T> result = result;

        [MethodImpl(AggressiveOptimization | NoInlining)]
        public void Do<TSize>(nint column)
            where TSize : struct, IBlockSize
        {
            nint stride = result.Length;
            ref var weight = ref GetReference(weights);
            ref var cell = ref At(matrix, column);
            Block<TSize, TSimd, TVector, T> sum = default;
            for (nint first = 0; first < stride; first += 64)
            {
                for (var live = AtLeast(weights, first, floor); live != 0; live &= live - 1)
                {
                    var i = first + BitOperations.TrailingZeroCount(live);
                    sum.AddScaled(Unsafe.Add(ref weight, i), ref Unsafe.Add(ref cell, i * stride));
                }
            }

            sum.Store(ref At(result, column));
        }
    }
}
