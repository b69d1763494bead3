using System.Runtime.CompilerServices;

namespace MetaExtract.Sequences;

/// <summary>The logarithm of a long product, at the cost of few logarithms.</summary>
internal struct LogProduct()
{
    /// <summary>The product goes into its logarithm before it leaves this range.</summary>
    private const double Least = 1e-100,
        Greatest = 1e100;

    private double logarithm;
    private double product = 1;

    public readonly double Value => logarithm + Math.Log(product);

    /// <summary>Multiplies by exp(exponent) · factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(double exponent, double factor)
    {
        logarithm += exponent;
        product *= factor;
        if (product is < Least or > Greatest)
        {
            (logarithm, product) = (Value, 1);
        }
    }
}
