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
    public bool Count(ulong key, out int feature)
    {
        if (!Index.Add(key, out feature))
        {
            CollectionsMarshal.AsSpan(Counts)[feature]++;
            return false;
        }

        Keys.Add(key);
        Counts.Add(1);
        return true;
    }

    public void Name(ReadOnlySpan<byte> name)
    {
        name.CopyTo(Names.Extend(name.Length));
        Names.EndRow();
    }
}
