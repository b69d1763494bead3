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

    /// <summary>Each is the chunks [PER 0-2] [PER 3] [LOC 5-6], with the first found as [PER 0-1] [PER 2].</summary>
    [Theory]
    [InlineData("B-PER I-PER I-PER B-PER O B-LOC I-LOC", "B-PER I-PER B-PER B-PER O B-LOC I-LOC")]
    [InlineData("I-PER I-PER I-PER B-PER O I-LOC I-LOC", "I-PER I-PER B-PER B-PER O I-LOC I-LOC")]
    [InlineData("I-PER I-PER E-PER I-PER O I-LOC I-LOC", "I-PER E-PER E-PER I-PER O I-LOC I-LOC")]
    [InlineData("I-PER I-PER E-PER E-PER O I-LOC E-LOC", "I-PER E-PER E-PER E-PER O I-LOC E-LOC")]
    [InlineData("B-PER I-PER E-PER S-PER O B-LOC E-LOC", "B-PER E-PER S-PER S-PER O B-LOC E-LOC")]
    [InlineData("B-PER I-PER L-PER U-PER O B-LOC L-LOC", "B-PER L-PER U-PER U-PER O B-LOC L-LOC")]
    [InlineData("B-PER M-PER E-PER S-PER O B-LOC E-LOC", "B-PER E-PER S-PER S-PER O B-LOC E-LOC")]
    public void Every_scheme_gives_the_same_scores_by_chunk_type(string truth, string given)
    {
        var report = Report((truth, given));

        Assert.Equal((2 / 4.0, 2 / 3.0, 4 / 7.0), (report.FieldPrecision, report.FieldRecall, report.FieldF1));
        Assert.Equal(
            [("LOC", 1.0, 1.0, 1.0, 1L), ("PER", 1 / 3.0, 0.5, 0.4, 2L)],
            report.Fields.Select(row => (row.Field, row.Precision, row.Recall, row.F1, row.Support))
        );
        Assert.Contains("PER              0.3333  0.5000  0.4000        2", report.ToString());
    }

    [Theory]
    [InlineData("O B-NP E-NP O", "O I-NP I-NP O", 1)]
    [InlineData("S-NP B-NP E-NP", "E-NP I-NP E-NP", 1)]
    [InlineData("B-NP I-NP E-NP", "B-NP I-VP E-NP", 0)]
    [InlineData("S-NP S-NP", "S-NP O", 2 / 3.0)]
    [InlineData("B I B O", "B I O O", 2 / 3.0)]
    [InlineData("B-a-b I-a-b B-a-c", "B-a-b I-a-b I-a-c", 1)]
    public void Chunks_that_are_bare_or_badly_formed_count_as_in_conlleval(string truth, string given, double f1) =>
        Assert.Equal(f1, Report((truth, given)).FieldF1, 12);

    [Theory]
    [InlineData("name E-mail E-mail", "E-mail name")]
    [InlineData("A B B", "A B")]
    [InlineData("L L M U U", "L M U")]
    public void Among_plain_labels_a_chunk_letter_is_only_a_name(string labels, string kinds)
    {
        var fields = Report((labels, labels)).Fields;

        Assert.Equal(kinds.Split(' '), fields.Select(row => row.Field));
        Assert.All(fields, row => Assert.Equal(1, row.Support));
    }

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
        AccuracyReport.OfLabels(sequences.Select(Split));

    private static (IReadOnlyList<string>, IReadOnlyList<string>) Split((string True, string Given) labels) =>
        (labels.True.Split(' '), labels.Given.Split(' '));
}
