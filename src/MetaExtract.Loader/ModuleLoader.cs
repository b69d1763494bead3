using System.Management.Automation;
using System.Reflection;
using System.Runtime.Loader;

namespace MetaExtract.Loader;

/// <summary>Loads the module for MetaExtract.psm1. Scripts have no use for it.</summary>
public static class ModuleLoader
{
    internal const string CoreName = "MetaExtract.Core";
    private const string CmdletsName = "MetaExtract.PowerShell";

    private static readonly Lazy<Assembly> Cmdlets = new(Load);

    /// <summary>The assembly of the cmdlets. It is loaded once, however many runspaces import the module.</summary>
    public static Assembly GetCmdlets() => Cmdlets.Value;

    private static Assembly Load()
    {
        var folder = Path.GetDirectoryName(typeof(ModuleLoader).Assembly.Location)!;
        var context = new ModuleContext(Path.Combine(folder, $"{CmdletsName}.dll"));
        var core = context.LoadFromAssemblyName(new AssemblyName(CoreName));
        var cmdlets = context.LoadFromAssemblyName(new AssemblyName(CmdletsName));

        // Code that Add-Type compiled against the core asks the process for it by name.
        AssemblyLoadContext.Default.Resolving += (_, wanted) => wanted.Name == CoreName ? core : null;
        NameTypesForScripts(core);
        NameTypesForScripts(cmdlets);
        return cmdlets;
    }

    /// <summary>
    /// PowerShell does not look for a type in a module's own context. So the full name of each public type becomes a
    /// type accelerator, which every runspace of the process knows.
    /// </summary>
    private static void NameTypesForScripts(Assembly assembly)
    {
        var accelerators = typeof(PSObject).Assembly.GetType("System.Management.Automation.TypeAccelerators")!;
        var add = accelerators.GetMethod("Add")!.CreateDelegate<Action<string, Type>>();
        foreach (var type in assembly.GetExportedTypes())
        {
            add(type.FullName!, type);
        }
    }
}
