using System.Diagnostics;
using System.Runtime.InteropServices;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Trains each kind of model. From a base model it learns the change to that model's weights.</summary>
internal sealed class Trainer
{
    // The objective curves more steeply along a frequent feature's weights. Telling L-BFGS that the inverse curvature
    // is about (count + 30)^−0.7 saves more than half of its steps.
    private const float CurvatureOffset = 30;
    private const float CurvaturePower = -0.7f;

    private const double LargestPenalty = 1e30;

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
        this.options = options;
        algorithm = options.Algorithm ?? start?.Algorithm ?? CrfAlgorithm.Crf;
        extractor = start?.Extractor ?? options.Extractor ?? NewExtractor(sequences, options);
        parallel = new() { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancel };

        var isChain = algorithm != CrfAlgorithm.MaxEnt;
        var hasClosings = isChain && extractor is TokenFeatures;
        set = new TrainingSet(sequences, extractor, start?.States ?? [], hasClosings, edges: isChain, parallel);
        layout = new Layout(set, options.MinimumCount, start, parallel);
        var startWithAllStates = start is null ? null : ModelOf(new float[layout.Size]);
        scorer = new Scorer(layout, startWithAllStates);
    }

    /// <summary>The length of the vector of weights.</summary>
    public int Size => layout.Size;

    /// <summary>The transitions take this much of the start of the vector.</summary>
    public int TransitionsLength => layout.TransitionsLength;

    /// <summary>Each sequence that is not empty, with its true states as the trained model numbers them.</summary>
    public IEnumerable<(TokenSequence Sequence, int[] States)> Paths =>
        set.Examples.Select(example => (example.Sequence!, example.States));

    private bool HasTransitions => extractor.HasTransitions && algorithm != CrfAlgorithm.MaxEnt;

    public Likelihood CreateLikelihood()
    {
        var isLocal = algorithm is CrfAlgorithm.Memm or CrfAlgorithm.MaxEnt;
        return new(set.Examples, layout, scorer, isLocal, HasTransitions, parallel);
    }

    /// <param name="leeway">For L-BFGS from a base model. Without it every weight is as free as any other.</param>
    public CrfModel Run(Action<TrainingStep>? progress, Leeway? leeway = null)
    {
        var summary = Summarise();
        var (objectives, weights) =
            algorithm == CrfAlgorithm.Perceptron ? StartPerceptron()
            : options.OnlineRate is { } rate ? StartOnline(rate)
            : leeway is null ? StartLbfgs()
            : StartLbfgs(leeway);
        var clock = Stopwatch.StartNew();
        var stepStart = TimeSpan.Zero;
        foreach (var (index, objective) in objectives.Take(options.MaxIterations).Index())
        {
            if (progress is null)
            {
                continue;
            }

            var step = new TrainingStep
            {
                Iteration = index + 1,
                Objective = objective,
                ActiveWeights = Size - Zeros(weights().Span),
                Summary = summary,
            };
            step = options.MeasureErrors ? WithErrors(step, weights()) : step;
            var now = clock.Elapsed;
            progress(step with { Duration = now - stepStart, Elapsed = now });
            stepStart = now;
        }

        return ModelOf(weights().Span);
    }

    /// <summary>Counting the bits of 0 and of −0 is many times faster than comparing floats.</summary>
    private static int Zeros(ReadOnlySpan<float> weights)
    {
        var bits = MemoryMarshal.Cast<float, int>(weights);
        return bits.Count(0) + bits.Count(BitConverter.SingleToInt32Bits(-0f));
    }

    private static FeatureExtractor NewExtractor(IReadOnlyList<TokenSequence> sequences, CrfOptions options)
    {
        if (options.Template is not null)
        {
            return new TemplateFeatures(options.Template);
        }

        return sequences.Any(GivenFeatures.AreIn) ? new GivenFeatures() : TokenFeatures.Without(options.Omit);
    }

    private static void Check(CrfOptions options)
    {
        var fault = options switch
        {
            not { L1: >= 0 and < LargestPenalty, L2: >= 0 and < LargestPenalty } =>
                "L1 and L2 must be numbers that are not negative.",
            not { MaxIterations: > 0, Threads: > 0 } => "The iterations and the threads must be at least 1.",
            { BaseModel: { } start, Algorithm: { } wanted } when start.Algorithm != wanted =>
                $"The base model is a {start.Algorithm}, and cannot go on as a {wanted}.",
            { BaseModel: { } start, Template: { } template } when start.Template?.ToString() != template.ToString() =>
                "A base model keeps its own features, and cannot take another template.",
            { Omit: not FeatureGroups.None } and not { BaseModel: null, Template: null } =>
                "Only a new model with the built-in features can omit some.",
            { Update: ModelUpdate.Cautious } when !CautiousUpdate.CanStartFrom(options.BaseModel) =>
                "A cautious update needs a base model that is a CRF with the built-in features.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException("InvalidOption", fault);
        }
    }

    private CrfModel ModelOf(ReadOnlySpan<float> weights) =>
        layout.ToModel(weights, algorithm, extractor, options.BaseModel);

    private TrainingSummary Summarise()
    {
        var labels = set.States.DistinctBy(state => state.Label).Count();
        var features = set.StateFeatures.Keys.Count + set.EdgeFeatures.Keys.Count;
        return new(set.Examples.Count, labels, features, layout.WeightCount);
    }

    private (IEnumerable<double> Steps, Func<AlignedArray<float>> Weights) StartPerceptron()
    {
        var perceptron = new Perceptron(set.Examples, layout, scorer, HasTransitions, parallel.CancellationToken);
        return (perceptron.Passes(), () => perceptron.Average);
    }

    private (IEnumerable<double> Steps, Func<AlignedArray<float>> Weights) StartOnline(float rate)
    {
        var learner = new OnlineLearner(set.Examples, layout, scorer, rate, (float)options.L1, (float)options.L2);
        return (learner.Passes(parallel.CancellationToken), () => learner.Mean);
    }

    private (IEnumerable<double> Steps, Func<AlignedArray<float>> Weights) StartLbfgs()
    {
        var scales = layout.Counts();
        VectorPieces.Each(Size, parallel, range =>
        {
            foreach (ref var scale in scales.Span[range])
            {
                scale = MathF.Pow(scale + CurvatureOffset, CurvaturePower);
            }
        });

        var optimiser = new Lbfgs(CreateLikelihood().Evaluate, scales, (float)options.L1, (float)options.L2, parallel);
        return (optimiser.Steps(), () => optimiser.Point);
    }

    /// <summary>Optimises u, where weights = leeways ∘ u. The slope by u is leeways ∘ the gradient.</summary>
    private (IEnumerable<double> Steps, Func<AlignedArray<float>> Weights) StartLbfgs(Leeway leeway)
    {
        var leeways = layout.Leeways(leeway, options.BaseModel?.States.Length ?? 0);
        var likelihood = CreateLikelihood();
        var weights = new AlignedArray<float>(Size);
        var evenScales = new AlignedArray<float>(Size);
        evenScales.Span.Fill(1);
        var optimiser = new Lbfgs(Evaluate, evenScales, (float)options.L1, (float)options.L2, parallel);
        return (optimiser.Steps(), () => WeightsAt(optimiser.Point));

        AlignedArray<float> WeightsAt(AlignedArray<float> point)
        {
            Kernels<float>.Best.Multiply(point.Span, leeways.Span, weights.Span);
            return weights;
        }

        double Evaluate(AlignedArray<float> point, AlignedArray<float> slope)
        {
            var loss = likelihood.Evaluate(WeightsAt(point), slope);
            Kernels<float>.Best.Multiply(slope.Span, leeways.Span, slope.Span);
            return loss;
        }
    }

    private TrainingStep WithErrors(TrainingStep step, AlignedArray<float> weights)
    {
        var states = set.States;
        var wrong = new int[set.Examples.Count];
        scorer.SetTransitions(weights.Span);
        Parallel.For(0, wrong.Length, parallel, i => wrong[i] = WrongTokens(set.Examples[i], states, weights));
        return step with
        {
            TokenError = wrong.Sum() / set.Examples.Sum(example => (double)example.States.Length),
            SequenceError = wrong.Count(count => count > 0) / (double)wrong.Length,
        };
    }

    private int WrongTokens(Example example, CrfState[] states, AlignedArray<float> weights)
    {
        var lattice = scorer.Fill(example, weights.Span);
        if (algorithm == CrfAlgorithm.Memm)
        {
            LocalNormalisation.Apply(lattice);
        }

        var guess = new int[lattice.Length];
        lattice.Viterbi(guess);
        return example.States.Where((state, t) => states[state].Label != states[guess[t]].Label).Count();
    }
}
