using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Crf;

public class TrainingTests
{
    [Fact]
    public void A_lazy_sequence_is_read_once_and_gives_the_same_model_as_a_list()
    {
        var data = Toy.Sentences(20);
        var read = 0;
        var fromSequence = CrfModel.Train(data.Where(_ => ++read > 0));

        Assert.Equal(data.Length, read);
        Assert.Equal(CrfModel.Train(data).StrongestFeatures(100), fromSequence.StrongestFeatures(100));
    }

    [Theory]
    [InlineData(CrfAlgorithm.Crf, true)]
    [InlineData(CrfAlgorithm.Perceptron, true)]
    [InlineData(CrfAlgorithm.Memm, true)]
    [InlineData(CrfAlgorithm.MaxEnt, false)]
    public void Only_the_models_with_transitions_tell_the_noun_from_the_verb(CrfAlgorithm algorithm, bool perfect)
    {
        var model = CrfModel.Train(Toy.Sentences(100), new() { Algorithm = algorithm, Template = Toy.Words });

        Assert.InRange(Toy.Accuracy(model, Toy.Sentences(100, seed: 2)), perfect ? 1 : 0.8, perfect ? 1 : 0.97);
    }

    [Fact]
    public void The_objective_is_the_likelihood_plus_the_stated_penalty_and_never_rises()
    {
        const int AllLabellings = 243;
        var (data, steps) = (Toy.Sentences(50), new List<TrainingStep>());
        var options = new CrfOptions
        {
            Template = Toy.Everything,
            L1 = 0.2,
            L2 = 3,
            MeasureErrors = true,
        };
        var model = CrfModel.Train(data, options, steps.Add);

        var weights = model.StrongestFeatures(int.MaxValue).Select(feature => feature.Weight).ToArray();
        var loss = data.Sum(sentence => model.ForwardBackward(sentence).LogLikelihood - TrueScore(sentence));
        var penalty = (options.L1 * weights.Sum(Math.Abs)) + (options.L2 / 2 * weights.Sum(w => w * w));
        Assert.Equal(loss + penalty, steps[^1].Objective, 0.01);
        Assert.Equal(steps.OrderByDescending(step => step.Objective), steps);
        Assert.Equal((weights.Length, 0.0), (steps[^1].ActiveWeights, steps[^1].TokenError));
        const string LogLine = @"^\[ +1\] obj=\d+\.\d\d +act=\d+ +err= ?\d+\.\d\d%/ ?\d+\.\d\d% time=[\d.]+s/[\d.]+s$";
        Assert.Matches(LogLine, steps[0].ToString());

        double TrueScore(TokenSequence sentence)
        {
            var all = model.BestLabellings(sentence, AllLabellings);
            return all.Single(labelling => labelling.Labels.SequenceEqual(sentence.Labels!)).Score;
        }
    }

    [Fact]
    public void L1_leaves_fewer_features()
    {
        int Features(double l1) =>
            CrfModel.Train(Toy.Sentences(100), new() { Template = Toy.Words, L1 = l1 }).FeatureCount;

        Assert.InRange(Features(1), 1, Features(0) / 3);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("U:%x[0,0]\nU1:%x[0,0]/%n[0,1]\nB1:%x[0,0]\nB")]
    public void The_model_is_the_same_on_any_number_of_threads(string? template)
    {
        TokenSequence[] sentences = [.. Toy.Sentences(400).Select(sentence => WithColumn(sentence, "0.5"))];

        Assert.Equal(Weights(1), Weights(3));

        IReadOnlyList<FeatureWeight> Weights(int threads)
        {
            var features = template is null ? null : FeatureTemplate.Parse(template);
            var options = new CrfOptions
            {
                Template = features,
                Threads = threads,
                MaxIterations = 10,
            };
            return CrfModel.Train(sentences, options).StrongestFeatures(int.MaxValue);
        }
    }

    [Fact]
    public void The_first_bad_sequence_is_named_on_any_number_of_threads()
    {
        string[] cells = ["1", "2", "first", "4", "second", "third"];
        var sentences = Toy.Sentences(cells.Length).Zip(cells, WithColumn);
        var options = new CrfOptions { Template = FeatureTemplate.Parse("U:%n[0,1]"), Threads = 4 };

        Assert.Contains("first", Assert.Throws<InputException>(() => CrfModel.Train(sentences, options)).Message);
    }

