using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MetaExtract.Features;
using MetaExtract.Sequences;

namespace MetaExtract.Crf;

/// <summary>
/// Rows with one byte for each weight, so that a row is one cache line and not four. They serve a model whose weights
/// are all whole numbers of <see cref="Step"/>, and give exactly the scores that <see cref="FloatRows"/> would.
/// </summary>
internal sealed class ByteRows : StateRows
{
    /// <summary>The weight that a 1 stands for. As it is a power of two, no sum of weights is rounded.</summary>
    public const float Step = 1f / 32;

    public const float LargestWeight = sbyte.MaxValue * Step;

    private const int States = 64;

    /// <summary>A row is read as pairs of bytes: state j in the low byte, and state j + 32 in the high one.</summary>
    private const int Pairs = States / 2;

    /// <summary>The sum of so many bytes fits in 16 bits.</summary>
    private const int MostFeatures = 256;

    private readonly AlignedArray<short> rows;

    public ByteRows(WeightTable table, int states)
        : base(table, Pairs)
    {
        rows = new(checked((table.Keys.Length + 1) * Pairs));
        for (var feature = 0; feature < table.Keys.Length; feature++)
        {
            var row = MemoryMarshal.AsBytes(rows.Slice((feature + 1) * Pairs, Pairs));
            foreach (var weight in table.Weights[feature])
            {
                ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(weight.To, states);
                row[(2 * (weight.To % Pairs)) + (weight.To / Pairs)] = (byte)(int)(weight.Value / Step);
            }
        }
    }

    /// <summary>Whether a model can have such rows.</summary>
    public static bool Fit(WeightTable table, FeatureExtractor extractor, int states)
    {
        if (extractor is not TokenFeatures { MostPerToken: <= MostFeatures } || Kernels<float>.Stride(states) != States)
        {
            return false;
        }

        foreach (var weight in table.Weights.Items)
        {
            if (weight.Value != (sbyte)(int)(weight.Value / Step) * Step)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The model with each state weight replaced by the nearest that a byte can hold.</summary>
    public static CrfModel Rounded(CrfModel model)
    {
        var (table, rounded) = (model.StateWeights, new WeightTable.Builder());
        for (var feature = 0; feature < table.Keys.Length; feature++)
        {
            foreach (var weight in table.Weights[feature])
            {
                var value = MathF.Round(weight.Value / Step) * Step;
                rounded.Add(weight with { Value = Math.Clamp(value, -LargestWeight, LargestWeight) });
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
                var offset = offsets[i];
                Prefetch.Item(ref Unsafe.Add(ref table, offsets[i + Prefetch.Distance]));
                var front = Vector256.LoadUnsafe(ref table, (nuint)offset);
                var back = Vector256.LoadUnsafe(ref table, (nuint)offset + (Pairs / 2));
                first += (front << 8) >> 8;
                second += (back << 8) >> 8;
                third += front >> 8;
                fourth += back >> 8;
            }

            var scores = MemoryMarshal.Cast<float, Vector256<float>>(lattice.Scores(t));
            AddSteps(first, ref scores[0], ref scores[1]);
            AddSteps(second, ref scores[2], ref scores[3]);
            AddSteps(third, ref scores[4], ref scores[5]);
            AddSteps(fourth, ref scores[6], ref scores[7]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddSteps(Vector256<short> steps, ref Vector256<float> lower, ref Vector256<float> upper)
    {
        lower += Vector256.ConvertToSingle(Vector256.WidenLower(steps)) * Step;
        upper += Vector256.ConvertToSingle(Vector256.WidenUpper(steps)) * Step;
    }
}
