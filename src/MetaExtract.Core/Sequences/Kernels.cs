using System.Numerics;
using System.Runtime.Intrinsics;

namespace MetaExtract.Sequences;

/// <summary>
/// The arithmetic on rows of the lattice. A row's length is a multiple of 16, a whole number of vectors of any width,
/// and a matrix is rows of that length end to end. Nothing here checks bounds.
/// </summary>
internal abstract class Kernels<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>The widest that this processor runs well.</summary>
    public static readonly Kernels<T> Best = OfWidth(
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : 128
    );

    public static Kernels<T> OfWidth(int bits) =>
        bits switch
        {
            512 => new VectorKernels<Simd512<T>, Vector512<T>, T>(),
            256 => new VectorKernels<Simd256<T>, Vector256<T>, T>(),
            _ => new VectorKernels<Simd128<T>, Vector128<T>, T>(),
        };

    /// <summary>The length of a row that holds so many states.</summary>
    public static int Stride(int states) => (states + 15) & ~15;

    /// <summary>
    /// The shortest row of whole vectors that holds so many states. The kernels on single rows can take it too.
    /// </summary>
    public abstract int Width(int states);

    /// <summary>The forward pass of <see cref="PathSums{T}"/>, unguarded against underflow. Returns log Z.</summary>
    public abstract double DenseForward(Lattice<T> lattice, Span<T> backwardRows);

    /// <summary>The backward pass that goes with <see cref="DenseForward"/>.</summary>
    public abstract void DenseBackward(Lattice<T> lattice, Span<T> backwardRows);

    /// <summary>matrix[i, j] = Σₜ left[t, i] · right[t, j], for j within the <see cref="Width"/>.</summary>
    public abstract void SumOfProducts(ReadOnlySpan<T> left, ReadOnlySpan<T> right, int states, Span<T> matrix);

    /// <summary>
    /// result[j] = Σᵢ weights[i] · matrix[i, j], over the weights above a <paramref name="share"/> of the largest.
    /// </summary>
    public abstract void WeightedSum(ReadOnlySpan<T> weights, T share, ReadOnlySpan<T> matrix, Span<T> result);

    /// <summary>matrix[i, j] += weights[i] · row[j], for the same weights.</summary>
    public abstract void AddProducts(ReadOnlySpan<T> weights, T share, ReadOnlySpan<T> row, Span<T> matrix);

    /// <summary>
    /// Writes the best path of a lattice that is not empty, and leaves δ in its forward rows. Returns false if every
    /// path is impossible.
    /// </summary>
    public abstract bool Viterbi(Lattice<T> lattice, Span<int> path);

    /// <summary>
    /// After <see cref="Viterbi"/>, writes the marginals of the likely states, and 0 for the others. Returns false for
    /// a lattice that needs the exact sums.
    /// </summary>
    public abstract bool TryEstimateMarginals(Lattice<T> lattice, ReadOnlySpan<int> path);

    /// <summary>row[j] = max(row[j], score + moves[j]).</summary>
    public abstract void Raise(Span<T> row, T score, ReadOnlySpan<T> moves);

    /// <summary>result[j] = exp(scores[j] − m), where m is the largest score. Returns m.</summary>
    public abstract T ExpBelowLargest(ReadOnlySpan<T> scores, Span<T> result);

    /// <summary>log Σⱼ exp(left[j] + right[j]).</summary>
    public abstract T LogSumExp(ReadOnlySpan<T> left, ReadOnlySpan<T> right);

    /// <summary>target[j] += exp(left[j] + right[j] + shift), where no exponent is much above 0.</summary>
    public abstract void AddExp(ReadOnlySpan<T> left, ReadOnlySpan<T> right, T shift, Span<T> target);

    /// <summary>result[j] = left[j] · right[j]. Returns their sum.</summary>
    public abstract T Multiply(ReadOnlySpan<T> left, ReadOnlySpan<T> right, Span<T> result);

    /// <summary>Σⱼ left[j] · right[j].</summary>
    public abstract T Dot(ReadOnlySpan<T> left, ReadOnlySpan<T> right);

    /// <summary>row[j] *= scale.</summary>
    public abstract void Scale(Span<T> row, T scale);

    /// <summary>cells[t · stride + j] += Σ table[row + j], over the rows of each position t.</summary>
    public abstract void Gather(ReadOnlySpan<T> table, ChosenRows rows, Span<T> cells, int stride);

    /// <summary>table[row + j] += cells[t · stride + j], for the rows of each position t.</summary>
    public abstract void Scatter(ReadOnlySpan<T> cells, int stride, ChosenRows rows, Span<T> table);

    /// <summary>target[j] += scale · source[j].</summary>
    public abstract void AddScaled(ReadOnlySpan<T> source, T scale, Span<T> target);
}
