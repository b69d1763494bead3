using System.Runtime.CompilerServices;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// Where each weight lies in the vector that training optimises: the transitions, then a whole row for each frequent
/// feature, then single weights for the rest. A rare feature has weights only for the states that it was seen with,
/// which keeps the vector small. A frequent one can also speak against a state, and its row is added at once.
/// </summary>
internal sealed class Layout
{
    /// <summary>A feature that occurs this often has a whole row.</summary>
    private const int Frequent = 16;

    private readonly TrainingSet set;
    private readonly List<int> cells = [];
    private readonly Place[] statePlaces;
    private readonly Place[] edgePlaces;

    public Layout(TrainingSet set, int minimumCount, CrfModel? baseModel, ParallelOptions parallel)
    {
        this.set = set;
        States = set.States.Length;
        Stride = Kernels<float>.Stride(States);
        RowLength = Kernels<float>.Best.Width(States);
        statePlaces = new Place[set.StateFeatures.Keys.Count];
        edgePlaces = new Place[set.EdgeFeatures.Keys.Count];

        FirstSingle = PlaceRows(minimumCount, baseModel);
        PlaceSingles(edges: false, minimumCount, parallel.CancellationToken);
        PlaceSingles(edges: true, minimumCount, parallel.CancellationToken);
        Cells = [.. cells];
        Size = Kernels<float>.Stride(FirstSingle + cells.Count);

        using var scratch = new ThreadLocal<Example>(Example.Empty);
        var examples = set.Examples;
        Parallel.For(0, examples.Count, parallel, i => examples[i] = Translate(examples[i], scratch.Value!));
    }

    public int States { get; }

    public int Stride { get; }

    /// <summary>The length of a frequent feature's row. It may have less padding than a row of the lattice.</summary>
    public int RowLength { get; }

    /// <summary>The length of the vector.</summary>
    public int Size { get; }

    /// <summary>Where the rows end and the single weights start.</summary>
    public int FirstSingle { get; }

    /// <summary>The transitions take this much of the start of the vector.</summary>
    public int TransitionsLength => States * Stride;

    /// <summary>For each single weight, its state, or from · Stride + to for an edge feature's.</summary>
    public int[] Cells { get; }

    /// <summary>The weights that can be other than 0.</summary>
    public int WeightCount => ((States + ((FirstSingle - TransitionsLength) / RowLength)) * States) + Cells.Length;

    /// <summary>How often each weight's feature occurs.</summary>
    public AlignedArray<float> Counts()
    {
        var counts = new AlignedArray<float>(Size);
        counts.Span[..TransitionsLength].Fill(set.Examples.Sum(example => (float)example.States.Length) / States);
        foreach (var (places, catalog) in new[] { (statePlaces, set.StateFeatures), (edgePlaces, set.EdgeFeatures) })
        {
            for (var feature = 0; feature < places.Length; feature++)
            {
                counts.Slice(places[feature].Start, places[feature].Length).Fill(catalog.Counts[feature]);
            }
        }

        return counts;
    }

    /// <summary>Each weight has its feature's leeway. A transition has some only if a state of it is new.</summary>
    public AlignedArray<float> Leeways(Leeway leewayOf, int knownStates)
    {
        var leeways = new AlignedArray<float>(Size);
        for (var from = 0; from < States; from++)
        {
            var firstFree = from < knownStates ? knownStates : 0;
            leeways.Slice(from * Stride, States)[firstFree..].Fill(1);
        }

        foreach (var (key, place) in set.StateFeatures.Keys.Zip(statePlaces))
        {
            leeways.Slice(place.Start, place.Length).Fill(leewayOf(key));
        }

        return leeways;
    }

    /// <summary>The model of a vector of weights, added to those of a base model.</summary>
    public CrfModel ToModel(
        ReadOnlySpan<float> weights,
        CrfAlgorithm algorithm,
        FeatureExtractor extractor,
        CrfModel? baseModel
    )
    {
        var transitions = weights[..TransitionsLength].ToArray();
        for (var from = 0; from < baseModel?.States.Length; from++)
        {
            for (var to = 0; to < baseModel.States.Length; to++)
            {
                transitions[(from * Stride) + to] += baseModel.Transitions[from, to];
            }
        }

        return new(
            algorithm,
            extractor,
            set.States,
            new Transitions<float>(States).Set(transitions, Stride),
            Table(weights, statePlaces, set.StateFeatures).Plus(baseModel?.StateWeights),
            Table(weights, edgePlaces, set.EdgeFeatures).Plus(baseModel?.EdgeWeights)
        );
    }

