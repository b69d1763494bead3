namespace MetaExtract;

/// <summary>The read-only models and dictionaries that ship beside the assembly.</summary>
internal static class DataFiles
{
    public static string PathOf(string name) =>
        Path.Combine(
            Path.GetDirectoryName(typeof(DataFiles).Assembly.Location) ?? AppContext.BaseDirectory,
            "data",
            name
        );
}
