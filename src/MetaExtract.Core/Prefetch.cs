using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace MetaExtract;

/// <summary>Lets the processor wait for many places of a large table at once, instead of for one at a time.</summary>
internal static class Prefetch
{
    /// <summary>How many turns ahead a loop asks for what it will read.</summary>
    public const int Distance = 48;

    /// <summary>Starts loading an item into the cache. It is only a hint: it reads nothing, and cannot fail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Item<T>(ref T item)
        where T : unmanaged
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref item));
        }
    }
}