    private WeightTable Table(ReadOnlySpan<float> weights, Place[] places, FeatureCatalog catalog)
    {
        // The most frequent features come first, so that their rows share the cache and the first slots of the index.
        // CautiousUpdate reads from this order how common a feature is.
        var order = Enumerable.Range(0, places.Length).OrderByDescending(feature => catalog.Counts[feature] / Frequent);
        var table = new WeightTable.Builder();
        foreach (var feature in order)
        {
            var (start, length) = places[feature];
            for (var at = start; at < start + length; at++)
            {
                var cell = at < FirstSingle ? at - start : Cells[at - FirstSingle];
                var (from, to) = Math.DivRem(cell, Stride);
                table.Add(new((ushort)from, (ushort)to, weights[at]));
            }

            table.EndFeature(catalog.Keys[feature], catalog.Names[feature]);
        }

        return table.Build();
    }

    /// <summary>Gives whole rows to the features that need them, and returns where the last row ends.</summary>
    private int PlaceRows(int minimumCount, CrfModel? baseModel)
    {
        var numericUses = set.Examples.SelectMany(example => example.Numeric.Items.ToArray());
        var numeric = numericUses.Select(feature => feature.Row).ToHashSet();
        var end = TransitionsLength;
        for (var feature = 0; feature < statePlaces.Length; feature++)
        {
            var isFrequent = set.StateFeatures.Counts[feature] >= Math.Max(Frequent, minimumCount);

            // What a base model knows needs a whole row too, for a correction to lower the wrong state.
            var isKnown = baseModel?.StateWeights.Index[set.StateFeatures.Keys[feature]] >= 0;
            if (isFrequent || isKnown || numeric.Contains(feature))
            {
                statePlaces[feature] = new(end, RowLength);
                end = checked(end + RowLength);
            }
        }

        return end;
    }

    /// <summary>Gives each feature without a place one weight for each cell that it was seen with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceSingles(bool edges, int minimumCount, CancellationToken cancel)
    {
        var places = edges ? edgePlaces : statePlaces;
        var seen = CellsSeen(edges, minimumCount, cancel);
        var lastUser = new int[TransitionsLength];
        Array.Fill(lastUser, -1);
        for (var feature = 0; feature < places.Length; feature++)
        {
            var first = cells.Count;
            foreach (var cell in seen[feature])
            {
                if (lastUser[cell] != feature)
                {
                    lastUser[cell] = feature;
                    cells.Add(cell);
                }
            }

            if (cells.Count > first)
            {
                places[feature] = new(FirstSingle + first, cells.Count - first);
            }
        }
    }

    /// <summary>For each feature that is to have single weights, the true cell of each of its occurrences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Ragged<int> CellsSeen(bool edges, int minimumCount, CancellationToken cancel)
    {
        var (places, counts) = edges ? (edgePlaces, set.EdgeFeatures.Counts) : (statePlaces, set.StateFeatures.Counts);
        var starts = new int[places.Length + 1];
        for (var feature = 0; feature < places.Length; feature++)
        {
            var needsSingles = places[feature].Length == 0 && counts[feature] >= minimumCount;
            starts[feature + 1] = starts[feature] + (needsSingles ? counts[feature] : 0);
        }

        var seen = new int[starts[^1]];
        int[] next = [.. starts];
        foreach (var example in set.Examples)
        {
            cancel.ThrowIfCancellationRequested();
            var features = edges ? example.Edges : example.Rows;
            for (var t = 0; t < features.Rows; t++)
            {
                foreach (var feature in features[t])
                {
                    if (next[feature] < starts[feature + 1])
                    {
                        var before = edges ? example.States[t - 1] : 0;
                        seen[next[feature]++] = (before * Stride) + example.States[t];
                    }
                }
            }
        }

        return new(starts, seen);
    }

    /// <summary>Replaces the numbers of features with the places of their weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Example Translate(Example example, Example scratch)
    {
        scratch.Rows.Clear();
        scratch.Singles.Clear();
        scratch.Edges.Clear();
        for (var t = 0; t < example.States.Length; t++)
        {
            foreach (var feature in example.Rows[t])
            {
                var place = statePlaces[feature];
                if (place.Length > 0 && place.Start < FirstSingle)
                {
                    scratch.Rows.Add(place.Start);
                    continue;
                }

                for (var at = place.Start; at < place.Start + place.Length; at++)
                {
                    scratch.Singles.Add(new(at, (t * Stride) + Cells[at - FirstSingle]));
                }
            }

            foreach (var feature in example.Edges[t])
            {
                var place = edgePlaces[feature];
                for (var at = place.Start; at < place.Start + place.Length; at++)
                {
                    scratch.Edges.Add(at);
                }
            }

            scratch.Rows.EndRow();
            scratch.Singles.EndRow();
            scratch.Edges.EndRow();
        }

        foreach (ref var feature in example.Numeric.Items)
        {
            feature.Row = statePlaces[feature.Row].Start;
        }

        example.Rows.Replace(scratch.Rows);
        return example with { Singles = scratch.Singles.Copy(), Edges = scratch.Edges.Copy() };
    }

    /// <summary>Where the weights of one feature lie. A feature that was left out has none.</summary>
    private readonly record struct Place(int Start, int Length);
}
