using MetaExtract.Features;
using MetaExtract.Sequences;
using Rows = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<double>>;

namespace MetaExtract.Hmm;

// The ways to make a model: by counting, from given matrices, at random, and from another model.
public sealed partial class HmmModel
{
    /// <summary>Counts a model from labelled sequences. The states are the labels, in the order in which they first occur.</summary>
    /// <exception cref="InputException">There are no tokens, a sequence has no labels, or a covariance is singular.</exception>
    public static HmmModel Train(
        IEnumerable<TokenSequence> sequences,
        HmmOptions? options = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        Require(options.Order is 1 or 2, "The order must be 1 or 2.");
        Require(options.Discount is > 0 and < 1, "The discount must lie between 0 and 1.");
        Require(options.AddedVariance >= 0, "The added variance must not be negative.");
        var data = NotEmpty(sequences);
        return Interruptibly(() => Count(data, options, cancel), cancel);
    }

    /// <summary>A model with given probabilities. Its tokens are its symbols, unless those are the 24 of the taxonomy.</summary>
    /// <param name="end">For each state, the probability of ending, which with its row of transitions sums to 1. Null leaves the length open.</param>
    /// <exception cref="InputException">A row has the wrong length, or does not hold probabilities that sum to 1.</exception>
    public static HmmModel FromMatrices(
        IReadOnlyList<string> states,
        IReadOnlyList<string> symbols,
        IReadOnlyList<double> start,
        Rows transitions,
        Rows emissions,
        IReadOnlyList<double>? end = null
    )
    {
        var chain = CheckChain(states, start, transitions, end);
        var names = CheckNames(symbols, "symbol");
        Distribution.RequireCount(emissions.Count, states.Count, "The emissions", "rows");
        double[][] rows =
        [
            .. emissions.Zip(states, (row, state) => Distribution.Check(row, names, $"The emissions of '{state}'")),
        ];
        return new(
            states,
            chain,
            names.Order(StringComparer.Ordinal).SequenceEqual(Taxonomy.Symbols.Order(StringComparer.Ordinal))
                ? new DiscreteEmissions(
                    new TaxonomyAlphabet(),
                    [
                        .. rows.Select(row =>
                            Taxonomy.Symbols.Select(symbol => row[Array.IndexOf(names, symbol)]).ToArray()
                        ),
                    ]
                )
                : new DiscreteEmissions(new TokenAlphabet(names), rows)
        );
    }

    /// <summary>A model of vectors, with a given mean and covariance for each state.</summary>
    /// <exception cref="InputException">As for <see cref="FromMatrices"/>, or a covariance is singular.</exception>
    public static HmmModel FromGaussians(
        IReadOnlyList<string> states,
        IReadOnlyList<double> start,
        Rows transitions,
        Rows means,
        IReadOnlyList<Rows> covariances,
        IReadOnlyList<double>? end = null
    )
    {
        var chain = CheckChain(states, start, transitions, end);
        Distribution.RequireCount(means.Count, states.Count, "The means", "vectors");
        Distribution.RequireCount(covariances.Count, states.Count, "The covariances", "matrices");
        return new(
            states,
            chain,
            new GaussianEmissions([
                .. states.Select(
                    (state, i) =>
                    {
                        Distribution.RequireCount(
                            means[i].Count,
                            Math.Max(1, means[0].Count),
                            $"The mean of state '{state}'"
                        );
                        return new Gaussian(
                            [.. means[i]],
                            [.. covariances[i].Select(row => row.ToArray())],
                            $"state '{state}'"
                        );
                    }
                ),
            ])
        );
    }

