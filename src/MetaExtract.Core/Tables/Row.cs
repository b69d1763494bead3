namespace MetaExtract.Tables;

/// <summary>A row that is not blank, with its cells trimmed.</summary>
/// <param name="Number">The line of a text file on which the row starts, or the row of a sheet, from 1.</param>
/// <param name="IsDelimited">From a text file, where a separator inside an unquoted cell splits it.</param>
internal sealed record Row(string[] Cells, int Number, bool IsDelimited = true)
{
    /// <summary>Empty past the end of the row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;
}
