using System.Numerics;
using System.Runtime.CompilerServices;

namespace MetaExtract.Features;

/// <summary>
/// Numbers well-mixed 64-bit keys from 0 in the order of their arrival. Open addressing, at most half full.
/// </summary>
internal sealed class KeyTable(int capacity = 0)
{
    private Slot[] slots = new Slot[BitOperations.RoundUpToPowerOf2((uint)Math.Max(16, 2 * capacity))];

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
            Fill(slots, ref slot, key, ++Count);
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

    /// <summary>
    /// Writes (number + 1) · <paramref name="scale"/> for each key, and 0 for an absent one. It seldom branches on
    /// what it loads, so the processor can wait for many cache misses at once.
    /// </summary>
    public void Locate(ReadOnlySpan<ulong> keys, int scale, Span<int> offsets)
    {
        var table = slots;
        offsets = offsets[..keys.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            if (i + Prefetch.Distance < keys.Length)
            {
                Prefetch.Item(ref table[(int)keys[i + Prefetch.Distance] & (table.Length - 1)]);
            }

            ref var home = ref table[(int)keys[i] & (table.Length - 1)];
            var found = Unsafe.BitCast<bool, byte>(home.Key == keys[i]);
            offsets[i] = (home.Ordinal * found * scale) | -(home.Overflow & ~found);
        }

        // −1 marks a key that may lie further on.
        for (var i = 0; offsets[i..].IndexOf(-1) is >= 0 and var gap; i++)
        {
            i += gap;
            offsets[i] = Find(table, keys[i]).Ordinal * scale;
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

    private static void Fill(Slot[] table, ref Slot slot, ulong key, int ordinal)
    {
        (slot.Key, slot.Ordinal) = (key, ordinal);
        ref var home = ref table[(int)key & (table.Length - 1)];
        home.Overflow |= home.Key == key ? 0 : 1;
    }

    private void Grow()
    {
        var larger = new Slot[2 * slots.Length];
        foreach (var slot in slots)
        {
            if (slot.Ordinal != 0)
            {
                Fill(larger, ref Find(larger, slot.Key), slot.Key, slot.Ordinal);
            }
        }

        slots = larger;
    }

    private struct Slot
    {
        public ulong Key;

        /// <summary>The key's number + 1, so that 0 is an empty slot.</summary>
        public int Ordinal;

        /// <summary>1 if a key that belongs here lies further on.</summary>
        public int Overflow;
    }
}