    /// <summary>A start for <see cref="Optimize"/>, with the states S1, S2 and so on. The same seed and sequences give the same model.</summary>
    /// <param name="emission">By default Gaussian for vectors, and otherwise the tokens exactly as they are.</param>
    /// <param name="addedVariance">Added to each variance of a Gaussian.</param>
    /// <exception cref="InputException">There are no tokens, or the covariance is singular.</exception>
    public static HmmModel FromSeed(
        IEnumerable<TokenSequence> sequences,
        int stateCount,
        int seed,
        EmissionKind? emission = null,
        double addedVariance = 0,
        CancellationToken cancel = default
    )
    {
        Require(stateCount is > 0 and <= MostStates, $"The number of states must be from 1 to {MostStates}.");
        var (data, random, names) = (NotEmpty(sequences), new Random(seed), NumberedStates(stateCount));
        var kind = emission ?? (data[0].Vectors is null ? EmissionKind.Token : EmissionKind.Gaussian);
        if (kind == EmissionKind.Gaussian)
        {
            var dimension = GaussianEmissions.DimensionOf(data[0], labelled: false);
            double[][] points =
            [
                .. Watch(data, cancel).SelectMany(sequence => GaussianEmissions.Read(sequence, dimension)),
            ];
            var even = Distribution.Uniform(stateCount);
            return new(
                names,
                Chain.FirstOrder(even, [.. names.Select(_ => even)]),
                GaussianEmissions.Random(points, stateCount, addedVariance, random, cancel)
            );
        }

        var alphabet = Alphabet.Of(kind, Watch(data, cancel));
        return new(
            names,
            Chain.FirstOrder(Distribution.Random(stateCount, random), Draw(stateCount)),
            new DiscreteEmissions(alphabet, Draw(alphabet.Count))
        );

        double[][] Draw(int columns) =>
            [
                .. Watch(Distribution.Zeros(stateCount, columns), cancel)
                    .Select(row => Distribution.Random(row.Length, random)),
            ];
    }

    /// <summary>A model that fits the sequences better. Their labels are not used, and what this model finds impossible stays so.</summary>
    /// <param name="onStep">Called on the calling thread for this model and for each one after it.</param>
    /// <exception cref="InputException">There are no tokens, a sequence is impossible, or a covariance becomes singular.</exception>
    public HmmModel Optimize(
        IEnumerable<TokenSequence> sequences,
        OptimizationOptions? options = null,
        Action<OptimizationStep>? onStep = null,
        CancellationToken cancel = default
    )
    {
        options ??= new();
        Require(
            options is { MaxIterations: >= 0, Tolerance: >= 0, AddedVariance: >= 0 },
            "The iterations, tolerance and added variance must not be negative."
        );
        Require(options.PriorWeight is >= 0 and <= 1e100, "The prior's weight must be from 0 to 1e100.");
        var (data, model, previous) = (NotEmpty(sequences), this, double.NaN);
        for (var iteration = 0; ; iteration++)
        {
            var counts = new ExpectedCounts(model, this, options);
            var objective = Interruptibly(() => Watch(data, cancel).Sum(counts.Add), cancel);
            onStep?.Invoke(new(iteration, objective, model));
            if (
                iteration == options.MaxIterations
                || Math.Abs(objective - previous) < options.Tolerance * Math.Max(1, Math.Abs(objective))
            )
            {
                return model;
            }

            (model, previous) = (Interruptibly(counts.Estimate, cancel), objective);
        }
    }

    internal static string[] NumberedStates(int count) =>
        [.. Enumerable.Range(1, count).Select(number => $"S{number}")];

    /// <exception cref="InputException">The sequence has none.</exception>
    internal static IReadOnlyList<string> LabelsOf(TokenSequence sequence) =>
        sequence.Labels
        ?? throw new InputException(
            "NoLabels",
            "The sequence has no labels to learn from. Use tagged sequences, or Optimize-HmmModel to learn without labels.",
            sequence.Source
        );

