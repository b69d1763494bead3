using MetaExtract.Sequences;

namespace MetaExtract.Features;

internal static class FeatureValue
{
    /// <summary>Beyond this a value times its weights can overflow single precision.</summary>
    private const double Largest = 1e15;

    /// <exception cref="InputException">The value is NaN or too large.</exception>
    public static float Check(double value, string what, TokenSequence sequence, int position) =>
        Math.Abs(value) <= Largest
            ? (float)value
            : throw new InputException(
                "NotANumber",
                $"At token {position + 1}, '{what}' is not a number between -1e15 and 1e15.",
                sequence.Source
            );
}
