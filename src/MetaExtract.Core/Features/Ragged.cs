using System.Runtime.CompilerServices;

namespace MetaExtract.Features;

/// <summary>Rows of different lengths in one array, built by adding to the last row.</summary>
/// <param name="starts">Where each row starts, and where the last one ends.</param>
internal sealed class Ragged<T>(int[] starts, T[] items)
{
    private int count = items.Length;

    public Ragged()
        : this([0], []) { }

    public int Rows { get; private set; } = starts.Length - 1;

    public ReadOnlySpan<int> Starts => starts.AsSpan(0, Rows + 1);

    public Span<T> Items => items.AsSpan(0, count);

    /// <summary>A row; empty past the last.</summary>
    public Span<T> this[int row] => row < Rows ? items.AsSpan(starts[row], starts[row + 1] - starts[row]) : [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item) => Extend(1)[0] = item;

    /// <summary>Lengthens the last row, and returns the new places to be filled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int length)
    {
        if (count + length > items.Length)
        {
            Array.Resize(ref items, 2 * (count + length));
        }

        count += length;
        return items.AsSpan(count - length, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndRow()
    {
        if (++Rows == starts.Length)
        {
            Array.Resize(ref starts, 2 * Rows);
        }

        starts[Rows] = count;
    }

    public void Clear() => (count, Rows) = (0, 0);

    /// <summary>Takes the rows of another in place of its own, in the room that it has if that is enough.</summary>
    public void Replace(Ragged<T> other)
    {
        Clear();
        for (var row = 0; row < other.Rows; row++)
        {
            other[row].CopyTo(Extend(other[row].Length));
            EndRow();
        }
    }

    /// <summary>A copy with no spare room, and without items no rows either.</summary>
    public Ragged<T> Copy() => count == 0 ? new() : new(starts[..(Rows + 1)], items[..count]);
}