    [Fact]
    public void A_memm_gives_probabilities_that_sum_to_one()
    {
        var options = new CrfOptions { Algorithm = CrfAlgorithm.Memm, Template = Toy.Everything };
        var model = CrfModel.Train(Toy.Sentences(30), options);

        Assert.Equal(1, model.ForwardBackward(Toy.Sentences(1, seed: 3)[0]).Likelihood, 1e-4);
    }

    [Fact]
    public void Numeric_features_are_weighed_by_their_value()
    {
        static TokenSequence Sized(params double[] sizes) =>
            TokenSequence.FromVectors([.. sizes.Select(size => new[] { size })]);
        var series = Sized(-3, 2, 4, -1.5, -2, 3).WithLabels(["low", "high", "high", "low", "low", "high"]);
        var model = CrfModel.Train([series], new() { Algorithm = CrfAlgorithm.MaxEnt });

        Assert.Equal(["high", "low"], model.Label(Sized(70, -55)).Labels);
        Assert.Equal("x[0]", model.StrongestFeatures(1, "high")[0].Feature);
        Assert.Equal("NotANumber", Assert.Throws<InputException>(() => model.Label(Sized(double.NaN))).Id);
    }

    [Fact]
    public void A_base_model_learns_a_new_label_and_keeps_the_old()
    {
        var start = CrfModel.Train(Toy.Sentences(200), new() { Template = Toy.Words });
        var lesson = TokenSequence
            .FromTokens(["the", "cats", "see", "quickly"])
            .WithLabels(["article", "noun", "verb", "adverb"]);
        var model = CrfModel.Train([lesson, lesson, lesson], new() { BaseModel = start, L2 = 0.3 });

        Assert.Equal(lesson.Labels, model.Label(lesson).Labels);
        Assert.Equal(1, Toy.Accuracy(model, Toy.Sentences(100, seed: 2)));
    }

    [Fact]
    public void The_n_best_labellings_differ_although_states_share_labels()
    {
        var sequence = TokenSequence.FromFields([("a", "One"), ("other", ", "), ("b", "2"), ("other", ".")]);
        var best = CrfModel.Train([sequence]).BestLabellings(sequence, 20);

        Assert.Equal(20, best.DistinctBy(labelling => labelling.ToString()).Count());
        Assert.Equal(sequence.Labels, best[0].Labels);
    }

    [Fact]
    public void Cancelling_stops_training()
    {
        using var cancel = new CancellationTokenSource();
        var steps = 0;

        Assert.ThrowsAny<OperationCanceledException>(() =>
            CrfModel.Train(Toy.Sentences(50), null, _ => cancel.Cancel(++steps > 0), cancel.Token)
        );
        Assert.Equal(1, steps);
    }

    [Fact]
    public void Bad_training_input_is_named()
    {
        string[] row = ["a", "X"];
        var columns = TokenSequence.FromColumns([row]).WithLabels(["X"]);
        var readsLabel = new CrfOptions { Template = FeatureTemplate.Parse("U:%x[0,1]") };
        var tooWide = new CrfOptions { Template = FeatureTemplate.Parse("B\nU:%x[0,5]") };

        Assert.Equal("EmptyTrainingSet", ErrorOf([]).Id);
        Assert.Equal("MissingLabels", ErrorOf([TokenSequence.FromText("a")]).Id);
        Assert.Equal("InvalidOption", ErrorOf([columns], new() { L2 = double.NaN }).Id);
        Assert.Equal("MissingColumn", ErrorOf([columns], readsLabel).Id);
        Assert.Contains("Line 2 of template, 'u:%x[0,5]', reads column 5", ErrorOf([columns], tooWide).Message);

        static InputException ErrorOf(TokenSequence[] data, CrfOptions? options = null) =>
            Assert.Throws<InputException>(() => CrfModel.Train(data, options));
    }

    private static TokenSequence WithColumn(TokenSequence sentence, string cell) =>
        TokenSequence
            .FromColumns([.. sentence.Tokens.Select(word => new[] { word, cell })])
            .WithLabels(sentence.Labels);
}
