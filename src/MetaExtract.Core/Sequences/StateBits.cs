using System.Runtime.CompilerServices;

namespace MetaExtract.Sequences;

/// <summary>Sets of states, as a bit for each.</summary>
internal static class StateBits
{
    /// <summary>A set has a word of bits for each so many states.</summary>
    public const int Word = 64;

    /// <summary>The word for the states from <paramref name="first"/> on, less one state if it is among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Without(int state, ulong bits, nint first) =>
        bits & ~((nuint)(state - first) < Word ? 1UL << state : 0);
}
