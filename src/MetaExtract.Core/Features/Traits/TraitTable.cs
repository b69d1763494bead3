using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MetaExtract.Dictionaries;
using MetaExtract.Text;

namespace MetaExtract.Features;

/// <summary>
/// A row for each token of one sequence. <see cref="TokenTraits"/> fills it. Its buffers are reused from one sequence
/// to the next.
/// </summary>
internal sealed class TraitTable
{
    /// <summary>How far a feature may look to each side. Beyond the ends every trait is 0.</summary>
    public const int Margin = 4;

    private TraitRow[] rows = [];

    public Token[] Tokens { get; private set; } = [];

    /// <summary>The dictionary entries that cover each token. The array may be longer than the sequence.</summary>
    public DictionaryMatch[] Matches { get; private set; } = [];

    public int Length => Tokens.Length;

    /// <summary>The rows of the tokens, without the margins.</summary>
    public Span<TraitRow> Rows => rows.AsSpan(Margin, Length);

    private static int NumbersInRow => Unsafe.SizeOf<TraitRow>() / sizeof(ulong);

    /// <summary>The row of a token, or an empty one up to <see cref="Margin"/> beyond the ends.</summary>
    public ref TraitRow this[int t]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref rows[t + Margin];
    }

    /// <summary>Where a trait of a neighbour lies in <see cref="Around"/>.</summary>
    public static int IndexOf(Trait trait, int offset) => ((offset + Margin) * NumbersInRow) + (int)trait;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetAll(Span<TraitRow> rows, Trait trait, ulong value)
    {
        foreach (ref var row in rows)
        {
            row[trait] = value;
        }
    }

    /// <summary>The rows from <see cref="Margin"/> before a position to as many after it, as plain numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ulong> Around(int t) => MemoryMarshal.Cast<TraitRow, ulong>(rows.AsSpan(t, (2 * Margin) + 1));

    /// <summary>Makes room for a new sequence, and clears the margin after it.</summary>
    public void Reset(Token[] tokens)
    {
        Tokens = tokens;
        var needed = tokens.Length + (2 * Margin);
        if (rows.Length < needed)
        {
            rows = new TraitRow[2 * needed];
            Matches = new DictionaryMatch[2 * needed];
        }

        rows.AsSpan(Margin + tokens.Length, Margin).Clear();
    }
}
