using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MarketMicro.Signing;

/// <summary>
/// Products of small matrices, in which the network spends most of its time. Each element is summed in one order, so a
/// row's result depends neither on the other rows nor on the width of the vectors.
/// </summary>
internal static class Products
{
    /// <summary>The rows of a result must be a multiple of this.</summary>
    public const int RowStep = 4;

    /// <summary>The columns of a result must be a multiple of this.</summary>
    public const int ColumnStep = 32;

    /// <summary><c>result = max(floor, start + left right)</c>. The start may be the result itself.</summary>
    public static void Multiply(
        Matrix left, Matrix right, Matrix start, Matrix result, float floor = float.NegativeInfinity) =>
        Run(left.Span, (left.Stride, 1), right, start, result, floor);

    /// <summary><c>result += transpose(left) right</c>.</summary>
    public static void AddTransposed(Matrix left, Matrix right, Matrix result) =>
        Run(left.Span, (1, left.Stride), right, result, result, float.NegativeInfinity);

    /// <summary>One row, as the start of every row of a product.</summary>
    public static Matrix Repeated(this Matrix row, int rows) => row with { Rows = rows, Stride = 0 };

    private static void Run(
        Span<float> left, (int Row, int Term) steps, Matrix right, Matrix start, Matrix result, float floor)
    {
        // The kernel checks no bounds.
        if (result.Rows % RowStep != 0 || result.Columns % ColumnStep != 0 || right.Columns != result.Columns
            || (start.Rows, start.Columns) != (result.Rows, result.Columns)
            || ((result.Rows - 1) * steps.Row) + ((right.Rows - 1) * steps.Term) >= left.Length)
        {
            throw new ArgumentException("The matrices do not fit each other.");
        }

        if (Avx512F.IsSupported)
        {
            Kernel<WideLanes, Vector512<float>>(left, steps, right, start, result, floor);
        }
        else
        {
            Kernel<UsualLanes, Vector<float>>(left, steps, right, start, result, floor);
        }
    }

    /// <summary>Works on four rows by two vectors at a time, which keeps eight sums in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Kernel<TLanes, T>(
        Span<float> left, (int Row, int Term) steps, Matrix right, Matrix start, Matrix result, float floor)
        where TLanes : ILanes<T>
    {
        nint lanes = TLanes.Count;
        nint leftRow = steps.Row;
        nint leftTerm = steps.Term;
        nint rightRow = right.Stride;
        nint startRow = start.Stride;
        nint resultRow = result.Stride;
        nint termsEnd = right.Rows * leftTerm;
        ref float leftFirst = ref MemoryMarshal.GetReference(left);
        ref float rightFirst = ref MemoryMarshal.GetReference(right.Span);
        ref float startFirst = ref MemoryMarshal.GetReference(start.Span);
        ref float resultFirst = ref MemoryMarshal.GetReference(result.Span);
        T lowest = TLanes.Repeat(floor);
        for (nint row = 0; row < result.Rows; row += RowStep)
        {
            for (nint column = 0; column < result.Columns; column += 2 * lanes)
            {
                ref float from = ref Unsafe.Add(ref startFirst, (row * startRow) + column);
                T a0 = TLanes.Load(ref from);
                T a1 = TLanes.Load(ref Unsafe.Add(ref from, lanes));
                T b0 = TLanes.Load(ref Unsafe.Add(ref from, startRow));
                T b1 = TLanes.Load(ref Unsafe.Add(ref from, startRow + lanes));
                T c0 = TLanes.Load(ref Unsafe.Add(ref from, 2 * startRow));
                T c1 = TLanes.Load(ref Unsafe.Add(ref from, (2 * startRow) + lanes));
                T d0 = TLanes.Load(ref Unsafe.Add(ref from, 3 * startRow));
                T d1 = TLanes.Load(ref Unsafe.Add(ref from, (3 * startRow) + lanes));
                ref float a = ref Unsafe.Add(ref leftFirst, row * leftRow);
                ref float b = ref Unsafe.Add(ref a, leftRow);
                ref float c = ref Unsafe.Add(ref b, leftRow);
                ref float d = ref Unsafe.Add(ref c, leftRow);
                for (nint term = 0, weight = column; term < termsEnd; term += leftTerm, weight += rightRow)
                {
                    T first = TLanes.Load(ref Unsafe.Add(ref rightFirst, weight));
                    T second = TLanes.Load(ref Unsafe.Add(ref rightFirst, weight + lanes));
                    T factor = TLanes.Repeat(Unsafe.Add(ref a, term));
                    a0 = TLanes.MultiplyAdd(factor, first, a0);
                    a1 = TLanes.MultiplyAdd(factor, second, a1);
                    factor = TLanes.Repeat(Unsafe.Add(ref b, term));
                    b0 = TLanes.MultiplyAdd(factor, first, b0);
                    b1 = TLanes.MultiplyAdd(factor, second, b1);
                    factor = TLanes.Repeat(Unsafe.Add(ref c, term));
                    c0 = TLanes.MultiplyAdd(factor, first, c0);
                    c1 = TLanes.MultiplyAdd(factor, second, c1);
                    factor = TLanes.Repeat(Unsafe.Add(ref d, term));
                    d0 = TLanes.MultiplyAdd(factor, first, d0);
                    d1 = TLanes.MultiplyAdd(factor, second, d1);
                }

                ref float to = ref Unsafe.Add(ref resultFirst, (row * resultRow) + column);
                TLanes.Store(TLanes.Max(a0, lowest), ref to);
                TLanes.Store(TLanes.Max(a1, lowest), ref Unsafe.Add(ref to, lanes));
                TLanes.Store(TLanes.Max(b0, lowest), ref Unsafe.Add(ref to, resultRow));
                TLanes.Store(TLanes.Max(b1, lowest), ref Unsafe.Add(ref to, resultRow + lanes));
                TLanes.Store(TLanes.Max(c0, lowest), ref Unsafe.Add(ref to, 2 * resultRow));
                TLanes.Store(TLanes.Max(c1, lowest), ref Unsafe.Add(ref to, (2 * resultRow) + lanes));
                TLanes.Store(TLanes.Max(d0, lowest), ref Unsafe.Add(ref to, 3 * resultRow));
                TLanes.Store(TLanes.Max(d1, lowest), ref Unsafe.Add(ref to, (3 * resultRow) + lanes));
            }
        }
    }
}
