using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace MetaExtract.Dictionaries;

/// <summary>A host that loads this assembly as a plug-in, such as PowerShell or F# Interactive, does not look in its runtimes folder.</summary>
internal static class NativeSqlite
{
    private const string Name = "e_sqlite3";

    public static void Register() =>
        (
            AssemblyLoadContext.GetLoadContext(typeof(Microsoft.Data.Sqlite.SqliteConnection).Assembly)
            ?? AssemblyLoadContext.Default
        ).ResolvingUnmanagedDll += (_, name) =>
            name == Name && NativeLibrary.TryLoad(LibraryPath(), out var handle) ? handle : 0;

    private static string LibraryPath()
    {
        var (system, file) =
            OperatingSystem.IsWindows() ? ("win", $"{Name}.dll")
            : OperatingSystem.IsMacOS() ? ("osx", $"lib{Name}.dylib")
            : (
                RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal)
                    ? "linux-musl"
                    : "linux",
                $"lib{Name}.so"
            );
        var runtime = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        return Path.GetFullPath(DataFiles.PathOf(Path.Combine("..", "runtimes", runtime, "native", file)));
    }
}
