using MetaExtract.Evaluation;
using MetaExtract.Hmm;
using MetaExtract.Tests.Hmm;

namespace MetaExtract.Tests.Evaluation;

public class CrossValidationTests
{
    [Fact]
    public void Each_fold_is_labelled_by_a_model_that_never_saw_it()
    {
        var data = "abcde".Select(name => Samples.Tagged($"{name}/{name}")).ToArray();
        List<string> trainedOn = [];

        var labellings = CrossValidation.Label(data, 3, training =>
        {
            trainedOn.Add(string.Concat(training));
            return HmmModel.Train(training);
        });

        Assert.Equal(["bcde", "ade", "abc"], trainedOn);
        Assert.Equal(data, labellings.Select(labelling => labelling.Sequence));
        Assert.Equal(0, AccuracyReport.Of(labellings).TokenAccuracy);
    }
}
