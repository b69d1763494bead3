namespace MetaExtract.Sequences;

/// <summary>For each position of a sequence, some rows of a table of weights.</summary>
/// <param name="offsets">Where the rows start in the table, position after position.</param>
/// <param name="starts">Where each position's offsets start, and where the last one's end.</param>
/// <param name="width">The length of a row, in whole vectors.</param>
internal readonly ref struct ChosenRows(ReadOnlySpan<int> offsets, ReadOnlySpan<int> starts, int width)
{
    private readonly ReadOnlySpan<int> offsets = offsets;
    private readonly ReadOnlySpan<int> starts = starts;

    public int Positions => starts.Length - 1;

    public int Width => width;

    public ReadOnlySpan<int> this[int position] => offsets[starts[position]..starts[position + 1]];
}
