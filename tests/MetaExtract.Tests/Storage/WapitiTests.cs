using System.Diagnostics;
using MetaExtract.Corpora;
using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.Storage;

namespace MetaExtract.Tests.Storage;

public class WapitiTests
{
    [SkippableTheory]
    [InlineData("date")]
    [InlineData("header")]
    [InlineData("patterns")]
    public void Its_models_give_its_own_labels(string name)
    {
        var model = ModelFile.Load(Repository.Shared($"corpora/wapiti/{name}.wapiti"));
        var labels = TaggedFile
            .Read(Repository.Shared($"corpora/wapiti/{name}.input"))
            .SelectMany(sequence => model.Label(sequence).Labels);

        Assert.Equal(
            File.ReadLines(Repository.Shared($"corpora/wapiti/{name}.expected")).Where(line => line.Length > 0),
            labels
        );
    }

    [SkippableTheory]
    [InlineData(CrfAlgorithm.Crf)]
    [InlineData(CrfAlgorithm.Memm)]
    [InlineData(CrfAlgorithm.MaxEnt)]
    public void It_gives_our_labels_with_our_model(CrfAlgorithm algorithm)
    {
        var wapiti = Environment.GetEnvironmentVariable("WAPITI");
        Skip.If(string.IsNullOrEmpty(wapiti), "WAPITI does not name Wapiti's program");
        using var folder = new TemporaryFolder();
        var input = Repository.Shared("corpora/wapiti/patterns.input");
        var template = FeatureTemplate.Load(Repository.Shared("corpora/wapiti/patterns.template"));
        var model = CrfModel.Train(
            [.. TaggedFile.Read(Repository.Shared("corpora/engine/train.txt.gz")).Take(100)],
            new()
            {
                Algorithm = algorithm,
                Template = template,
                MaxIterations = 20,
            }
        );
        ModelFile.Save(model, folder.PathOf("model"), ModelFormat.Wapiti);

        using var process = Process.Start(
            new ProcessStartInfo(wapiti, ["label", "-l", "-m", folder.PathOf("model"), input, folder.PathOf("labels")])
            {
                RedirectStandardError = true,
            }
        )!;
        process.WaitForExit();

        Assert.Equal(
            TaggedFile.Read(input).SelectMany(sequence => model.Label(sequence).Labels),
            File.ReadLines(folder.PathOf("labels")).Where(line => line.Length > 0)
        );
    }
}
