using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.InteropServices.MemoryMarshal;

namespace MetaExtract.Sequences;

/// <summary>
/// The scaled sums of <see cref="PathSums{T}"/> for a lattice with few states. There it is faster to add every move
/// than to find those that count, and to leave out the vectors that hold only padding.
/// </summary>
internal static class DenseSums<TSimd, TVector, T>
    where TSimd : struct, ISimd<TVector, T>
    where TVector : struct
    where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <inheritdoc cref="Kernels{T}.DenseForward"/>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static double Forward(Lattice<T> lattice, Span<T> backwardRows)
    {
        nint stride = lattice.Stride;
        var width = WidthOf(lattice.States);
        ref var scores = ref GetReference(lattice.Scores(0));
        ref var alpha = ref GetReference(lattice.Forward(0));
        ref var emission = ref GetReference(backwardRows);
        LogProduct logTotal = new();
        lattice.Forward(0).Fill(T.One);
        for (var t = 0; t < lattice.Length; t++)
        {
            var step = lattice.TransitionsInto(t);
            var shift = double.CreateTruncating(ExpBelowLargest(ref scores, ref emission, width));
            if (t > 0)
            {
                ref var before = ref Unsafe.Add(ref alpha, -stride);
                Blocks.Each(new Product(ref before, 1, step.Factors, stride, ref alpha), width, TSimd.Count);
                shift += double.CreateTruncating(step.Shift);
            }

            logTotal.Multiply(shift, double.CreateTruncating(Normalise(ref alpha, ref emission, width)));
            scores = ref Unsafe.Add(ref scores, stride);
            alpha = ref Unsafe.Add(ref alpha, stride);
            emission = ref Unsafe.Add(ref emission, stride);
        }

        return logTotal.Value;
    }

    /// <inheritdoc cref="Kernels{T}.DenseBackward"/>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Backward(Lattice<T> lattice, Span<T> backwardRows)
    {
        nint stride = lattice.Stride;
        var width = WidthOf(lattice.States);
        var last = lattice.Length - 1;
        ref var alpha = ref GetReference(lattice.Forward(last));
        ref var emission = ref backwardRows[last * lattice.Stride];

        // Each β is written to its row of marginals, and then multiplied by α.
        ref var beta = ref GetReference(lattice.Marginals(last));
        lattice.Marginals(last).Fill(T.One);
        for (var t = last; ; t--)
        {
            for (nint j = 0; j < width; j += TSimd.Count)
            {
                var betas = TSimd.Load(ref beta, j);
                TSimd.Store(TSimd.Multiply(betas, TSimd.Load(ref emission, j)), ref emission, j);
                TSimd.Store(TSimd.Multiply(betas, TSimd.Load(ref alpha, j)), ref beta, j);
            }

            for (var j = width; j < stride; j += TSimd.Count)
            {
                TSimd.Store(default, ref beta, j);
            }

            if (t == 0)
            {
                return;
            }

            var factors = lattice.TransitionsInto(t).FactorsByTarget;
            beta = ref Unsafe.Add(ref beta, -stride);
            Blocks.Each(new Product(ref emission, 1, factors, stride, ref beta), width, TSimd.Count);
            alpha = ref Unsafe.Add(ref alpha, -stride);
            emission = ref Unsafe.Add(ref emission, -stride);
        }
    }

    /// <inheritdoc cref="Kernels{T}.SumOfProducts"/>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void SumOfProducts(ReadOnlySpan<T> left, ReadOnlySpan<T> right, int states, Span<T> matrix)
    {
        var stride = Kernels<T>.Stride(states);
        for (var i = 0; i < states; i++)
        {
            ref var column = ref Unsafe.Add(ref GetReference(left), i);
            var row = new Product(ref column, stride, right, stride, ref matrix[i * stride]);
            Blocks.Each(row, WidthOf(states), TSimd.Count);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static nint WidthOf(int states) => (states + TSimd.Count - 1) & -TSimd.Count;

    /// <inheritdoc cref="Kernels{T}.ExpBelowLargest"/>
    [MethodImpl(AggressiveInlining)]
    public static T ExpBelowLargest(ref T scores, ref T result, nint width)
    {
        var best = TSimd.Load(ref scores, 0);
        for (nint j = TSimd.Count; j < width; j += TSimd.Count)
        {
            best = TSimd.Max(best, TSimd.Load(ref scores, j));
        }

        var largest = TSimd.Largest(best);
        var shift = TSimd.Repeat(-largest);
        for (nint j = 0; j < width; j += TSimd.Count)
        {
            TSimd.Store(Exponential<TSimd, TVector, T>.Of(TSimd.Add(TSimd.Load(ref scores, j), shift)), ref result, j);
        }

        return largest;
    }

    /// <summary>Returns c = Σⱼ α[j] · e[j], and sets e = e / c and α = α ∘ e.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Normalise(ref T alpha, ref T emission, nint width)
    {
        TVector sum = default;
        for (nint j = 0; j < width; j += TSimd.Count)
        {
            sum = TSimd.MultiplyAdd(TSimd.Load(ref alpha, j), TSimd.Load(ref emission, j), sum);
        }

        var total = TSimd.Sum(sum);
        var scale = TSimd.Repeat(T.One / total);
        for (nint j = 0; j < width; j += TSimd.Count)
        {
            var scaled = TSimd.Multiply(TSimd.Load(ref emission, j), scale);
            TSimd.Store(scaled, ref emission, j);
            TSimd.Store(TSimd.Multiply(TSimd.Load(ref alpha, j), scaled), ref alpha, j);
        }

        return total;
    }

    /// <summary>result[j] = Σᵢ weights[i · gap] · matrix[i, j].</summary>
    private readonly ref struct Product : IBlockWork
    {
        private readonly ref T weights;
        private readonly nint gap;
        private readonly ReadOnlySpan<T> matrix;
        private readonly nint stride;
        private readonly ref T result;

        public Product(ref T weights, nint gap, ReadOnlySpan<T> matrix, nint stride, ref T result)
        {
            this.weights = ref weights;
            this.gap = gap;
            this.matrix = matrix;
            this.stride = stride;
            this.result = ref result;
        }

        /// <summary>The even and the odd rows have a sum each, so that neither waits for the other.</summary>
        [MethodImpl(AggressiveOptimization | NoInlining)]
        public void Do<TSize>(nint column)
            where TSize : struct, IBlockSize
        {
            Block<TSize, TSimd, TVector, T> even = default;
            Block<TSize, TSimd, TVector, T> odd = default;
            var (toNextWeight, toNextRow) = (gap, stride);
            ref var weight = ref weights;
            ref var row = ref Unsafe.Add(ref GetReference(matrix), column);
            nint cellsLeft = matrix.Length;
            for (; cellsLeft > toNextRow; cellsLeft -= 2 * toNextRow)
            {
                even.AddScaled(weight, ref row);
                odd.AddScaled(Unsafe.Add(ref weight, toNextWeight), ref Unsafe.Add(ref row, toNextRow));
                weight = ref Unsafe.Add(ref weight, 2 * toNextWeight);
                row = ref Unsafe.Add(ref row, 2 * toNextRow);
            }

            if (cellsLeft > 0)
            {
                even.AddScaled(weight, ref row);
            }

            ref var target = ref Unsafe.Add(ref result, column);
            odd.Store(ref target);
            even.Add(ref target);
            even.Store(ref target);
        }
    }
}
