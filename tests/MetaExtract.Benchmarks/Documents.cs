using System.ComponentModel;
using static MetaExtract.Benchmarks.Workbench;

namespace MetaExtract.Benchmarks;

/// <summary>References and headers from a folder of PDFs, beside pdftotext, which only gets their text.</summary>
internal static class Documents
{
    public static void Run(Workbench bench)
    {
        if (Shared("eval/documents") is not { } folder)
        {
            Print("The PDFs", "not measured: ../shared/eval/documents is absent");
            return;
        }

        var pdfs = Directory.GetFiles(folder, "*.pdf");
        var peer = PdfToText(pdfs, bench.PathOf("page.txt"));
        Print(
            $"pdftotext, {pdfs.Length} PDFs in turn",
            peer is null ? "not measured: it is not on the PATH" : $"{peer:F2} s"
        );
        foreach (var command in new[] { "Get-Reference", "Get-DocumentHeader" })
        {
            var script = $"{command} '{folder}/*.pdf' -WarningAction Ignore | Out-Null";
            var cold = Median(3, () => bench.InPowerShell(script), outcome => outcome.Script);
            var warm = bench.InPowerShell($"1..2 | ForEach-Object {{ {script} }}; $clock.Restart(); {script}");
            Print($"{command}, from Import-Module", $"{cold.Script:F2} s{Share(cold)}, {cold.Megabytes:F0} MB");
            Print($"{command}, warm", $"{warm.Script:F2} s{Share(warm)}");
        }

        var twofold = Copies(pdfs, times: 2, bench.PathOf("twofold"));
        var job = $"Get-Reference '{twofold}' -WarningAction Ignore | Export-Reference '{bench.PathOf("all.bib")}'";
        var whole = Median(3, () => bench.InPowerShell(job), outcome => outcome.Process).Process;
        var share = peer is null ? "" : $", {whole / (2 * peer):F2} times pdftotext's time";
        Print($"{2 * pdfs.Length} PDFs to a .bib, process", $"{whole:F1} s{share}");

        var many = Copies(pdfs, times: 10, bench.PathOf("many"));
        var tenfold = bench.InPowerShell($"Get-Reference '{many}' -WarningAction Ignore | Out-Null");
        Print("Get-Reference, ten times the files", $"{tenfold.Script:F1} s, {tenfold.Megabytes:F0} MB");

        string Share(Outcome outcome) => peer is null ? "" : $", {outcome.Script / peer:F2} times pdftotext's time";
    }

    private static string Copies(string[] pdfs, int times, string folder)
    {
        Directory.CreateDirectory(folder);
        for (var copy = 0; copy < times * pdfs.Length; copy++)
        {
            File.Copy(pdfs[copy % pdfs.Length], $"{folder}/{copy}.pdf");
        }

        return folder;
    }

    private static double? PdfToText(string[] pdfs, string output)
    {
        try
        {
            return MedianSeconds(3, () => Array.ForEach(pdfs, pdf => Execute("pdftotext", pdf, output)));
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
