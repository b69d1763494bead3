using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MetaExtract.Sequences;

/// <summary>A zeroed array that starts on a cache line, so that no vector load spans two.</summary>
internal readonly struct AlignedArray<T>
    where T : unmanaged
{
    private const int CacheLine = 64;
    private readonly T[] items;
    private readonly int start;

    public unsafe AlignedArray(int length)
    {
        items = GC.AllocateArray<T>(checked(length + (CacheLine / sizeof(T))), pinned: true);
        start = (int)(-(nint)Unsafe.AsPointer(ref items[0]) & (CacheLine - 1)) / sizeof(T);
        Length = length;
    }

    public int Length { get; }

    public Span<T> Span =>
        MemoryMarshal.CreateSpan(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), start), Length);

    public Span<T> Slice(int offset, int length) => Span.Slice(offset, length);
}
