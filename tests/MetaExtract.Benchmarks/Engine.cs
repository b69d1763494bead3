using System.Text;
using MetaExtract.Corpora;
using MetaExtract.Evaluation;
using MetaExtract.Features;
using MetaExtract.Storage;
using MetaExtract.Text;
using static MetaExtract.Benchmarks.Workbench;

namespace MetaExtract.Benchmarks;

/// <summary>Training and labelling a fixed CRF workload, beside CRFsuite and Wapiti.</summary>
internal static class Engine
{
    public static void Run(Workbench bench)
    {
        if (Shared("corpora/engine") is not { } folder)
        {
            Print("The workload", "not measured: ../shared/corpora/engine is absent");
            return;
        }

        var train = bench.PathOf("train.txt");
        var template = $"{folder}/citation.template";
        var saved = bench.PathOf("engine.mxm");
        File.WriteAllLines(train, TextFile.ReadLines($"{folder}/train.txt.gz"));
        var (peerTraining, peerLabelling) = CrfSuite(bench, train, template);
        var wapiti = Wapiti(bench, train, template);
        Print(
            "CRFsuite",
            peerTraining is null
                ? "not measured: set CRFSUITE"
                : $"trains in {peerTraining:F1} s, labels in {peerLabelling:F2} s"
        );
        Print("Wapiti, two threads", wapiti is null ? "not measured: set WAPITI" : $"trains in {wapiti:F0} s");

        var options = $"-Template '{template}' -L1 0 -L2 1 -MaxIteration 50";
        var training = $"$model = Import-TaggedReference '{train}' | New-CrfModel {options}";
        var ours = Median(3, () => bench.InPowerShell(training), outcome => outcome.Script);
        var ratios = $"{Ratio(peerTraining, ours.Script, "CRFsuite")}, {Ratio(wapiti, ours.Script, "Wapiti")}";
        Print("Training, from Import-Module to the model", $"{ours.Script:F2} s, {ratios}");
        Print(
            "Memory above an idle PowerShell",
            $"{ours.Megabytes - bench.InPowerShell("", import: false).Megabytes:F0} MB"
        );

        bench.InPowerShell($"{training}; Export-SequenceModel -Model $model -Path '{saved}'");
        var model = ModelFile.Load(saved);
        var report = AccuracyReport.Of(TaggedFile.Read($"{folder}/test.txt.gz").Select(model.Label));
        Print("Test tokens right", $"{report.TokenAccuracy:P2}");

        var labelling = MedianSeconds(7, () =>
            _ = TaggedFile.Read(train).Sum(sequence => model.Label(sequence).Labels.Count)
        );
        Print(
            "Reading and labelling the training file, one thread, warm",
            $"{labelling:F2} s, {Ratio(peerLabelling, labelling, "CRFsuite")}"
        );
    }

    /// <summary>The seconds that Wapiti takes to train.</summary>
    private static double? Wapiti(Workbench bench, string train, string template)
    {
        if (Peer("WAPITI") is not { } program)
        {
            return null;
        }

        var options = "train -a l-bfgs -1 0 -2 1 -i 50 -e 0 -t 2".Split(' ');
        string[] arguments = [.. options, "-p", template, train, bench.PathOf("engine.wapiti")];
        return Seconds(() => Execute(program, arguments));
    }

    /// <summary>CRFsuite has no templates, so it is given their features written out, which is not timed.</summary>
    private static (double? Training, double? Labelling) CrfSuite(Workbench bench, string train, string template)
    {
        if (Peer("CRFSUITE") is not { } program)
        {
            return default;
        }

        var (features, model) = (bench.PathOf("train.crfsuite"), bench.PathOf("engine.crfsuite"));
        File.WriteAllLines(features, WrittenOut(train, new TemplateFeatures(FeatureTemplate.Load(template))));
        var options = "learn -a lbfgs -p c1=0 -p c2=0.5 -p max_iterations=50 -p feature.possible_transitions=1";
        string[] learn = [.. options.Split(' '), "-m", model, features];
        var training = MedianSeconds(3, () => Execute(program, learn));
        var labelling = MedianSeconds(3, () => Execute(program, "tag", "-m", model, features));
        return (training, labelling);
    }

    private static IEnumerable<string> WrittenOut(string train, TemplateFeatures extractor)
    {
        foreach (var sequence in TaggedFile.Read(train))
        {
            var rows = new FeatureRows();
            extractor.Extract(sequence, rows);
            for (var t = 0; t < sequence.Length; t++)
            {
                var names = Enumerable
                    .Range(0, rows.Binary[t].Length)
                    .Select(i => Encoding.UTF8.GetString(extractor.NameOf(sequence, t, FeatureKind.Binary, i)));
                var escaped = names.Select(name => name.Replace(@"\", @"\\").Replace(":", @"\:"));
                yield return $"{sequence.Labels![t]}\t{string.Join('\t', escaped)}";
            }

            yield return "";
        }
    }
}
