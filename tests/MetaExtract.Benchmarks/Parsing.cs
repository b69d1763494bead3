using MetaExtract.References;
using static MetaExtract.Benchmarks.Workbench;

namespace MetaExtract.Benchmarks;

/// <summary>Strings to finished references, beside AnyStyle.</summary>
internal static class Parsing
{
    private const int Lines = 100_000;

    public static void Run(Workbench bench)
    {
        var parser = ReferenceParser.BuiltIn;
        var peer = AnyStyleSeconds(bench);
        Print(
            "AnyStyle, without its start-up",
            peer is null ? "not measured: set ANYSTYLE" : $"{1 / peer:N0} a second"
        );

        Parse(1);
        var (one, two) = (MedianSeconds(5, () => Parse(1)) / Lines, MedianSeconds(5, () => Parse(2)) / Lines);
        Print("One thread, warm", $"{1 / one:N0} a second, {Ratio(peer, one, "AnyStyle")}");
        Print("Two threads", $"{1 / two:N0} a second, {one / two:F2} times one thread");

        var list = bench.List(Lines);
        var export = $"Export-Reference '{bench.PathOf("list.bib")}'";
        PrintJob("Get-Reference | Export-Reference", $"Get-Reference '{list}' -WarningAction Ignore | {export}");
        PrintJob("Get-Content | ConvertTo-Reference", $"Get-Content '{list}' | ConvertTo-Reference | Out-Null");

        var crowd =
            string.Concat(Enumerable.Range(0, 3000).Select(i => $"{(char)('A' + (i % 26))}. Rossi, "))
            + "Phys. Rev. Lett. 114, 191803 (2015).";
        Print("One reference with 3,000 authors", $"{1000 * Seconds(() => parser.Parse(crowd)):F0} ms");

        void PrintJob(string name, string script)
        {
            var seconds = Median(3, () => bench.InPowerShell(script), outcome => outcome.Process).Process;
            Print($"{name}, {Lines:N0} lines, process", $"{seconds:F1} s, {Ratio(peer * Lines, seconds, "AnyStyle")}");
        }

        void Parse(int threads) =>
            Parallel.For(0, Lines, new ParallelOptions { MaxDegreeOfParallelism = threads }, line =>
                parser.Parse(bench.References[line % bench.References.Length])
            );
    }

    /// <summary>For each reference: the time for a list, less that for a list of one.</summary>
    private static double? AnyStyleSeconds(Workbench bench)
    {
        var count = Math.Max(2000, bench.References.Length);
        return Peer("ANYSTYLE") is { } program ? (Time(program, count) - Time(program, 1)) / (count - 1) : null;

        double Time(string program, int lines)
        {
            var list = bench.List(lines);
            return MedianSeconds(3, () => Execute(program, "-f", "json", "parse", list));
        }
    }
}
