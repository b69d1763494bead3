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
    public static string Run(string name, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(Find(name), arguments)
            {
                WorkingDirectory = Repository.PathOf("."),
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
            }
        )!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors.Result);
        return output;
    }
}
