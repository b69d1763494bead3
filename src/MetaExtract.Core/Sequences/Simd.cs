using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MetaExtract.Sequences;

/// <summary>One width of vector, so that each kernel is written once for all widths.</summary>
internal interface ISimd<TVector, T>
    where TVector : struct
{
    static abstract int Count { get; }

    static abstract TVector Repeat(T value);

    static abstract TVector Load(ref T source, nint offset);

    static abstract void Store(TVector value, ref T target, nint offset);

    static abstract TVector Add(TVector left, TVector right);

    static abstract TVector Multiply(TVector left, TVector right);

    static abstract TVector MultiplyAdd(TVector left, TVector right, TVector addend);

    static abstract TVector Max(TVector left, TVector right);

    static abstract T First(TVector value);

    static abstract T Sum(TVector value);

    static abstract T Largest(TVector value);

    /// <summary>A bit for each lane that is at least the other's.</summary>
    static abstract ulong AtLeast(TVector left, TVector right);

    /// <summary>For doubles.</summary>
    static abstract TVector Exp(TVector value);

    /// <summary>For floats: the lowest bits of each lane, moved into the exponent.</summary>
    static abstract TVector ShiftToExponent(TVector value);

    /// <summary>For floats: the integer that has the bits of each lane.</summary>
    static abstract TVector BitsAsNumber(TVector value);
}

internal readonly struct Simd512<T> : ISimd<Vector512<T>, T>
{
    public static int Count => Vector512<T>.Count;

    public static Vector512<T> Repeat(T value) => Vector512.Create(value);

    public static Vector512<T> Load(ref T source, nint offset) => Vector512.LoadUnsafe(ref source, (nuint)offset);

    public static void Store(Vector512<T> value, ref T target, nint offset) =>
        value.StoreUnsafe(ref target, (nuint)offset);

    public static Vector512<T> Add(Vector512<T> left, Vector512<T> right) => left + right;

    public static Vector512<T> Multiply(Vector512<T> left, Vector512<T> right) => left * right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<T> MultiplyAdd(Vector512<T> left, Vector512<T> right, Vector512<T> addend) =>
        typeof(T) == typeof(float)
            ? Vector512.MultiplyAddEstimate(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
            : (left * right) + addend;

    public static Vector512<T> Max(Vector512<T> left, Vector512<T> right) => Vector512.MaxNative(left, right);

    public static T First(Vector512<T> value) => value.ToScalar();

    public static T Sum(Vector512<T> value) => Vector512.Sum(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Largest(Vector512<T> value) =>
        Simd256<T>.Largest(Vector256.MaxNative(value.GetLower(), value.GetUpper()));

    public static ulong AtLeast(Vector512<T> left, Vector512<T> right) =>
        Vector512.GreaterThanOrEqual(left, right).ExtractMostSignificantBits();

    public static Vector512<T> Exp(Vector512<T> value) => Vector512.Exp(value.AsDouble()).As<double, T>();

    public static Vector512<T> ShiftToExponent(Vector512<T> value) => (value.AsInt32() << 23).As<int, T>();

    public static Vector512<T> BitsAsNumber(Vector512<T> value) =>
        Vector512.ConvertToSingle(value.AsInt32()).As<float, T>();
}

internal readonly struct Simd256<T> : ISimd<Vector256<T>, T>
{
    public static int Count => Vector256<T>.Count;

    public static Vector256<T> Repeat(T value) => Vector256.Create(value);

    public static Vector256<T> Load(ref T source, nint offset) => Vector256.LoadUnsafe(ref source, (nuint)offset);

    public static void Store(Vector256<T> value, ref T target, nint offset) =>
        value.StoreUnsafe(ref target, (nuint)offset);

    public static Vector256<T> Add(Vector256<T> left, Vector256<T> right) => left + right;

    public static Vector256<T> Multiply(Vector256<T> left, Vector256<T> right) => left * right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<T> MultiplyAdd(Vector256<T> left, Vector256<T> right, Vector256<T> addend) =>
        typeof(T) == typeof(float)
            ? Vector256.MultiplyAddEstimate(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
            : (left * right) + addend;

    public static Vector256<T> Max(Vector256<T> left, Vector256<T> right) => Vector256.MaxNative(left, right);

    public static T First(Vector256<T> value) => value.ToScalar();

    public static T Sum(Vector256<T> value) => Vector256.Sum(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Largest(Vector256<T> value) =>
        Simd128<T>.Largest(Vector128.MaxNative(value.GetLower(), value.GetUpper()));

    public static ulong AtLeast(Vector256<T> left, Vector256<T> right) =>
        Vector256.GreaterThanOrEqual(left, right).ExtractMostSignificantBits();

    public static Vector256<T> Exp(Vector256<T> value) => Vector256.Exp(value.AsDouble()).As<double, T>();

    public static Vector256<T> ShiftToExponent(Vector256<T> value) => (value.AsInt32() << 23).As<int, T>();

    public static Vector256<T> BitsAsNumber(Vector256<T> value) =>
        Vector256.ConvertToSingle(value.AsInt32()).As<float, T>();
}

internal readonly struct Simd128<T> : ISimd<Vector128<T>, T>
{
    public static int Count => Vector128<T>.Count;

    public static Vector128<T> Repeat(T value) => Vector128.Create(value);

    public static Vector128<T> Load(ref T source, nint offset) => Vector128.LoadUnsafe(ref source, (nuint)offset);

    public static void Store(Vector128<T> value, ref T target, nint offset) =>
        value.StoreUnsafe(ref target, (nuint)offset);

    public static Vector128<T> Add(Vector128<T> left, Vector128<T> right) => left + right;

    public static Vector128<T> Multiply(Vector128<T> left, Vector128<T> right) => left * right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<T> MultiplyAdd(Vector128<T> left, Vector128<T> right, Vector128<T> addend) =>
        typeof(T) == typeof(float)
            ? Vector128.MultiplyAddEstimate(left.AsSingle(), right.AsSingle(), addend.AsSingle()).As<float, T>()
            : (left * right) + addend;

    public static Vector128<T> Max(Vector128<T> left, Vector128<T> right) => Vector128.MaxNative(left, right);

    public static T First(Vector128<T> value) => value.ToScalar();

    public static T Sum(Vector128<T> value) => Vector128.Sum(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Largest(Vector128<T> value)
    {
        var bits = value.AsInt32();
        value = Max(value, Vector128.Shuffle(bits, Vector128.Create(2, 3, 0, 1)).As<int, T>());
        bits = value.AsInt32();
        return (
            Count == 2 ? value : Max(value, Vector128.Shuffle(bits, Vector128.Create(1, 0, 3, 2)).As<int, T>())
        ).ToScalar();
    }

    public static ulong AtLeast(Vector128<T> left, Vector128<T> right) =>
        Vector128.GreaterThanOrEqual(left, right).ExtractMostSignificantBits();

    public static Vector128<T> Exp(Vector128<T> value) => Vector128.Exp(value.AsDouble()).As<double, T>();

    public static Vector128<T> ShiftToExponent(Vector128<T> value) => (value.AsInt32() << 23).As<int, T>();

    public static Vector128<T> BitsAsNumber(Vector128<T> value) =>
        Vector128.ConvertToSingle(value.AsInt32()).As<float, T>();
}
