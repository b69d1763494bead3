using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace MetaExtract.Sequences;

/// <summary>How many vectors a block has. As a type it is a constant to the compiler, which drops the others.</summary>
internal interface IBlockSize
{
    static abstract int Vectors { get; }
}

/// <summary>Work on a row that can be done one block at a time.</summary>
internal interface IBlockWork
{
    void Do<TSize>(nint column)
        where TSize : struct, IBlockSize;
}

internal static class Blocks
{
    /// <summary>Does the work on each block of a row: four vectors at a time, and then those that are left.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Each<TWork>(TWork work, nint length, int lanes)
        where TWork : IBlockWork, allows ref struct
    {
        nint column = 0;
        for (; length - column >= 4 * lanes; column += 4 * lanes)
        {
            work.Do<FourVectors>(column);
        }

        if (length - column == 3 * lanes)
        {
            work.Do<ThreeVectors>(column);
        }
        else if (length - column == 2 * lanes)
        {
            work.Do<TwoVectors>(column);
        }
        else if (length > column)
        {
            work.Do<OneVector>(column);
        }
    }
}

internal readonly struct OneVector : IBlockSize
{
    public static int Vectors => 1;
}

internal readonly struct TwoVectors : IBlockSize
{
    public static int Vectors => 2;
}

internal readonly struct ThreeVectors : IBlockSize
{
    public static int Vectors => 3;
}

internal readonly struct FourVectors : IBlockSize
{
    public static int Vectors => 4;
}

/// <summary>Up to four neighbouring vectors of a row. They stay in registers, and no sum waits for another.</summary>
internal struct Block<TSize, TSimd, TVector, T>
    where TSize : struct, IBlockSize
    where TSimd : struct, ISimd<TVector, T>
    where TVector : struct
{
    private TVector a;
    private TVector b;
    private TVector c;
    private TVector d;

    /// <summary>this += row.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(ref T row)
    {
        a = TSimd.Add(a, At(ref row, 0));
        if (TSize.Vectors > 1)
        {
            b = TSimd.Add(b, At(ref row, 1));
        }

        if (TSize.Vectors > 2)
        {
            c = TSimd.Add(c, At(ref row, 2));
        }

        if (TSize.Vectors > 3)
        {
            d = TSimd.Add(d, At(ref row, 3));
        }
    }

    /// <summary>this += weight · row.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddScaled(T weight, ref T row)
    {
        var factor = TSimd.Repeat(weight);
        a = TSimd.MultiplyAdd(factor, At(ref row, 0), a);
        if (TSize.Vectors > 1)
        {
            b = TSimd.MultiplyAdd(factor, At(ref row, 1), b);
        }

        if (TSize.Vectors > 2)
        {
            c = TSimd.MultiplyAdd(factor, At(ref row, 2), c);
        }

        if (TSize.Vectors > 3)
        {
            d = TSimd.MultiplyAdd(factor, At(ref row, 3), d);
        }
    }

    /// <summary>row += this.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void AddTo(ref T row)
    {
        var sum = this;
        sum.Add(ref row);
        sum.Store(ref row);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Store(ref T row)
    {
        TSimd.Store(a, ref row, 0);
        if (TSize.Vectors > 1)
        {
            TSimd.Store(b, ref row, TSimd.Count);
        }

        if (TSize.Vectors > 2)
        {
            TSimd.Store(c, ref row, 2 * TSimd.Count);
        }

        if (TSize.Vectors > 3)
        {
            TSimd.Store(d, ref row, 3 * TSimd.Count);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static TVector At(ref T row, int vector) => TSimd.Load(ref row, vector * TSimd.Count);
}
