using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace MetaExtract.Sequences;

/// <summary>eˣ for each lane of a vector.</summary>
internal static class Exponential<TSimd, TVector, T>
    where TSimd : struct, ISimd<TVector, T>
    where TVector : struct
{
    [MethodImpl(AggressiveInlining)]
    public static TVector Of(TVector x) => typeof(T) == typeof(float) ? OfFloats(x) : TSimd.Exp(x);

    /// <summary>
    /// For x ≤ 88: eˣ = 2ⁿ·eʳ with n = round(x / ln 2), and eʳ by its Taylor series. Below e⁻⁸⁷ it gives 0.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static TVector OfFloats(TVector x)
    {
        // Adding 1.5·2²³ rounds to a whole number; with the exponent's bias of 127 added, its lowest bits are those of
        // 2ⁿ.
        const float Rounder = 12582912f + 127;
        x = TSimd.Max(x, Constant(-88f));
        var biased = TSimd.MultiplyAdd(x, Constant(1.44269504f), Constant(Rounder));
        var r = TSimd.MultiplyAdd(TSimd.Add(biased, Constant(-Rounder)), Constant(-0.693147181f), x);
        var series = TSimd.MultiplyAdd(Constant(1f / 720), r, Constant(1f / 120));
        series = TSimd.MultiplyAdd(series, r, Constant(1f / 24));
        series = TSimd.MultiplyAdd(series, r, Constant(1f / 6));
        series = TSimd.MultiplyAdd(series, r, Constant(0.5f));
        series = TSimd.MultiplyAdd(series, r, Constant(1f));
        series = TSimd.MultiplyAdd(series, r, Constant(1f));
        return TSimd.Multiply(series, TSimd.ShiftToExponent(biased));
    }

    [MethodImpl(AggressiveInlining)]
    private static TVector Constant(float value) => TSimd.Repeat(Unsafe.BitCast<float, T>(value));
}
