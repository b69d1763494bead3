namespace MetaExtract.Readers;

/// <summary>The cell of a table in which a line stands.</summary>
/// <param name="Column">From 0.</param>
/// <param name="Inner">Where the cell holds another table, the line's cell in that one.</param>
internal sealed record LineCell(LineRow Row, int Column, LineCell? Inner);

/// <summary>A row of a table. The lines of one row share one instance.</summary>
internal sealed class LineRow(int cells)
{
    /// <summary>How many it has, empty ones included.</summary>
    public int Cells => cells;
}
