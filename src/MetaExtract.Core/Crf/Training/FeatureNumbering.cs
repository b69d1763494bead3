using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>Finds the features of training examples, and numbers them in the order in which they first occur.</summary>
internal sealed class FeatureNumbering
{
    /// <summary>Each part has catalogues of its own, and joining more would cost what their threads save.</summary>
    private const int MostParts = 4;

    private readonly FeatureExtractor extractor;
    private readonly bool keepsEdges;
    private readonly FeatureRows rows = new();
    private readonly Example numbered = Example.Empty();
    private ExceptionDispatchInfo? fault;

    private FeatureNumbering(FeatureExtractor extractor, bool keepsEdges) =>
        (this.extractor, this.keepsEdges) = (extractor, keepsEdges);

    public FeatureCatalog StateFeatures { get; } = new();

    public FeatureCatalog EdgeFeatures { get; } = new();

    /// <summary>
    /// Replaces each example with one that has its features. Each thread numbers a run of examples, and the runs are
    /// joined in order, so the numbers are those that one thread would give.
    /// </summary>
    /// <exception cref="InputException">A sequence lacks what the features need. It names the first such.</exception>
    public static FeatureNumbering Of(
        List<Example> examples,
        FeatureExtractor extractor,
        bool keepsEdges,
        ParallelOptions parallel
    )
    {
        var parts = new FeatureNumbering[Math.Min(MostParts, parallel.MaxDegreeOfParallelism)];
        Parallel.For(0, parts.Length, parallel, part =>
        {
            parts[part] = new(extractor, keepsEdges);
            parts[part].NumberAll(examples, StartOf(part), StartOf(part + 1), parallel.CancellationToken);
        });
        Array.ForEach(parts, part => part.fault?.Throw());

        var whole = parts[0];
        for (var part = 1; part < parts.Length; part++)
        {
            var states = whole.StateFeatures.Absorb(parts[part].StateFeatures);
            var edges = whole.EdgeFeatures.Absorb(parts[part].EdgeFeatures);
            Parallel.For(StartOf(part), StartOf(part + 1), parallel, i => Renumber(examples[i], states, edges));
        }

        return whole;

        int StartOf(int part) => (int)((long)examples.Count * part / parts.Length);
    }

    private static void Renumber(Example example, int[] states, int[] edges)
    {
        foreach (ref var feature in example.Rows.Items)
        {
            feature = states[feature];
        }

        foreach (ref var feature in example.Numeric.Items)
        {
            feature.Row = states[feature.Row];
        }

        foreach (ref var feature in example.Edges.Items)
        {
            feature = edges[feature];
        }
    }

    private void NumberAll(List<Example> examples, int first, int end, CancellationToken cancel)
    {
        try
        {
            for (var i = first; i < end; i++)
            {
                cancel.ThrowIfCancellationRequested();
                Number(examples[i].Sequence!);
                examples[i] = examples[i] with
                {
                    Rows = numbered.Rows.Copy(),
                    Numeric = numbered.Numeric.Copy(),
                    Edges = keepsEdges ? numbered.Edges.Copy() : new(),
                };
            }
        }
        catch (Exception error) when (error is InputException or OperationCanceledException)
        {
            fault = ExceptionDispatchInfo.Capture(error);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Number(TokenSequence sequence)
    {
        rows.Clear();
        extractor.Extract(sequence, rows);
        numbered.Rows.Clear();
        numbered.Numeric.Clear();
        numbered.Edges.Clear();
        StateFeatures.Index.Expect(rows.Binary.Items);
        for (var t = 0; t < sequence.Length; t++)
        {
            var binary = rows.Binary[t];
            var edges = rows.Edges[t];
            var numeric = rows.Numeric[t];
            var numbers = numbered.Rows.Extend(binary.Length);
            for (var i = 0; i < binary.Length; i++)
            {
                numbers[i] = Meet(StateFeatures, binary[i], t, FeatureKind.Binary, i);
            }

            for (var i = 0; i < numeric.Length; i++)
            {
                var feature = Meet(StateFeatures, numeric[i].Key, t, FeatureKind.Numeric, i);
                numbered.Numeric.Add((feature, numeric[i].Value));
            }

            for (var i = 0; i < edges.Length; i++)
            {
                numbered.Edges.Add(Meet(EdgeFeatures, edges[i], t, FeatureKind.Edge, i));
            }

            numbered.Rows.EndRow();
            numbered.Numeric.EndRow();
            numbered.Edges.EndRow();
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        int Meet(FeatureCatalog catalog, ulong key, int position, FeatureKind kind, int index)
        {
            if (catalog.Count(key, 1, out var feature))
            {
                catalog.Name(extractor.NameOf(sequence, position, kind, index));
            }

            return feature;
        }
    }
}
