using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using Microsoft.PowerShell;

namespace MetaExtract.WineHost;

/// <summary>
/// Stands in for pwsh.exe, whose console does not start under Wine. It takes -Command or -File, and what follows.
/// </summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        var start = Array.FindIndex(arguments, argument => argument is "-Command" or "-File");
        if (start < 0)
        {
            // A job or a remote session. PowerShell serves these over its standard streams, with no console.
            return UnmanagedPSEntry.Start(arguments, arguments.Length);
        }

        var rest = arguments[(start + 1)..];
        return Run(arguments[start] == "-Command" ? string.Join(' ', rest) : CallOfFile(rest[0], rest[1..]));
    }

    /// <summary>As with pwsh -File, the code that the file exits with is that of the process.</summary>
    private static string CallOfFile(string path, string[] arguments)
    {
        var words = arguments.Select(argument => argument.StartsWith('-') ? argument : Quote(argument));
        return $"& {Quote(path)} {string.Join(' ', words)}; if (-not $?) {{ exit ($LASTEXITCODE ?? 1) }}";
    }

    private static string Quote(string text) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";

    private static int Run(string script)
    {
        var state = InitialSessionState.CreateDefault();
        state.ExecutionPolicy = ExecutionPolicy.Bypass;
        var host = new ExitCodeHost();
        using var runspace = RunspaceFactory.CreateRunspace(host, state);
        runspace.Open();

        using var shell = PowerShell.Create(runspace);
        using var output = new PSDataCollection<string>();
        var streams = shell.Streams;
        output.DataAdded += (_, added) => Console.WriteLine(output[added.Index]);
        streams.Error.DataAdded += (_, added) => Console.Error.WriteLine(streams.Error[added.Index]);
        streams.Information.DataAdded += (_, added) => Show(streams.Information[added.Index]);
        try
        {
            shell.AddScript(script).AddCommand("Out-String").AddParameter("Stream").Invoke(null, output);
            return host.ExitCode ?? 0;
        }
        catch (RuntimeException error)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
    }

    /// <summary>Prints what Write-Host was given, which is how Pester reports.</summary>
    private static void Show(InformationRecord record)
    {
        if (record.MessageData is HostInformationMessage text)
        {
            Console.Write(text.NoNewLine == true ? text.Message : text.Message + Environment.NewLine);
        }
    }
}
