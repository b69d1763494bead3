using System.Diagnostics;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Trains each kind of <see cref="CrfModel"/>. From a base model it learns the change to that model's weights.</summary>
internal sealed class Trainer
{
    private readonly CrfOptions options;
    private readonly CrfAlgorithm algorithm;
    private readonly FeatureExtractor extractor;
    private readonly ParallelOptions parallel;
    private readonly TrainingSet set;
    private readonly Layout layout;
    private readonly Scorer scorer;

    public Trainer(IReadOnlyList<TokenSequence> sequences, CrfOptions options, CancellationToken cancel)
    {
        Check(options);
        var start = options.BaseModel;
        (this.options, algorithm) = (options, options.Algorithm ?? start?.Algorithm ?? CrfAlgorithm.Crf);
        extractor = start?.Extractor
            ?? options.Extractor
            ?? (
                options.Template is not null ? new TemplateFeatures(options.Template)
                : sequences.Any(GivenFeatures.AreIn) ? new GivenFeatures()
                : TokenFeatures.Without(options.Omit)
            );
        parallel = new() { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancel };
        var standalone = algorithm == CrfAlgorithm.MaxEnt;
        set = new TrainingSet(
            sequences,
            extractor,
            start?.States ?? [],
            closings: extractor is TokenFeatures && !standalone,
            edges: !standalone,
            cancel
        );
        layout = new Layout(set, options.MinimumCount, start, parallel);
        scorer = new Scorer(
            layout,
            start is null ? null : layout.ToModel(new float[layout.Size], algorithm, extractor, start)
        );
    }

    public int Size => layout.Size;

    private bool HasTransitions => extractor.HasTransitions && algorithm != CrfAlgorithm.MaxEnt;

    public Likelihood CreateLikelihood() =>
        new(
            set.Examples,
            layout,
            scorer,
            algorithm is CrfAlgorithm.Memm or CrfAlgorithm.MaxEnt,
            HasTransitions,
            parallel
        );

    public CrfModel Run(Action<TrainingStep>? progress)
    {
        var summary = new TrainingSummary(
            set.Examples.Count,
            set.States.DistinctBy(state => state.Label).Count(),
            set.StateFeatures.Keys.Count + set.EdgeFeatures.Keys.Count,
            layout.WeightCount
        );
        var (steps, weights) = algorithm == CrfAlgorithm.Perceptron ? StartPerceptron() : StartLbfgs();
        var (clock, last, iteration) = (Stopwatch.StartNew(), TimeSpan.Zero, 0);
        foreach (var objective in steps.Take(options.MaxIterations))
        {
            if (progress is not null)
            {
                var step = new TrainingStep
                {
                    Iteration = ++iteration,
                    Objective = objective,
                    ActiveWeights = Size - weights().Span.Count(0f),
                    Summary = summary,
                };
                step = options.MeasureErrors ? WithErrors(step, weights()) : step;
                progress(step with { Duration = clock.Elapsed - last, Elapsed = last = clock.Elapsed });
            }
        }

        return layout.ToModel(weights().Span, algorithm, extractor, options.BaseModel);
    }

    private static void Check(CrfOptions options)
    {
        var fault = options switch
        {
            not { L1: >= 0 and < 1e30, L2: >= 0 and < 1e30 } => "L1 and L2 must be numbers that are not negative.",
            not { MaxIterations: > 0, Threads: > 0 } => "The iterations and the threads must be at least 1.",
            { BaseModel: { } start, Algorithm: { } wanted } when start.Algorithm != wanted =>
                $"The base model is a {start.Algorithm}, and cannot go on as a {wanted}.",
            { BaseModel: { } start, Template: { } template } when start.Template?.ToString() != template.ToString() =>
                "A base model keeps its own features, and cannot take another template.",
            { Omit: not FeatureGroups.None } and not { BaseModel: null, Template: null } =>
                "Only a new model with the built-in features can omit some.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException("InvalidOption", fault);
        }
    }

    private (IEnumerable<double> Steps, Func<AlignedArray<float>> Weights) StartPerceptron()
    {
        var perceptron = new Perceptron(set.Examples, layout, scorer, HasTransitions, parallel.CancellationToken);
        return (perceptron.Passes(), () => perceptron.Average);
    }

    private (IEnumerable<double> Steps, Func<AlignedArray<float>> Weights) StartLbfgs()
    {
        // The objective curves more steeply along a frequent feature's weights. Saying so saves more than half of the steps.
        var scales = layout.Counts();
        foreach (ref var scale in scales.Span)
        {
            scale = MathF.Pow(scale + 30, -0.7f);
        }

        var optimiser = new Lbfgs(CreateLikelihood().Evaluate, scales, (float)options.L1, (float)options.L2, parallel);
        return (optimiser.Steps(), () => optimiser.Point);
    }

    private TrainingStep WithErrors(TrainingStep step, AlignedArray<float> weights)
    {
        var states = set.States;
        var wrong = new int[set.Examples.Count];
        scorer.SetTransitions(weights.Span);
        Parallel.For(0, wrong.Length, parallel, index =>
        {
            var (truth, lattice) = (set.Examples[index].States, scorer.Fill(set.Examples[index], weights.Span));
            var guess = new int[truth.Length];
            if (algorithm == CrfAlgorithm.Memm)
            {
                LocalNormalisation.Apply(lattice);
            }

            lattice.Viterbi(guess);
            wrong[index] = truth.Where((state, t) => states[state].Label != states[guess[t]].Label).Count();
        });
        return step with
        {
            TokenError = wrong.Sum() / set.Examples.Sum(example => (double)example.States.Length),
            SequenceError = wrong.Count(count => count > 0) / (double)wrong.Length,
        };
    }
}
