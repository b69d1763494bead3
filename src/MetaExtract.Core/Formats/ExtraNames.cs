namespace MetaExtract.Formats;

internal static class ExtraNames
{
    /// <summary>The name for a value of <c>Extra</c>: its own, or <c>extra-title</c> if that is taken.</summary>
    public static string Free(string name, Func<string, bool> isTaken)
    {
        while (isTaken(name))
        {
            name = $"extra-{name}";
        }

        return name;
    }
}
