using MetaExtract.Crf;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.Tests.Storage;

/// <summary>
/// The files are never made again. The score changes if a token, a trait or a key has changed its meaning.
/// </summary>
public class CrfVersion1Tests
{
    [Theory]
    [InlineData("built-in", 6045, 151.271)]
    [InlineData("template", 298, 161.255)]
    [InlineData("given", 2, 4.049)]
    public void A_file_of_format_version_1_opens_whole(string features, int count, double logLikelihood)
    {
        var model = (CrfModel)
            ModelFile.Load(Repository.PathOf($"tests/MetaExtract.Tests/Storage/Version1/crf-{features}.mxm"));
        var sequence =
            features == "given"
                ? TokenSequence.FromVectors([
                    [5],
                    [-2],
                ])
                : TokenSequence.FromText(
                    "Müller, K. (1999a). “On maps”. In Proc. Royal Society 12(3), 45-67. London: Penguin. doi:10.5555/x"
                );

        Assert.Equal(count, model.FeatureCount);
        Assert.Equal(logLikelihood, model.ForwardBackward(sequence).LogLikelihood, 0.002);
        Assert.NotEmpty(model.StrongestFeatures(count)[^1].Feature);
    }
}
