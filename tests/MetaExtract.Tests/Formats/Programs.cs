using System.Diagnostics;
using System.Text;

namespace MetaExtract.Tests.Formats;

/// <summary>Outside programs. A test that needs an absent one is skipped.</summary>
internal static class Programs
{
    public static string Find(string name)
    {
        var path = Environment
            .GetEnvironmentVariable("PATH")
            ?.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name))
            .FirstOrDefault(File.Exists);
        Skip.If(path is null, $"{name} is not installed");
        return path;
    }

    /// <summary>Runs in the repository's folder, and gives what the program printed.</summary>
    public static string Run(string name, params string[] arguments) => RunIn(Repository.PathOf("."), name, arguments);

    /// <summary>Gives what the program printed. The test fails if the program does.</summary>
    public static string RunIn(string folder, string name, params string[] arguments)
    {
        var start = new ProcessStartInfo(Find(name), arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors.Result + output);
        return output;
    }
}
