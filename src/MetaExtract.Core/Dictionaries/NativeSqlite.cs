using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Microsoft.Data.Sqlite;

namespace MetaExtract.Dictionaries;

/// <summary>
/// Finds SQLite's native library in the runtimes folder beside the core. A host that loads the core as a plain file,
/// such as F# Interactive, does not look there.
/// </summary>
internal static class NativeSqlite
{
    private const string Name = "e_sqlite3";

    public static void Register()
    {
        var context = AssemblyLoadContext.GetLoadContext(typeof(SqliteConnection).Assembly);
        (context ?? AssemblyLoadContext.Default).ResolvingUnmanagedDll += (_, name) => Load(name);
    }

    private static nint Load(string name) =>
        name == Name && NativeLibrary.TryLoad(LibraryPath(), out var handle) ? handle : 0;

    private static string LibraryPath()
    {
        var isMusl = RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal);
        var (system, file) =
            OperatingSystem.IsWindows() ? ("win", $"{Name}.dll")
            : OperatingSystem.IsMacOS() ? ("osx", $"lib{Name}.dylib")
            : (isMusl ? "linux-musl" : "linux", $"lib{Name}.so");
        var runtime = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        return Path.GetFullPath(DataFiles.PathOf(Path.Combine("..", "runtimes", runtime, "native", file)));
    }
}