    private static HmmModel Count(TokenSequence[] data, HmmOptions options, CancellationToken cancel)
    {
        var names = CheckStates([.. Watch(data, cancel).SelectMany(LabelsOf).Distinct()]);
        var numbers = names.Index().ToDictionary(name => name.Item, name => name.Index);
        int[][] paths =
        [
            .. Watch(data, cancel).Select(sequence => LabelsOf(sequence).Select(label => numbers[label]).ToArray()),
        ];

        var kind = options.Emission ?? (data[0].Vectors is null ? EmissionKind.Taxonomy : EmissionKind.Gaussian);
        var edges = kind == EmissionKind.Word && options.Order == 2;
        var chain = new ChainCounter(Watch(paths, cancel), names.Length, options).Build(edges);
        if (kind == EmissionKind.Gaussian)
        {
            var moments = new GaussianEmissions.Counts(
                names,
                GaussianEmissions.DimensionOf(data[0], labelled: true),
                options.AddedVariance,
                []
            );
            Tell(moments.For);
            return new(names, chain, moments.Estimate());
        }

        var alphabet = Alphabet.Of(kind, Watch(data, cancel));
        var places = edges ? State.Places : 1;
        var counts = Distribution.Zeros(names.Length * places, alphabet.Count);
        Tell(sequence =>
        {
            var columns = alphabet.Encode(sequence);
            return (position, row, weight) => counts[row][columns[position]] += weight;
        });
        return new(
            names,
            chain,
            new DiscreteEmissions(
                alphabet,
                alphabet is WordAlphabet words
                    ? Shrinkage.Estimate(words, counts, places, options, cancel)
                    :
                    [
                        .. counts.Select(row =>
                            Distribution.Normalise(Distribution.Smooth(row, options.Smoothing, options.Discount))
                        ),
                    ]
            )
        );

        void Tell(Func<TokenSequence, CountEmission> read)
        {
            foreach (var (count, path) in Watch(data, cancel).Select(read).Zip(paths))
            {
                for (var t = 0; t < path.Length; t++)
                {
                    count(
                        t,
                        new State(
                            path[t],
                            t > 0 ? path[t - 1] : State.Any,
                            t + 1 == path.Length || path[t + 1] != path[t]
                        ).Row(edges),
                        1
                    );
                }
            }
        }
    }

    /// <summary>Some steps cannot stop half-way, however long the sequence or large the model. They run on another thread, and this one stops waiting.</summary>
    private static T Interruptibly<T>(Func<T> work, CancellationToken cancel) =>
        Task.Run(work, cancel).WaitAsync(cancel).GetAwaiter().GetResult();

    private static TokenSequence[] NotEmpty(IEnumerable<TokenSequence> sequences) =>
        sequences.Where(sequence => sequence.Length > 0).ToArray() is [_, ..] data
            ? data
            : throw new InputException("EmptyTrainingSet", "There are no sequences to train on.");

    private static IEnumerable<T> Watch<T>(IEnumerable<T> items, CancellationToken cancel)
    {
        foreach (var item in items)
        {
            cancel.ThrowIfCancellationRequested();
            yield return item;
        }
    }

    private static void Require(bool condition, string cause)
    {
        if (!condition)
        {
            throw new InputException("InvalidOption", cause);
        }
    }

    private static string[] CheckNames(IReadOnlyList<string> names, string what) =>
        names.Count == 0 ? throw new InputException("WrongShape", $"The model needs at least one {what}.")
        : names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? throw new InputException("DuplicateName", $"The {what} '{twice}' is named twice.")
        : [.. names];

    private static string[] CheckStates(IReadOnlyList<string> states) =>
        states.Count <= MostStates
            ? CheckNames(states, "state")
            : throw new InputException(
                "LimitExceeded",
                $"There are {states.Count} labels, and the limit for an HMM is {MostStates}. In a column file, the label is the last column."
            );

    private static Chain CheckChain(
        IReadOnlyList<string> states,
        IReadOnlyList<double> start,
        Rows transitions,
        IReadOnlyList<double>? end
    )
    {
        var names = CheckStates(states);
        Distribution.RequireCount(transitions.Count, names.Length, "The transitions", "rows");
        Distribution.RequireCount(end?.Count ?? names.Length, names.Length, "The end probabilities");
        return Chain.FirstOrder(
            Distribution.Check(start, names, "The start probabilities"),
            [
                .. transitions.Select(
                    (row, i) =>
                    {
                        var place = $"The transitions from '{names[i]}'";
                        Distribution.RequireCount(row.Count, names.Length, place);
                        return end is null
                            ? Distribution.Check(row, names, place)
                            : Distribution.Check(
                                [.. row, end[i]],
                                [.. names, "the end"],
                                $"{place} with its end probability"
                            );
                    }
                ),
            ]
        );
    }
}
