namespace MetaExtract.Tables;

internal static class TableErrors
{
    /// <summary>A row with more cells than its header, whose cells cannot be trusted to be in their columns.</summary>
    public static InputException RaggedRow(Row row, int headerWidth, string path) =>
        new(
            "RaggedRow",
            $"The row has {row.Width} cells under a header of {headerWidth}. "
                + "A cell that holds the separator must be in quotes.",
            new(path, row.Number)
        );
}
