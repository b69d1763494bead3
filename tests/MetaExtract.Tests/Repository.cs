namespace MetaExtract.Tests;

/// <summary>Finds the files of the checkout, and the corpora beside it.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>
    /// A path under ../shared. Skips the calling <see cref="SkippableFactAttribute"/> test where it is absent.
    /// </summary>
    public static string Shared(string relative)
    {
        var path = PathOf($"../shared/{relative}");
        Skip.IfNot(Path.Exists(path), $"../shared/{relative} is absent");
        return path;
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "MetaExtract.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
