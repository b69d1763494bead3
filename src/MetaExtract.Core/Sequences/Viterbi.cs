using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.InteropServices.MemoryMarshal;
using static MetaExtract.Sequences.StateBits;

namespace MetaExtract.Sequences;

/// <summary>
/// The best path of a lattice: δₜ[j] = stateₜ[j] + maxᵢ (δₜ₋₁[i] − m + transition[i, j]), where m is the δₜ₋₁ of the
/// leader, the best state there. Only contenders can give that maximum: the states that trail the leader by no more
/// than their <see cref="Transitions{T}.GainsOn">gain</see> on it. They are few, and the result is still exact.
/// </summary>
internal static class Viterbi<TSimd, TVector, T>
    where TSimd : struct, ISimd<TVector, T>
    where TVector : struct
    where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>The contenders at each position.</summary>
    [ThreadStatic]
    private static ulong[]? contenderBits;

    /// <inheritdoc cref="Kernels{T}.Viterbi"/>
    public static bool Run(Lattice<T> lattice, Span<int> path)
    {
        var words = (lattice.Stride + Word - 1) / Word;
        if (contenderBits is not { } contenders || contenders.Length < lattice.Length * words)
        {
            contenderBits = contenders = new ulong[2 * lattice.Length * words];
        }

        lattice.Forward(0).Clear();
        if (!TryForward(lattice, contenders, out path[lattice.Length - 1]))
        {
            return false;
        }

        for (var t = lattice.Length - 1; t > 0; t--)
        {
            var arrivals = lattice.TransitionsInto(t).ScoresInto(path[t]);
            path[t - 1] = BestOrigin(contenders.AsSpan((t - 1) * words, words), lattice.Forward(t - 1), arrivals);
        }

        return true;
    }

    /// <summary>result[j] = max(row[j], score + moves[j]).</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Raise(ref T row, T score, ref T moves, ref T result, nint stride)
    {
        var addend = TSimd.Repeat(score);
        for (nint j = 0; j < stride; j += TSimd.Count)
        {
            TSimd.Store(TSimd.Max(TSimd.Add(addend, TSimd.Load(ref moves, j)), TSimd.Load(ref row, j)), ref result, j);
        }
    }

    /// <summary>Writes δ and the contenders of each position, and gives the leader of the last.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static bool TryForward(Lattice<T> lattice, ulong[] contenders, out int lastLeader)
    {
        nint stride = lattice.Stride;
        ref var scores = ref GetReference(lattice.Scores(0));
        ref var row = ref GetReference(lattice.Forward(0));
        ref var arrivals = ref row;
        ref var found = ref GetArrayDataReference(contenders);
        for (var t = 1; ; t++)
        {
            var best = Add(ref arrivals, ref scores, ref row, stride);
            var leader = lastLeader = T.IsFinite(best) ? PlaceOf(best, ref row, stride) : -1;
            if (leader < 0 || t == lattice.Length)
            {
                return leader >= 0;
            }

            var step = lattice.TransitionsInto(t);
            ref var gains = ref GetArrayDataReference(step.GainsOn(leader));
            ref var moves = ref GetReference(step.Scores);
            ref var next = ref Unsafe.Add(ref row, stride);
            arrivals = ref Unsafe.Add(ref moves, leader * stride);
            for (nint first = 0; first < stride; first += Word)
            {
                var all = found = Contenders(ref row, best, ref gains, first, stride);
                found = ref Unsafe.Add(ref found, 1);
                for (var bits = Without(leader, all, first); bits != 0; bits &= bits - 1)
                {
                    var from = first + BitOperations.TrailingZeroCount(bits);
                    var behind = Unsafe.Add(ref row, from) - best;
                    Raise(ref arrivals, behind, ref Unsafe.Add(ref moves, from * stride), ref next, stride);
                    arrivals = ref next;
                }
            }

            row = ref next;
            scores = ref Unsafe.Add(ref scores, stride);
        }
    }

    /// <summary>row[j] = arrivals[j] + scores[j]. Returns the largest.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Add(ref T arrivals, ref T scores, ref T row, nint stride)
    {
        var best = TSimd.Repeat(T.NegativeInfinity);
        for (nint j = 0; j < stride; j += TSimd.Count)
        {
            var sum = TSimd.Add(TSimd.Load(ref arrivals, j), TSimd.Load(ref scores, j));
            TSimd.Store(sum, ref row, j);
            best = TSimd.Max(best, sum);
        }

        return TSimd.Largest(best);
    }

    /// <summary>The first state that has the row's best score.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int PlaceOf(T best, ref T row, nint stride)
    {
        var wanted = TSimd.Repeat(best);
        for (nint first = 0; ; first += Word)
        {
            ulong bits = 0;
            for (var j = Math.Min(stride, first + Word) - TSimd.Count; j >= first; j -= TSimd.Count)
            {
                bits = (bits << TSimd.Count) | TSimd.AtLeast(TSimd.Load(ref row, j), wanted);
            }

            if (bits != 0)
            {
                return (int)first + BitOperations.TrailingZeroCount(bits);
            }
        }
    }

    /// <summary>A bit for each of the next 64 states that reaches the best score with its gain.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Contenders(ref T row, T best, ref T gains, nint first, nint stride)
    {
        var wanted = TSimd.Repeat(best);
        ulong bits = 0;
        for (var j = Math.Min(stride, first + Word) - TSimd.Count; j >= first; j -= TSimd.Count)
        {
            var reach = TSimd.Add(TSimd.Load(ref row, j), TSimd.Load(ref gains, j));
            bits = (bits << TSimd.Count) | TSimd.AtLeast(reach, wanted);
        }

        return bits;
    }

    /// <summary>The first contender i at which row[i] + arrivals[i] is largest.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int BestOrigin(ReadOnlySpan<ulong> contenders, ReadOnlySpan<T> row, ReadOnlySpan<T> arrivals)
    {
        var origin = 0;
        var best = T.NegativeInfinity;
        for (var word = 0; word < contenders.Length; word++)
        {
            for (var bits = contenders[word]; bits != 0; bits &= bits - 1)
            {
                var from = (word * Word) + BitOperations.TrailingZeroCount(bits);
                var score = row[from] + arrivals[from];
                if (score > best)
                {
                    (origin, best) = (from, score);
                }
            }
        }

        return origin;
    }
}
