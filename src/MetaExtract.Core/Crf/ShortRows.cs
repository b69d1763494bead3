using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// Rows with 16 bits for each weight, so that a row is two cache lines and not four. They serve a model whose weights
/// are all small whole numbers of <see cref="Step"/>, and give exactly the scores that <see cref="FloatRows"/> would.
/// </summary>
internal sealed class ShortRows : StateRows
{
    /// <summary>The weight that a 1 stands for. As it is a power of two, no sum of weights is rounded.</summary>
    public const float Step = 1f / 256;

    private const int States = 64;

    private readonly AlignedArray<short> rows;

    public ShortRows(WeightTable table, int states)
        : base(table, States)
    {
        rows = new(checked((table.Keys.Length + 1) * States));
        for (var feature = 0; feature < table.Keys.Length; feature++)
        {
            var row = rows.Slice((feature + 1) * States, states);
            foreach (var weight in table.Weights[feature])
            {
                row[weight.To] = (short)(int)(weight.Value / Step);
            }
        }
    }

    /// <summary>Whether a model can have such rows.</summary>
    public static bool Fit(WeightTable table, FeatureExtractor extractor, int states)
    {
        if (extractor is not TokenFeatures features || Kernels<float>.Stride(states) != States)
        {
            return false;
        }

        var largest = LargestWeight(features);
        foreach (var weight in table.Weights.Items)
        {
            if (Math.Abs(weight.Value) > largest || weight.Value != (int)(weight.Value / Step) * Step)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The model with each state weight replaced by the nearest that such rows can hold.</summary>
    public static CrfModel Rounded(CrfModel model)
    {
        var largest = LargestWeight((TokenFeatures)model.Extractor);
        var (table, rounded) = (model.StateWeights, new WeightTable.Builder());
        for (var feature = 0; feature < table.Keys.Length; feature++)
        {
            foreach (var weight in table.Weights[feature])
            {
                var value = MathF.Round(weight.Value / Step) * Step;
                rounded.Add(weight with { Value = Math.Clamp(value, -largest, largest) });
            }

            rounded.EndFeature(table.Keys[feature], table.Names[feature]);
        }

        return new(
            model.Algorithm,
            model.Extractor,
            model.States,
            model.Transitions,
            rounded.Build(),
            model.EdgeWeights
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void AddScores(FeatureRows found, int[] offsets, Lattice<float> lattice)
    {
        ref var table = ref MemoryMarshal.GetReference(rows.Span);
        var starts = found.Binary.Starts;
        for (var t = 0; t < lattice.Length; t++)
        {
            // The sums for the states from 0, 16, 32 and 48 on.
            Vector256<short> first = default,
                second = default,
                third = default,
                fourth = default;
            var (start, end) = (starts[t], starts[t + 1]);
            for (var i = start; i < end; i++)
            {
                ref var coming = ref Unsafe.Add(ref table, offsets[i + Prefetch.Distance]);
                Prefetch.Item(ref coming);
                Prefetch.Item(ref Unsafe.Add(ref coming, States / 2));

                ref var row = ref Unsafe.Add(ref table, offsets[i]);
                first += Vector256.LoadUnsafe(ref row);
                second += Vector256.LoadUnsafe(ref row, 16);
                third += Vector256.LoadUnsafe(ref row, 32);
                fourth += Vector256.LoadUnsafe(ref row, 48);
            }

            var scores = MemoryMarshal.Cast<float, Vector256<float>>(lattice.Scores(t));
            AddSteps(first, ref scores[0], ref scores[1]);
            AddSteps(second, ref scores[2], ref scores[3]);
            AddSteps(third, ref scores[4], ref scores[5]);
            AddSteps(fourth, ref scores[6], ref scores[7]);
        }
    }

    /// <summary>With no larger weight, the sum for a token fits in 16 bits too.</summary>
    private static float LargestWeight(TokenFeatures features) =>
        short.MaxValue / Math.Max(1, features.MostPerToken) * Step;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddSteps(Vector256<short> steps, ref Vector256<float> lower, ref Vector256<float> upper)
    {
        lower += Vector256.ConvertToSingle(Vector256.WidenLower(steps)) * Step;
        upper += Vector256.ConvertToSingle(Vector256.WidenUpper(steps)) * Step;
    }
}
