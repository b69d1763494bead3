namespace MetaExtract.Text;

internal static class Quantity
{
    /// <summary>"1 file", "1,200 files". Humanizer takes a quarter of a second to load its rules for this.</summary>
    /// <param name="noun">One whose plural ends in "s".</param>
    public static string Of(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";
}
