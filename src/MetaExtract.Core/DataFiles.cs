namespace MetaExtract;

/// <summary>The read-only models and dictionaries that ship beside the assembly.</summary>
internal static class DataFiles
{
    private static string Folder =>
        Path.GetDirectoryName(typeof(DataFiles).Assembly.Location) ?? AppContext.BaseDirectory;

    public static string PathOf(string name) => Path.Combine(Folder, "data", name);
}
