using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MetaExtract.Text;

namespace MetaExtract.Dictionaries;

/// <summary>
/// An open-addressing table from the key of a phrase to the dictionaries that hold it. A slot is the upper 48 bits of
/// the key and 16 flags, so the build can save the table and a process can load it in one read.
/// </summary>
internal sealed class PhraseTable
{
    /// <summary>
    /// The flag of a phrase with which a longer entry starts. The others are <c>1 &lt;&lt; DictionaryKind</c>.
    /// </summary>
    public const int Continues = 1 << 15;

    private const ulong FlagBits = 0xFFFF;
    private readonly ulong[] slots;

    private PhraseTable(ulong[] slots) => this.slots = slots;

    /// <summary>The flags of a phrase; 0 if no entry starts with it.</summary>
    public int this[ulong key] => (int)(slots[Find(key)] & FlagBits);

    /// <summary>The key of a phrase with one more word. The empty phrase is 0.</summary>
    public static ulong Extend(ulong phrase, ulong word) => Folding.Combine(phrase, word);

    public static PhraseTable From(IEnumerable<DictionaryEntry> entries)
    {
        var flags = new Dictionary<ulong, int>();
        foreach (var (key, value) in entries.SelectMany(Phrases.Of))
        {
            flags[key] = flags.GetValueOrDefault(key) | value;
        }

        var table = new PhraseTable(new ulong[BitOperations.RoundUpToPowerOf2((uint)(flags.Count * 3 / 2) + 1)]);
        foreach (var (key, value) in flags)
        {
            table.slots[table.Find(key)] |= (key & ~FlagBits) | (uint)value;
        }

        return table;
    }

    public static PhraseTable Load(string path)
    {
        using var file = InputFile.Open(path);
        var slots = GC.AllocateUninitializedArray<ulong>((int)(file.Length / sizeof(ulong)));
        file.ReadExactly(MemoryMarshal.AsBytes(slots.AsSpan()));
        return new PhraseTable(slots);
    }

    /// <summary>Asks for the place of a phrase that will soon be looked up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(ulong key) => Prefetch.Item(ref slots[HomeOf(key)]);

    /// <summary>A copy in which these flags are cleared.</summary>
    public PhraseTable Without(IEnumerable<(ulong Key, int Flags)> phrases)
    {
        var copy = new PhraseTable([.. slots]);
        foreach (var (key, flags) in phrases)
        {
            copy.slots[Find(key)] &= ~(ulong)flags;
        }

        return copy;
    }

    public void Save(Stream stream) => stream.Write(MemoryMarshal.AsBytes(slots.AsSpan()));

    private int HomeOf(ulong key) => (int)(key >> 16) & (slots.Length - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(ulong key)
    {
        var mask = slots.Length - 1;
        var index = HomeOf(key);
        while (slots[index] != 0 && (slots[index] ^ key) > FlagBits)
        {
            index = (index + 1) & mask;
        }

        return index;
    }
}
