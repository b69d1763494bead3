using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MetaExtract.Features;

namespace MetaExtract.Crf;

/// <summary>The features met in training, numbered, with their names and counts.</summary>
internal sealed class FeatureCatalog
{
    public KeyTable Index { get; } = new();

    public List<ulong> Keys { get; } = [];

    public Ragged<byte> Names { get; } = new();

    public List<int> Counts { get; } = [];

    /// <summary>Counts a feature. Returns true if it is new, and <see cref="Name"/> must be called.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Count(ulong key, int times, out int feature)
    {
        if (!Index.Add(key, out feature))
        {
            CollectionsMarshal.AsSpan(Counts)[feature] += times;
            return false;
        }

        Keys.Add(key);
        Counts.Add(times);
        return true;
    }

    public void Name(ReadOnlySpan<byte> name)
    {
        name.CopyTo(Names.Extend(name.Length));
        Names.EndRow();
    }

    /// <summary>Adds the features of a catalogue of later examples. Returns the number that each has here.</summary>
    public int[] Absorb(FeatureCatalog later)
    {
        var numbers = new int[later.Keys.Count];
        for (var feature = 0; feature < numbers.Length; feature++)
        {
            if (Count(later.Keys[feature], later.Counts[feature], out numbers[feature]))
            {
                Name(later.Names[feature]);
            }
        }

        return numbers;
    }
}
