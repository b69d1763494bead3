using System.Runtime.CompilerServices;

namespace MetaExtract.Features;

/// <summary>
/// Numbers well-mixed 64-bit keys from 0 in the order of their arrival. Open addressing, at most half full.
/// </summary>
internal sealed class KeyTable
{
    private Slot[] slots = new Slot[16];

    public int Count { get; private set; }

    /// <summary>The number of a key, or −1.</summary>
    public int this[ulong key] => Find(slots, key).Ordinal - 1;

    /// <summary>Returns true if the key is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(ulong key, out int number)
    {
        if (2 * Count >= slots.Length)
        {
            Grow();
        }

        ref var slot = ref Find(slots, key);
        var isNew = slot.Ordinal == 0;
        if (isNew)
        {
            slot = new(key, ++Count);
        }

        number = slot.Ordinal - 1;
        return isNew;
    }

    /// <summary>Brings the slots of keys into the cache, so that adding them does not wait for each in turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(ReadOnlySpan<ulong> keys)
    {
        var table = slots;
        foreach (var key in keys)
        {
            Prefetch.Item(ref table[(int)key & (table.Length - 1)]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Slot Find(Slot[] table, ulong key)
    {
        for (var index = (int)key; ; index++)
        {
            ref var slot = ref table[index & (table.Length - 1)];
            if (slot.Key == key || slot.Ordinal == 0)
            {
                return ref slot;
            }
        }
    }

    private void Grow()
    {
        var larger = new Slot[2 * slots.Length];
        foreach (var slot in slots)
        {
            if (slot.Ordinal != 0)
            {
                Find(larger, slot.Key) = slot;
            }
        }

        slots = larger;
    }

    /// <param name="Ordinal">The key's number + 1, so that 0 is an empty slot.</param>
    private readonly record struct Slot(ulong Key, int Ordinal);
}
