using static MetaExtract.Benchmarks.Workbench;

namespace MetaExtract.Benchmarks;

/// <summary>The smallest job and the largest.</summary>
internal static class Scale
{
    public static void StartUp(Workbench bench)
    {
        var first = Median(
            9,
            () => bench.InPowerShell("$null = 'Aad G et al. Phys. Lett. B 716 (2012) 1' | ConvertTo-Reference"),
            outcome => outcome.Script
        );
        Print("From Import-Module to the first reference", $"{first.Script:F2} s");
        Print(
            "PowerShell's own start, for comparison",
            $"{Median(5, () => bench.InPowerShell("", import: false), outcome => outcome.Process).Process:F2} s"
        );
    }

    public static void Streaming(Workbench bench)
    {
        var (small, large) = (bench.List(100_000), bench.List(1_000_000));
        foreach (var extension in new[] { "json", "bib", "ris", "csv", "xml" })
        {
            var (tenth, whole) = (Export(small, extension), Export(large, extension));
            Print(
                $"A million lines to .{extension}",
                $"{whole.Script:F1} s, {whole.Script / tenth.Script:F1} times that of 100,000; {whole.Megabytes:F0} MB"
            );
        }

        Outcome Export(string list, string extension)
        {
            var outcome = bench.InPowerShell(
                $"Get-Reference '{list}' -WarningAction Ignore | Export-Reference '{bench.PathOf($"out.{extension}")}'"
            );
            File.Delete(bench.PathOf($"out.{extension}"));
            return outcome;
        }
    }

    /// <summary>
    /// Each round through the references shifts the ends of their words and numbers, so most of the works are distinct.
    /// </summary>
    public static void Merging(Workbench bench)
    {
        var list = bench.PathOf("distinct.txt");
        var (texts, count) = (bench.References, bench.References.Length);
        var lines = Enumerable.Range(0, 100_000).Select(line => Disguise(texts[line % count], line / count));
        File.WriteAllLines(list, lines);
        var merging = bench.InPowerShell(
            $"$all = Get-Content '{list}' | ConvertTo-Reference; $clock.Restart(); $all | Merge-Reference | Out-Null"
        );
        Print("100,000 references, mostly distinct", $"{merging.Script:F1} s");
    }

    private static string Disguise(string text, int round) =>
        string.Concat(text.Select((_, at) => Shift(text, at, round)));

    /// <summary>Shifts a small letter that follows three others, and the last digit of a longer number.</summary>
    private static char Shift(string text, int at, int round)
    {
        const int KeptLetters = 3;
        var c = text[at];
        var followsLetters =
            at > KeptLetters && text.AsSpan(at - KeptLetters, KeptLetters).IndexOfAnyExceptInRange('a', 'z') < 0;
        if (char.IsAsciiLetterLower(c) && followsLetters)
        {
            return (char)('a' + ((c + round) % 26));
        }

        var followsDigit = at > 0 && char.IsAsciiDigit(text[at - 1]);
        var endsNumber = !char.IsAsciiDigit(text[Math.Min(at + 1, text.Length - 1)]);
        return char.IsAsciiDigit(c) && followsDigit && endsNumber ? (char)('0' + ((c + round) % 10)) : c;
    }
}
