using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.InteropServices.MemoryMarshal;
using static MetaExtract.Sequences.StateBits;

namespace MetaExtract.Sequences;

/// <summary>
/// Forward-backward over only the likely states of a lattice of floats, which are three or four at a token. The
/// backward pass comes first, and Viterbi's δ stands in for α to tell which states are likely.
/// </summary>
internal static class LikelyStates<TSimd, TVector, T>
    where TSimd : struct, ISimd<TVector, T>
    where TVector : struct
    where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>A state is likely if its δ + log β is within so much of that of the best path's state.</summary>
    private const float Margin = 12;

    /// <summary>With more likely states at a token, on average, the exact sums are about as fast.</summary>
    private const int MostAtToken = 20;

    /// <summary>While transitions differ by less, no product here leaves the range of a float.</summary>
    private const float SafeRange = 25;

    /// <summary>A float's bits, read as an integer, rise by 2²³ each time that it doubles.</summary>
    private const float LogOfOneBit = 0.693147181f / (1 << 23);

    /// <summary>The likely states, from the last position to the first.</summary>
    [ThreadStatic]
    private static Node[]? nodeBuffer;

    /// <summary>The nodes of position t run from bounds[t + 1] to bounds[t].</summary>
    [ThreadStatic]
    private static int[]? boundBuffer;

    /// <inheritdoc cref="Kernels{T}.TryEstimateMarginals"/>
    public static bool TryRun(Lattice<T> lattice, ReadOnlySpan<int> path)
    {
        var room = (lattice.Length * Math.Min(MostAtToken, lattice.States)) + lattice.Stride;
        var nodes = nodeBuffer = nodeBuffer?.Length >= room ? nodeBuffer : new Node[2 * room];
        var bounds = boundBuffer = boundBuffer?.Length > lattice.Length ? boundBuffer : new int[2 * lattice.Length];
        bounds[lattice.Length] = 0;
        lattice.Marginals(0).Fill(T.One);
        if (!TryBackward(lattice, path, nodes.AsSpan(0, room), bounds))
        {
            return false;
        }

        lattice.AllMarginals.Clear();
        lattice.Marginals(lattice.Length).Fill(T.One);
        Forward(lattice, nodes, bounds);
        return true;
    }

    /// <summary>
    /// βₜ₋₁[i] = Σⱼ factor[i, j] · weightₜ[j], over the likely j. The first row of marginals has the last β to start
    /// with, and is then room for these sums.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static bool TryBackward(Lattice<T> lattice, ReadOnlySpan<int> path, Span<Node> nodes, int[] bounds)
    {
        nint stride = lattice.Stride;
        ref var sums = ref GetReference(lattice.Marginals(0));
        ref var beta = ref sums;
        ref var delta = ref GetReference(lattice.Forward(lattice.Length - 1));
        ref var scores = ref GetReference(lattice.Scores(lattice.Length - 1));
        var count = 0;
        for (var t = lattice.Length - 1; count + stride <= nodes.Length; t--)
        {
            var best = path[t];
            var bestBeta = Unsafe.Add(ref beta, best);
            var lowestDelta = Unsafe.Add(ref delta, best) - T.CreateTruncating(Margin);
            if (!T.IsFinite(lowestDelta))
            {
                // The padding would count as likely, and has no row of transitions.
                return false;
            }

            var floor = Promise(TSimd.Repeat(lowestDelta), TSimd.Repeat(bestBeta));
            nodes[count++] = new(best, T.One, T.One);
            var firstOther = count;
            for (nint first = 0; first < stride; first += Word)
            {
                var likely = Likely(ref delta, ref beta, floor, first, stride);
                for (var bits = Without(best, likely, first); bits != 0; bits &= bits - 1)
                {
                    var state = (int)first + BitOperations.TrailingZeroCount(bits);
                    var lead = TSimd.Repeat(Unsafe.Add(ref scores, state) - Unsafe.Add(ref scores, best));
                    var emission = TSimd.First(Exponential<TSimd, TVector, T>.Of(lead));
                    var ownBeta = Unsafe.Add(ref beta, state) / bestBeta;
                    nodes[count++] = new(state, ownBeta, emission * ownBeta);
                }
            }

            bounds[t] = count;
            var step = lattice.TransitionsInto(t);
            if (t == 0 || !(step.Range <= T.CreateTruncating(SafeRange)))
            {
                return t == 0;
            }

            ref var factors = ref GetReference(step.FactorsByTarget);
            beta = ref Unsafe.Add(ref factors, best * stride);
            foreach (ref var node in nodes[firstOther..count])
            {
                AddScaled(ref beta, node.Weight, ref Unsafe.Add(ref factors, node.State * stride), ref sums, stride);
                beta = ref sums;
            }

            delta = ref Unsafe.Add(ref delta, -stride);
            scores = ref Unsafe.Add(ref scores, -stride);
        }

        return false;
    }

    /// <summary>
    /// Pₜ[j] = weightₜ[j] · arrivalsₜ[j] / their sum, and arrivalsₜ₊₁[j] = Σᵢ factor[i, j] · Pₜ[i] / βₜ[i]. The spare
    /// row after the last has the first arrivals to start with, and is then room for these sums.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Forward(Lattice<T> lattice, Node[] nodes, int[] bounds)
    {
        nint stride = lattice.Stride;
        ref var marginals = ref GetReference(lattice.Marginals(0));
        ref var sums = ref GetReference(lattice.Marginals(lattice.Length));
        ref var arrivals = ref sums;
        for (var t = 0; t < lattice.Length; t++)
        {
            var here = nodes.AsSpan(bounds[t + 1], bounds[t] - bounds[t + 1]);
            var total = T.Zero;
            foreach (ref var node in here)
            {
                total += Unsafe.Add(ref marginals, node.State) = node.Weight * Unsafe.Add(ref arrivals, node.State);
            }

            // The best path's state comes first, and the arrivals are scaled so that its own row needs no product.
            ref var factors = ref GetReference(lattice.TransitionsInto(Math.Min(t + 1, lattice.Length - 1)).Factors);
            ref var bestMarginal = ref Unsafe.Add(ref marginals, here[0].State);
            arrivals = ref Unsafe.Add(ref factors, here[0].State * stride);
            foreach (ref var node in here[1..])
            {
                ref var marginal = ref Unsafe.Add(ref marginals, node.State);
                var share = marginal / (bestMarginal * node.Beta);
                AddScaled(ref arrivals, share, ref Unsafe.Add(ref factors, node.State * stride), ref sums, stride);
                arrivals = ref sums;
                marginal /= total;
            }

            bestMarginal /= total;
            marginals = ref Unsafe.Add(ref marginals, stride);
        }
    }

    /// <summary>δ + log β + a constant, to within 0.06.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TVector Promise(TVector delta, TVector beta) =>
        TSimd.MultiplyAdd(TSimd.BitsAsNumber(beta), TSimd.Repeat(T.CreateTruncating(LogOfOneBit)), delta);

    /// <summary>A bit for each of the next 64 states whose promise reaches the floor.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Likely(ref T delta, ref T beta, TVector floor, nint first, nint stride)
    {
        ulong bits = 0;
        for (var j = Math.Min(stride, first + Word) - TSimd.Count; j >= first; j -= TSimd.Count)
        {
            var promise = Promise(TSimd.Load(ref delta, j), TSimd.Load(ref beta, j));
            bits = (bits << TSimd.Count) | TSimd.AtLeast(promise, floor);
        }

        return bits;
    }

    /// <summary>result[j] = row[j] + weight · addend[j].</summary>
    [MethodImpl(AggressiveInlining)]
    private static void AddScaled(ref T row, T weight, ref T addend, ref T result, nint stride)
    {
        var factor = TSimd.Repeat(weight);
        for (nint j = 0; j < stride; j += TSimd.Count)
        {
            TSimd.Store(TSimd.MultiplyAdd(factor, TSimd.Load(ref addend, j), TSimd.Load(ref row, j)), ref result, j);
        }
    }

    /// <summary>A likely state at a position. Both numbers are shares of those of the best path's state.</summary>
    /// <param name="Weight">exp(state score) · β.</param>
    private readonly record struct Node(int State, T Beta, T Weight);
}
