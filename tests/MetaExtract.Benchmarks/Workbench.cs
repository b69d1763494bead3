using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace MetaExtract.Benchmarks;

/// <summary>What a script took in a PowerShell of its own.</summary>
/// <param name="Process">Seconds for the whole process.</param>
/// <param name="Script">Seconds from before Import-Module to the end of the script.</param>
/// <param name="Megabytes">The peak working set.</param>
internal sealed record Outcome(double Process, double Script, double Megabytes);

/// <summary>The data, the scratch folder and the ways of timing that the benchmarks share.</summary>
internal sealed class Workbench : IDisposable
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);
    private readonly string scratch = Directory.CreateTempSubdirectory("metaextract-benchmark").FullName;

    /// <summary>The references of the four public sets, or else the samples.</summary>
    public string[] References { get; } =
        Shared("eval/strings") is { } folder
            ? [.. "plos wiley scielo hep".Split(' ').SelectMany(set => TextsOf($"{folder}/{set}.jsonl"))]
            : File.ReadAllLines($"{Root}/samples/references.txt");

    public static string? Shared(string relative) =>
        Path.GetFullPath($"{Root}/../shared/{relative}") is var path && Path.Exists(path) ? path : null;

    public static string? Peer(string variable) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } program ? program : null;

    public static void Print(string what, string figure) => Console.WriteLine($"  {what, -62}{figure}");

    /// <summary>How many times faster than a peer, or why that is not known.</summary>
    public static string Ratio(double? peerSeconds, double seconds, string peer) =>
        peerSeconds is null ? $"{peer} not measured" : $"{peerSeconds / seconds:F1} times {peer}";

    public static double Seconds(Action work)
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalSeconds;
    }

    public static T Median<T>(int runs, Func<T> measure, Func<T, double> by) =>
        Enumerable.Range(0, runs).Select(_ => measure()).OrderBy(by).ElementAt(runs / 2);

    public static double MedianSeconds(int runs, Action work) => Median(runs, () => Seconds(work), seconds => seconds);

    /// <summary>Runs a program to its end, and returns what it wrote.</summary>
    public static string Execute(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} failed: {errors.Result}");
    }

    public string PathOf(string name) => Path.Combine(scratch, name);

    /// <summary>A file of so many references, one a line, going round <see cref="References"/>.</summary>
    public string List(int count)
    {
        File.WriteAllLines(
            PathOf($"{count}.txt"),
            Enumerable.Range(0, count).Select(line => References[line % References.Length])
        );
        return PathOf($"{count}.txt");
    }

    /// <summary>
    /// Runs a script in a new PowerShell. A script that restarts <c>$clock</c> leaves its preparations out of its time.
    /// </summary>
    public Outcome InPowerShell(string script, bool import = true)
    {
        var home = PathOf("home");
        File.WriteAllText(
            PathOf("run.ps1"),
            $$"""
            $ErrorActionPreference, $ProgressPreference, $env:METAEXTRACT_HOME = 'Stop', 'SilentlyContinue', '{{home}}'
            $clock = [Diagnostics.Stopwatch]::StartNew()
            {{(import ? $"Import-Module '{Root}/MetaExtract.psd1'" : "")}}
            {{script}}
            $clock.Stop()
            "$($clock.Elapsed.TotalSeconds) $([Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1MB)"
            """
        );
        var output = "";
        string[] host = Peer("PWSH_DLL") is { } dll ? [dll] : [];
        string[] arguments = [.. host, "-NoProfile", "-File", PathOf("run.ps1")];
        var seconds = Seconds(() => output = Execute(Peer("PWSH_HOST") ?? "pwsh", arguments));
        var figures = Array.ConvertAll(output.Trim().Split('\n')[^1].Split(' '), figure =>
            double.Parse(figure, CultureInfo.InvariantCulture)
        );
        return new(seconds, figures[0], figures[1]);
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private static IEnumerable<string> TextsOf(string path) =>
        File.ReadLines(path)
            .Select(line => JsonElement.Parse(line).GetProperty("text").GetString()!.ReplaceLineEndings(" "));

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "MetaExtract.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
