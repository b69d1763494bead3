using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>Re-estimates a model from unlabelled sequences until its objective settles.</summary>
internal static class HmmOptimiser
{
    private const double GreatestPriorWeight = 1e100;

    public static HmmModel Optimise(
        HmmModel first,
        IEnumerable<TokenSequence> sequences,
        OptimizationOptions options,
        Action<OptimizationStep>? onStep,
        CancellationToken cancel
    )
    {
        Check(options);
        var data = HmmChecks.NotEmpty(sequences);
        var model = first;
        var previous = double.NaN;
        for (var iteration = 0; ; iteration++)
        {
            var counts = new ExpectedCounts(model, first, options);
            var objective = Interruption.Run(() => Interruption.Watch(data, cancel).Sum(counts.Add), cancel);
            onStep?.Invoke(new(iteration, objective, model));
            var hasSettled = Math.Abs(objective - previous) < options.Tolerance * Math.Max(1, Math.Abs(objective));
            if (hasSettled || iteration == options.MaxIterations)
            {
                return model;
            }

            model = Interruption.Run(counts.Estimate, cancel);
            previous = objective;
        }
    }

    private static void Check(OptimizationOptions options)
    {
        var noneIsNegative = options is { MaxIterations: >= 0, Tolerance: >= 0, AddedVariance: >= 0 };
        HmmChecks.Require(noneIsNegative, "The iterations, tolerance and added variance must not be negative.");
        var priorIsInRange = options.PriorWeight is >= 0 and <= GreatestPriorWeight;
        HmmChecks.Require(priorIsInRange, "The prior's weight must be from 0 to 1e100.");
    }
}
