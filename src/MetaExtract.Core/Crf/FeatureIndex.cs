using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MetaExtract.Crf;

/// <summary>
/// Finds the place of a feature in a model by its well-mixed key. Open addressing, less than half full.
/// </summary>
/// <remarks>
/// Labelling mostly waits for this table, so a slot is only 8 bytes. The low bits of a key choose its home. In a slot
/// they give way to the feature's number + 1, and to a flag that a key whose home this is lies further on.
/// </remarks>
internal sealed class FeatureIndex
{
    private readonly ulong[] slots;

    public FeatureIndex(ulong[] keys)
    {
        slots = new ulong[BitOperations.RoundUpToPowerOf2(checked(2 * ((uint)keys.Length + 1)))];
        for (var number = 0; number < keys.Length; number++)
        {
            var key = keys[number];
            var place = PlaceOf(key);
            if (slots[place] == 0)
            {
                slots[place] = (key & ~LowBits) | (uint)(number + 1);
                slots[key & LowBits] |= place == (key & LowBits) ? 0 : Displaced;
            }
        }
    }

    private ulong LowBits => (uint)slots.Length - 1;

    /// <summary>The highest of the low bits.</summary>
    private ulong Displaced => (uint)slots.Length / 2;

    /// <summary>The number of a key, or −1.</summary>
    public int this[ulong key] => (int)(slots[PlaceOf(key)] & (Displaced - 1)) - 1;

    /// <summary>Writes (number + 1) · <paramref name="scale"/> for each key, and 0 for an absent one.</summary>
    public void Locate(ReadOnlySpan<ulong> keys, int scale, Span<int> offsets)
    {
        // No bounds are checked: the low bits of any key are a place in the table.
        ref var table = ref MemoryMarshal.GetArrayDataReference(slots);
        var (lowBits, displaced) = (LowBits, Displaced);
        var numberBits = (int)displaced - 1;
        offsets = offsets[..keys.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            var ahead = i + Prefetch.Distance;
            if ((uint)ahead < (uint)keys.Length)
            {
                Prefetch.Item(ref Unsafe.Add(ref table, (nuint)(keys[ahead] & lowBits)));
            }

            // A mask of all ones or zeros, since a branch on whether a key is known would often be mispredicted.
            var key = keys[i];
            var slot = Unsafe.Add(ref table, (nuint)(key & lowBits));
            var isFound = 0 - (ulong)Unsafe.BitCast<bool, byte>((slot ^ key) <= lowBits);
            if ((slot & ~isFound & displaced) != 0)
            {
                (slot, isFound) = (slots[PlaceOf(key)], ulong.MaxValue);
            }

            offsets[i] = ((int)(slot & isFound) & numberBits) * scale;
        }
    }

    /// <summary>The place of the key's slot, or of the empty one that it would get.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong PlaceOf(ulong key)
    {
        var place = key & LowBits;
        while (slots[place] != 0 && (slots[place] ^ key) > LowBits)
        {
            place = (place + 1) & LowBits;
        }

        return place;
    }
}
