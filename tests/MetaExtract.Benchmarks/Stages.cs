using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.References;
using MetaExtract.Sequences;
using static MetaExtract.Benchmarks.Workbench;

namespace MetaExtract.Benchmarks;

/// <summary>Where the parser's time goes: each stage costs what it adds to the time of those before it.</summary>
internal static class Stages
{
    public static void Run(Workbench bench)
    {
        var (parser, rows, path) = (ReferenceParser.BuiltIn, new FeatureRows(), new int[Limits.ReferenceLength]);
        var model = (CrfModel)parser.Model;
        (string Name, Action<string> UpToHere)[] stages =
        [
            ("Tokens", text => TokenSequence.FromText(text)),
            ("Dictionaries and features", text =>
            {
                rows.Clear();
                model.Extractor.Extract(TokenSequence.FromText(text), rows);
            }),
            ("Weights", text => model.Fill(TokenSequence.FromText(text))),
            ("Viterbi", text => Decode(text)),
            ("Marginals, for the confidence", text => Decode(text).EstimateMarginals(path)),
            ("Names, dates and the record", text => parser.Parse(text)),
        ];
        var tokens = bench.References.Sum(text => TokenSequence.FromText(text).Length);
        double before = 0;
        foreach (var (name, upToHere) in stages)
        {
            var nanoseconds = 1e9 * MedianSeconds(31, () => Array.ForEach(bench.References, upToHere)) / tokens;
            Print(name, $"{nanoseconds - before:F0} ns a token");
            before = nanoseconds;
        }

        Print("In all", $"{before:F0} ns a token, at {tokens / bench.References.Length} tokens a reference");

        Lattice Decode(string text)
        {
            var lattice = model.Fill(TokenSequence.FromText(text));
            lattice.Viterbi(path);
            return lattice;
        }
    }
}
