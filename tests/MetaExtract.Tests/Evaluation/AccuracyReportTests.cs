using MetaExtract.Evaluation;

namespace MetaExtract.Tests.Evaluation;

public class AccuracyReportTests
{
    [Fact]
    public void A_worked_example_gives_every_figure()
    {
        var report = Report(("a a b b", "a b b b"), ("a c", "a c"), ("b b", "b d"));

        Assert.Equal((8, 3), (report.TokenCount, report.SequenceCount));
        Assert.Equal((6 / 8.0, 1 / 3.0), (report.TokenAccuracy, report.SequenceAccuracy));
        Assert.Equal((2 / 6.0, 2 / 5.0, 4 / 11.0), (report.FieldPrecision, report.FieldRecall, report.FieldF1));
        Assert.Equal(
            [
                new("a", 7 / 8.0, 1, 2 / 3.0, 0.8, 3),
                new("b", 6 / 8.0, 0.75, 0.75, 0.75, 4),
                new("c", 1, 1, 1, 1, 1),
                new LabelScore("d", 7 / 8.0, 0, 0, 0, 0),
            ],
            report.Labels
        );
        Assert.Equal(new LabelScore("(micro average)", 28 / 32.0, 0.75, 0.75, 0.75, 8), report.MicroAverage);
        Assert.Equal(2.55 / 4, report.MacroAverage.F1, 12);
        Assert.Equal(2.75 / 4, report.MacroAverage.Precision, 12);
        Assert.Equal((1, 0), (report.Confusion["a"]["b"], report.Confusion["b"]["a"]));
        Assert.Contains("(macro average)    0.8750     0.6875  0.6042  0.6375        8", report.ToString());
    }

    [Theory]
    [InlineData("a other b", "a other b", 1)]
    [InlineData("a other b", "a a b", 0.5)]
    [InlineData("a b a", "a a a", 0)]
    [InlineData("B-NP I-NP B-NP O", "B-NP I-NP I-NP O", 0)]
    [InlineData("B-NP I-NP O B-VP", "B-NP I-NP O O", 2 / 3.0)]
    [InlineData("I-<day> <day> I-<day> I-<year>", "I-<day> <day> <day> I-<year>", 0.4)]
    [InlineData("other", "other", 0)]
    public void A_field_is_right_when_its_label_and_both_ends_are(string truth, string given, double f1) =>
        Assert.Equal(f1, Report((truth, given)).FieldF1, 12);

    [Fact]
    public void Labels_that_differ_only_in_case_stay_apart() =>
        Assert.Equal(1, Report(("a A", "A A")).Confusion["a"]["A"]);

    [Fact]
    public void Nothing_and_uneven_lists_are_errors()
    {
        Assert.Equal("NothingToMeasure", Assert.Throws<InputException>(() => Report()).Id);
        Assert.Equal("LengthMismatch", Assert.Throws<InputException>(() => Report(("a b", "a"))).Id);
    }

    private static AccuracyReport Report(params (string True, string Given)[] sequences) =>
        AccuracyReport.OfLabels(
            sequences.Select(pair =>
                ((IReadOnlyList<string>)pair.True.Split(' '), (IReadOnlyList<string>)pair.Given.Split(' '))
            )
        );
}
