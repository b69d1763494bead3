using System.Runtime.CompilerServices;
using System.Text;

namespace MetaExtract.Features;

/// <summary>
/// The hash of a piece of a feature's name: Σ byteᵢ · Bⁿ⁻ⁱ over its n UTF-8 bytes, with Bⁿ beside it. Hashes of
/// pieces join into the hash of the whole, so a template makes keys without making names. Model files hold these
/// keys.
/// </summary>
internal readonly record struct Fragment(ulong Hash, ulong Power)
{
    private const ulong Base = 0x9E3779B97F4A7C15;

    public static Fragment Empty => new(0, 1);

    public ulong Key => Text.Folding.Combine(Power, Hash);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fragment operator +(Fragment left, Fragment right) =>
        new((left.Hash * right.Power) + right.Hash, left.Power * right.Power);

    public static Fragment Of(ReadOnlySpan<byte> bytes)
    {
        var fragment = Empty;
        foreach (var value in bytes)
        {
            fragment += new Fragment(value, Base);
        }

        return fragment;
    }

    public static Fragment Of(string text)
    {
        var fragment = Empty;
        foreach (var character in text)
        {
            if (!char.IsAscii(character))
            {
                return Of(Encoding.UTF8.GetBytes(text));
            }

            fragment += new Fragment(character, Base);
        }

        return fragment;
    }
}
