using MetaExtract.Crf;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Tests.Crf;

public class TrainingTests
{
    [Theory]
    [InlineData(CrfAlgorithm.Crf, "U:%x[0,0]\nU1:%x[-1,0]\nB", false)]
    [InlineData(CrfAlgorithm.Crf, "U:%x[0,0]\nB1:%x[0,0]\n*:%x[1,0]\nB", false)]
    [InlineData(CrfAlgorithm.Crf, "U:%x[0,0]\nB1:%x[0,0]\nB", true)]
    [InlineData(CrfAlgorithm.Crf, "U:%n[0,1]\nU1:%x[0,0]/%n[-1,1]\nB", false)]
    [InlineData(CrfAlgorithm.Memm, "U:%x[0,0]\nB1:%x[0,0]\nB", false)]
    [InlineData(CrfAlgorithm.MaxEnt, "U:%x[0,0]\nB", false)]
    public void The_gradient_agrees_with_finite_differences(CrfAlgorithm algorithm, string template, bool fromBase)
    {
        var random = new Random(7);
        TokenSequence[] data =
        [
            .. Toy.Sentences(12)
                .Select(s =>
                    TokenSequence
                        .FromColumns([.. s.Tokens.Select(w => new[] { w, $"{random.Next(-2, 3)}.5" })])
                        .WithLabels(s.Labels)
                ),
        ];
        var options = new CrfOptions
        {
            Algorithm = algorithm,
            Template = FeatureTemplate.Parse(template),
            MaxIterations = 2,
        };
        var trainer = new Trainer(
            data,
            fromBase ? new() { BaseModel = CrfModel.Train(data[..4], options) } : options,
            default
        );
        var likelihood = trainer.CreateLikelihood();
        AlignedArray<float> weights = new(trainer.Size),
            gradient = new(trainer.Size),
            unused = new(trainer.Size);

        // The padding of rows must stay 0, and has no gradient.
        likelihood.Evaluate(weights, gradient);
        int[] live = [.. Enumerable.Range(0, trainer.Size).Where(i => gradient.Span[i] != 0)];
        Array.ForEach(live, i => weights.Span[i] = random.NextSingle() - 0.5f);
        likelihood.Evaluate(weights, gradient);

        Assert.True(live.Length > 10);
        Assert.All(live, i => Assert.Equal((LossAt(i, 0.01f) - LossAt(i, -0.01f)) / 0.02, gradient.Span[i], 0.02));

        double LossAt(int index, float change)
        {
            var kept = weights.Span[index];
            weights.Span[index] += change;
            var loss = likelihood.Evaluate(weights, unused);
            weights.Span[index] = kept;
            return loss;
        }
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
        var (data, steps) = (Toy.Sentences(50), new List<TrainingStep>());
        var model = CrfModel.Train(
            data,
            new()
            {
                Template = Toy.Everything,
                L1 = 0.2,
                L2 = 3,
                MeasureErrors = true,
            },
            steps.Add
        );

        var weights = model.StrongestFeatures(int.MaxValue).Select(feature => feature.Weight).ToArray();
        var loss = data.Sum(s =>
            model.ForwardBackward(s).LogLikelihood
            - model.BestLabellings(s, 243).Single(l => l.Labels.SequenceEqual(s.Labels!)).Score
        );
        Assert.Equal(loss + (0.2 * weights.Sum(Math.Abs)) + (1.5 * weights.Sum(w => w * w)), steps[^1].Objective, 0.01);
        Assert.Equal(steps.OrderByDescending(step => step.Objective), steps);
        Assert.Equal((weights.Length, 0.0), (steps[^1].ActiveWeights, steps[^1].TokenError));
        Assert.Matches(
            @"^\[ +1\] obj=\d+\.\d\d +act=\d+ +err= ?\d+\.\d\d%/ ?\d+\.\d\d% time=\d+\.\d\ds/\d+\.\d\ds$",
            steps[0].ToString()
        );
    }

    [Fact]
    public void L1_leaves_fewer_features()
    {
        int Features(double l1) =>
            CrfModel.Train(Toy.Sentences(100), new() { Template = Toy.Words, L1 = l1 }).FeatureCount;

        Assert.InRange(Features(1), 1, Features(0) / 3);
    }

    [Fact]
    public void The_model_is_the_same_on_any_number_of_threads()
    {
        IReadOnlyList<FeatureWeight> Weights(int threads) =>
            CrfModel
                .Train(Toy.Sentences(400), new() { Threads = threads, MaxIterations = 10 })
                .StrongestFeatures(int.MaxValue);

        Assert.Equal(Weights(1), Weights(3));
    }

    [Fact]
    public void A_memm_gives_probabilities_that_sum_to_one()
    {
        var model = CrfModel.Train(
            Toy.Sentences(30),
            new() { Algorithm = CrfAlgorithm.Memm, Template = Toy.Everything }
        );

        Assert.Equal(1, model.ForwardBackward(Toy.Sentences(1, seed: 3)[0]).Likelihood, 1e-4);
    }

    [Fact]
    public void Numeric_features_are_weighed_by_their_value()
    {
        static TokenSequence Sized(params double[] sizes) =>
            TokenSequence.FromVectors([.. sizes.Select(size => new[] { size })]);
        var model = CrfModel.Train(
            [Sized(-3, 2, 4, -1.5, -2, 3).WithLabels(["low", "high", "high", "low", "low", "high"])],
            new() { Algorithm = CrfAlgorithm.MaxEnt }
        );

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
        string Id(TokenSequence[] data, CrfOptions? options = null) =>
            Assert.Throws<InputException>(() => CrfModel.Train(data, options)).Id;
        var columns = TokenSequence
            .FromColumns([
                ["a", "X"],
            ])
            .WithLabels(["X"]);

        Assert.Equal("EmptyTrainingSet", Id([]));
        Assert.Equal("MissingLabels", Id([TokenSequence.FromText("a")]));
        Assert.Equal("InvalidOption", Id([columns], new() { L2 = double.NaN }));
        Assert.Equal("MissingColumn", Id([columns], new() { Template = FeatureTemplate.Parse("U:%x[0,1]") }));
        Assert.Contains(
            "Line 2 of template, 'u:%x[0,5]', reads column 5",
            Assert
                .Throws<InputException>(() =>
                    CrfModel.Train([columns], new() { Template = FeatureTemplate.Parse("B\nU:%x[0,5]") })
                )
                .Message
        );
    }
}
