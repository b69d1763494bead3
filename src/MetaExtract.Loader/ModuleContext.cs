using System.Reflection;
using System.Runtime.Loader;

namespace MetaExtract.Loader;

/// <summary>
/// Holds the module's assemblies and the libraries that ship with them, apart from those of other modules. So each
/// module gets its own version of a library, whichever is imported first.
/// </summary>
internal sealed class ModuleContext(string cmdletsPath) : AssemblyLoadContext("MetaExtract")
{
    private readonly string folder = Path.GetDirectoryName(cmdletsPath)!;

    /// <summary>What is not in the module's folder, such as .NET and PowerShell, comes from the process.</summary>
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var path = Path.Combine(folder, $"{assemblyName.Name}.dll");
        return File.Exists(path) ? SharedCore(path) ?? LoadFromAssemblyPath(path) : null;
    }

    /// <summary>By its name alone, the system could answer with the SQLite that another module has loaded.</summary>
    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        var path = new AssemblyDependencyResolver(cmdletsPath).ResolveUnmanagedDllToPath(unmanagedDllName);
        return path is null ? 0 : LoadUnmanagedDllFromPath(path);
    }

    /// <summary>
    /// The core, if a script or a host has already loaded this very file. The cmdlets would refuse the objects of a
    /// second copy.
    /// </summary>
    private static Assembly? SharedCore(string path) =>
        Path.GetFileNameWithoutExtension(path) == ModuleLoader.CoreName
            ? Default.Assemblies.FirstOrDefault(assembly => assembly.Location == path)
            : null;
}
