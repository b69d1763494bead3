using MetaExtract.Sequences;

namespace MetaExtract.Hmm;

/// <summary>Counts a model from labelled sequences.</summary>
internal sealed class HmmCounter
{
    private readonly TokenSequence[] data;
    private readonly HmmOptions options;
    private readonly CancellationToken cancel;
    private readonly EmissionKind kind;
    private readonly string[] labels;

    /// <summary>Each sequence's labels, as indexes into <see cref="labels"/>.</summary>
    private readonly int[][] paths;

    private HmmCounter(TokenSequence[] data, HmmOptions options, CancellationToken cancel)
    {
        (this.data, this.options, this.cancel) = (data, options, cancel);
        kind = options.Emission ?? (data[0].Vectors is null ? EmissionKind.Taxonomy : EmissionKind.Gaussian);
        labels = HmmChecks.States([.. Watched.SelectMany(HmmChecks.LabelsOf).Distinct()]);
        var numbers = labels.Index().ToDictionary(label => label.Item, label => label.Index);
        paths = [.. Watched.Select(HmmChecks.LabelsOf).Select(own => own.Select(label => numbers[label]).ToArray())];
    }

    private IEnumerable<TokenSequence> Watched => Interruption.Watch(data, cancel);

    /// <summary>Whether the first and last words of a field have emissions of their own.</summary>
    private bool HasEdges => kind == EmissionKind.Word && options.Order == 2;

    public static HmmModel Train(IEnumerable<TokenSequence> sequences, HmmOptions options, CancellationToken cancel)
    {
        HmmChecks.Require(options.Order is 1 or 2, "The order must be 1 or 2.");
        HmmChecks.Require(options.Discount is > 0 and < 1, "The discount must lie between 0 and 1.");
        HmmChecks.Require(options.AddedVariance >= 0, "The added variance must not be negative.");
        var data = HmmChecks.NotEmpty(sequences);
        return Interruption.Run(() => new HmmCounter(data, options, cancel).Count(), cancel);
    }

    private HmmModel Count()
    {
        var chain = new ChainCounter(Interruption.Watch(paths, cancel), labels.Length, options).Build(HasEdges);
        var emissions = kind == EmissionKind.Gaussian ? CountVectors() : CountSymbols();
        return new(labels, chain, emissions);
    }

    private Emissions CountVectors()
    {
        var dimension = GaussianEmissions.DimensionOf(data[0], labelled: true);
        var counts = new GaussianCounts(labels, dimension, options.AddedVariance, first: []);
        CountEachToken(counts.For);
        return counts.Estimate();
    }

    private DiscreteEmissions CountSymbols()
    {
        var alphabet = Alphabet.Of(kind, Watched);
        var places = HasEdges ? State.Places : 1;
        var counts = Distribution.Zeros(labels.Length * places, alphabet.Count);
        CountEachToken(sequence =>
        {
            var columns = alphabet.Encode(sequence);
            return (position, row, weight) => counts[row][columns[position]] += weight;
        });
        var rows = alphabet is WordAlphabet words
            ? Shrinkage.Estimate(words, counts, places, options, cancel)
            : Array.ConvertAll(counts, Smoothed);
        return new(alphabet, rows);
    }

    private double[] Smoothed(double[] counts) =>
        Distribution.Normalise(Distribution.Smooth(counts, options.Smoothing, options.Discount));

    /// <summary>Counts each token once, in the row of the state that its labels put it in.</summary>
    private void CountEachToken(Func<TokenSequence, CountEmission> read)
    {
        var edges = HasEdges;
        foreach (var (count, path) in Watched.Select(read).Zip(paths))
        {
            for (var t = 0; t < path.Length; t++)
            {
                var before = t > 0 ? path[t - 1] : State.Any;
                var closes = t + 1 == path.Length || path[t + 1] != path[t];
                count(t, new State(path[t], before, closes).Row(edges), 1);
            }
        }
    }
}
