using MetaExtract.Corpora;
using MetaExtract.Crf;
using MetaExtract.References;
using MetaExtract.Sequences;
using MetaExtract.Storage;

namespace MetaExtract.Tests.Crf;

public class CautiousUpdateTests
{
    private const int Corrections = 5;

    private static CrfModel BuiltIn => (CrfModel)ReferenceParser.BuiltIn.Model;

    [Theory]
    [InlineData("catalogue")]
    [InlineData("newsletter")]
    [InlineData("dutch-chapters")]
    public void Corrections_take_and_teach_their_style(string name)
    {
        var set = Style(name);
        var model = Correct(BuiltIn, set[..Corrections]);

        Assert.DoesNotContain(set, reference => Reads(BuiltIn, reference));
        Assert.All(set[..Corrections], correction => Assert.True(Reads(model, correction)));
        Assert.InRange(set[Corrections..].Count(reference => Reads(model, reference)), 13, 15);
    }

    [Fact]
    public void Other_references_are_read_as_before_and_hardly_less_surely()
    {
        var corrections = Style("catalogue")[..Corrections];
        var others = TaggedFile.Read(Repository.PathOf("samples/training/tagged.xml")).ToArray();
        var cautious = Correct(BuiltIn, corrections);
        var full = CrfModel.Train(corrections, new() { BaseModel = BuiltIn, Update = ModelUpdate.Full });

        Assert.All(others, other => Assert.Equal(BuiltIn.Label(other).Labels, cautious.Label(other).Labels));
        Assert.InRange(Drift(cautious), 0, Drift(full) / 5);

        double Drift(CrfModel model) =>
            others.Sum(other => Math.Abs(LogProbability(model, other) - LogProbability(BuiltIn, other)));
    }

    /// <summary>Labels at random are as far from the model's as can be, and their fields do not go together.</summary>
    [Fact]
    public void Any_labelling_takes_and_becomes_almost_certain()
    {
        var random = new Random(3);
        string[] labels = [.. BuiltIn.Labels, "a new label"];
        var texts = TaggedFile.Read(Repository.PathOf("samples/training/tagged.xml")).Take(Corrections);
        TokenSequence[] corrections = [.. texts.Select(text => text.WithLabels(RandomRuns(text.Tokens.Count)))];
        var model = Correct(BuiltIn, corrections);

        Assert.All(corrections, correction => Assert.Equal(correction.Labels, model.Label(correction).Labels));
        Assert.All(corrections, correction => Assert.InRange(LogProbability(model, correction), -0.01, 0.01));

        IEnumerable<string> RandomRuns(int length) =>
            random.GetItems(labels, length).SelectMany(label => Enumerable.Repeat(label, 4)).Take(length);
    }

    [Fact]
    public void A_saved_model_keeps_its_corrections_and_takes_more()
    {
        using var folder = new TemporaryFolder();
        var (first, second) = (Style("catalogue")[..Corrections], Style("newsletter")[..Corrections]);
        ModelFile.Save(Correct(BuiltIn, first), folder.PathOf("mine.mxm"));
        var model = Correct((CrfModel)ModelFile.Load(folder.PathOf("mine.mxm")), second);

        Assert.All([.. first, .. second], correction => Assert.True(Reads(model, correction)));
    }

    [Fact]
    public void A_later_correction_of_a_text_takes_the_place_of_an_earlier()
    {
        var first = TokenSequence.FromFields([("title", "Orrin Vale"), ("other", ". "), ("date", "1999")]);
        var second = first.WithLabels(["publisher", "location", "other", "volume"]);

        Assert.Equal(second.Labels, Correct(BuiltIn, [first, second]).Label(first).Labels);
        Assert.Equal(second.Labels, Correct(Correct(BuiltIn, [first]), [second]).Label(first).Labels);
    }

    /// <summary>Saved models hold this key, so it must be found in every later release.</summary>
    [Fact]
    public void The_key_of_a_pin_never_changes()
    {
        var correction = TokenSequence.FromFields([("title", "Orrin"), ("date", " 1999")]);
        var keys = Pins.Add(BuiltIn, [(correction, [0, 1])]).StateWeights.Keys;

        Assert.Equal([872626702810856261UL, 12273341522134054746UL], keys[^2..]);
    }

    [Fact]
    public void A_large_set_gets_a_full_update()
    {
        TokenSequence[] many = [.. Style("catalogue"), .. Style("newsletter"), .. Style("dutch-chapters")];

        Assert.Equal(Weights(ModelUpdate.Full), Weights(ModelUpdate.Automatic));
        Assert.NotEqual(Weights(ModelUpdate.Cautious), Weights(ModelUpdate.Automatic));

        IReadOnlyList<FeatureWeight> Weights(ModelUpdate update)
        {
            var options = new CrfOptions
            {
                BaseModel = BuiltIn,
                Update = update,
                MaxIterations = 3,
            };
            return CrfModel.Train(many, options).StrongestFeatures(1000);
        }
    }

    [Fact]
    public void A_cautious_update_needs_a_base_model()
    {
        var options = new CrfOptions { Update = ModelUpdate.Cautious };

        Assert.Equal(
            "InvalidOption",
            Assert.Throws<InputException>(() => CrfModel.Train(Toy.Sentences(2), options)).Id
        );
    }

    private static TokenSequence[] Style(string name) =>
        [.. TaggedFile.Read(Repository.PathOf($"scripts/corrections/{name}.xml"))];

    private static CrfModel Correct(CrfModel start, TokenSequence[] corrections) =>
        CrfModel.Train(corrections, new() { BaseModel = start });

    /// <summary>Whether the parser finds exactly the fields that are labelled.</summary>
    private static bool Reads(CrfModel model, TokenSequence reference)
    {
        var spans = new ReferenceParser(model).Parse(reference.Text).Spans;
        var found = spans.Select(span => (span.Label, reference.Text[span.Start..span.End]));
        return found.SequenceEqual(
            reference.Fields(reference.Labels!).Where(part => part.Label != TokenSequence.Other)
        );
    }

    /// <summary>Of the model's best labelling.</summary>
    private static double LogProbability(CrfModel model, TokenSequence sequence) =>
        model.Label(sequence).Score - model.ForwardBackward(sequence).LogLikelihood;
}
