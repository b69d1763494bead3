using System.Runtime.CompilerServices;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// Where each weight lies in the vector that training optimises: the transitions, then a whole row for each frequent feature,
/// then single weights for the rest. A rare feature has weights only for the states that it was seen with, which keeps
/// the vector small; a frequent one can also speak against a state, and its row is added in one instruction.
/// </summary>
internal sealed class Layout
{
    private const int Frequent = 16;
    private readonly TrainingSet set;
    private readonly List<int> cells = [];
    private readonly Place[] statePlaces,
        edgePlaces;

    public Layout(TrainingSet set, int minimumCount, CrfModel? baseModel, ParallelOptions parallel)
    {
        (this.set, States) = (set, set.States.Length);
        Stride = Kernels<float>.Stride(States);
        (statePlaces, edgePlaces) = (new Place[set.StateFeatures.Keys.Count], new Place[set.EdgeFeatures.Keys.Count]);
        FirstSingle = States * Stride;
        var numeric = set
            .Examples.SelectMany(example => example.Numeric.Items.ToArray())
            .Select(feature => feature.Row)
            .ToHashSet();
        for (var feature = 0; feature < statePlaces.Length; feature++)
        {
            // What a base model knows needs a whole row too, for a correction to lower the wrong state.
            if (
                set.StateFeatures.Counts[feature] >= Math.Max(Frequent, minimumCount)
                || numeric.Contains(feature)
                || baseModel?.StateWeights.Index[set.StateFeatures.Keys[feature]] >= 0
            )
            {
                statePlaces[feature] = new(FirstSingle, Stride);
                FirstSingle = checked(FirstSingle + Stride);
            }
        }

        PlaceSingles(
            statePlaces,
            set.StateFeatures,
            minimumCount,
            example => example.Rows,
            edges: false,
            parallel.CancellationToken
        );
        PlaceSingles(
            edgePlaces,
            set.EdgeFeatures,
            minimumCount,
            example => example.Edges,
            edges: true,
            parallel.CancellationToken
        );
        (Cells, Size) = ([.. cells], Kernels<float>.Stride(FirstSingle + cells.Count));
        Parallel.For(
            0,
            set.Examples.Count,
            parallel,
            Example.Empty,
            (index, _, scratch) =>
            {
                set.Examples[index] = Translate(set.Examples[index], scratch);
                return scratch;
            },
            _ => { }
        );
    }

    public int States { get; }

    public int Stride { get; }

    /// <summary>The length of the vector.</summary>
    public int Size { get; }

    public int FirstSingle { get; }

    /// <summary>For each single weight, its state, or from · Stride + to for an edge feature's.</summary>
    public int[] Cells { get; }

    /// <summary>The weights that can be other than 0.</summary>
    public int WeightCount => (FirstSingle / Stride * States) + Cells.Length;

    /// <summary>How often each weight's feature occurs.</summary>
    public AlignedArray<float> Counts()
    {
        var counts = new AlignedArray<float>(Size);
        counts.Span[..(States * Stride)].Fill(set.Examples.Sum(example => (float)example.States.Length) / States);
        foreach (var (places, catalog) in new[] { (statePlaces, set.StateFeatures), (edgePlaces, set.EdgeFeatures) })
        {
            for (var feature = 0; feature < places.Length; feature++)
            {
                counts.Slice(places[feature].Start, places[feature].Length).Fill(catalog.Counts[feature]);
            }
        }

        return counts;
    }

    /// <summary>The model of a vector of weights, added to those of a base model.</summary>
    public CrfModel ToModel(
        ReadOnlySpan<float> weights,
        CrfAlgorithm algorithm,
        FeatureExtractor extractor,
        CrfModel? baseModel
    )
    {
        var transitions = weights[..(States * Stride)].ToArray();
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
        var order = Enumerable
            .Range(0, places.Length)
            .OrderBy(feature => -Math.Min(catalog.Counts[feature] / Frequent, 1 << 20));
        var table = new WeightTable.Builder();
        foreach (var feature in order)
        {
            var (start, length) = places[feature];
            for (var at = start; at < start + length; at++)
            {
                var (from, to) = Math.DivRem(at < FirstSingle ? at - start : Cells[at - FirstSingle], Stride);
                table.Add(new((ushort)from, (ushort)to, weights[at]));
            }

            table.EndFeature(catalog.Keys[feature], catalog.Names[feature]);
        }

        return table.Build();
    }

    /// <summary>Gives each feature without a place one weight for each cell that it was seen with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceSingles(
        Place[] places,
        FeatureCatalog catalog,
        int minimumCount,
        Func<Example, Ragged<int>> listOf,
        bool edges,
        CancellationToken cancel
    )
    {
        var ends = new int[places.Length + 1];
        for (var feature = 0; feature < places.Length; feature++)
        {
            ends[feature + 1] =
                ends[feature]
                + (
                    places[feature].Length == 0 && catalog.Counts[feature] >= minimumCount ? catalog.Counts[feature] : 0
                );
        }

        int[] seen = new int[ends[^1]],
            filled = [.. ends];
        foreach (var example in set.Examples)
        {
            cancel.ThrowIfCancellationRequested();
            var list = listOf(example);
            for (var t = 0; t < list.Rows; t++)
            {
                foreach (var feature in list[t])
                {
                    if (filled[feature] < ends[feature + 1])
                    {
                        seen[filled[feature]++] = (edges ? example.States[t - 1] * Stride : 0) + example.States[t];
                    }
                }
            }
        }

        var lastUser = new int[States * Stride];
        for (var feature = 0; feature < places.Length; feature++)
        {
            var first = cells.Count;
            foreach (var cell in seen.AsSpan(ends[feature]..ends[feature + 1]))
            {
                if (lastUser[cell] != feature + 1)
                {
                    lastUser[cell] = feature + 1;
                    cells.Add(cell);
                }
            }

            places[feature] = cells.Count > first ? new(FirstSingle + first, cells.Count - first) : places[feature];
        }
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
                AddAll(
                    place.Start < FirstSingle ? scratch.Rows : scratch.Singles,
                    place.Start,
                    place.Start < FirstSingle ? Math.Min(1, place.Length) : place.Length
                );
            }

            foreach (var feature in example.Edges[t])
            {
                AddAll(scratch.Edges, edgePlaces[feature].Start, edgePlaces[feature].Length);
            }

            scratch.Rows.EndRow();
            scratch.Singles.EndRow();
            scratch.Edges.EndRow();
        }

        foreach (ref var feature in example.Numeric.Items)
        {
            feature.Row = statePlaces[feature.Row].Start;
        }

        return example with
        {
            Rows = scratch.Rows.Copy(),
            Singles = scratch.Singles.Copy(),
            Edges = scratch.Edges.Copy(),
        };

        static void AddAll(Ragged<int> list, int start, int length)
        {
            for (var at = start; at < start + length; at++)
            {
                list.Add(at);
            }
        }
    }

    private readonly record struct Place(int Start, int Length);
}
