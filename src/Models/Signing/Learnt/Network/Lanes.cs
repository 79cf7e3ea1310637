using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace MarketMicro.Signing;

/// <summary>The few operations that <see cref="Products"/> needs, so that it is written once for any width.</summary>
internal interface ILanes<T>
{
    static abstract int Count { get; }

    static abstract T Load(ref float source);

    static abstract void Store(T values, ref float target);

    static abstract T Repeat(float value);

    static abstract T Max(T one, T other);

    static abstract T MultiplyAdd(T one, T other, T sum);
}

/// <summary>AVX-512, which <see cref="Vector{T}"/> leaves unused by default, and which is twice as fast.</summary>
internal readonly struct WideLanes : ILanes<Vector512<float>>
{
    public static int Count => Vector512<float>.Count;

    public static Vector512<float> Load(ref float source) => Vector512.LoadUnsafe(ref source);

    public static void Store(Vector512<float> values, ref float target) => values.StoreUnsafe(ref target);

    public static Vector512<float> Repeat(float value) => Vector512.Create(value);

    public static Vector512<float> Max(Vector512<float> one, Vector512<float> other) => Avx512F.Max(one, other);

    public static Vector512<float> MultiplyAdd(Vector512<float> one, Vector512<float> other, Vector512<float> sum) =>
        Avx512F.FusedMultiplyAdd(one, other, sum);
}

/// <summary>The machine's own vectors.</summary>
internal readonly struct UsualLanes : ILanes<Vector<float>>
{
    public static int Count => Vector<float>.Count;

    public static Vector<float> Load(ref float source) => Vector.LoadUnsafe(ref source);

    public static void Store(Vector<float> values, ref float target) => values.StoreUnsafe(ref target);

    public static Vector<float> Repeat(float value) => new(value);

    public static Vector<float> Max(Vector<float> one, Vector<float> other) =>
        Vector.ConditionalSelect(Vector.GreaterThan(one, other), one, other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> MultiplyAdd(Vector<float> one, Vector<float> other, Vector<float> sum) =>
        Fma.IsSupported && Vector<float>.Count == Vector256<float>.Count
            ? Fma.MultiplyAdd(one.AsVector256(), other.AsVector256(), sum.AsVector256()).AsVector()
        : AdvSimd.IsSupported && Vector<float>.Count == Vector128<float>.Count
            ? AdvSimd.FusedMultiplyAdd(sum.AsVector128(), one.AsVector128(), other.AsVector128()).AsVector()
        : (one * other) + sum;
}
