using System.Numerics;
using System.Runtime.CompilerServices;
using MarketMicro.Numerics;

namespace MarketMicro.Tapes;

/// <summary>Real numbers. NaN marks a missing value, which scripts see as null.</summary>
internal sealed class NumberColumn(double[] values) : ArrayColumn<double>(values, double.NaN)
{
    /// <summary>The values without binary noise, so that equal decimals compare equal.</summary>
    public double[] Snapped => field ??= Decimals.Snap(Values);

    public override object? this[int row] => double.IsNaN(Values[row]) ? null : Values[row];

    /// <summary>The values of a column that is yet to be filled.</summary>
    public static double[] Blank(int count) => [.. Enumerable.Repeat(double.NaN, count)];

    /// <summary>The least of the values that are not missing, or infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Lowest()
    {
        double lowest = double.PositiveInfinity;
        for (int row = Next(0, lowest); row < Values.Length; row = Next(row + 1, lowest))
        {
            lowest = double.IsNaN(Values[row]) ? lowest : Values[row];
        }

        return lowest;
    }

    protected override Column Wrap(double[] values) => new NumberColumn(values);

    protected override int NextMissing(int row) =>
        Next(row, double.NegativeInfinity) is var next && next < Values.Length ? next : -1;

    /// <summary>The first row from this one on whose value is missing or below a limit, or else the count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Next(int row, double limit)
    {
        double[] values = Values;
        while (row <= values.Length - Vector<double>.Count
            && Vector.GreaterThanOrEqualAll(new Vector<double>(values, row), new Vector<double>(limit)))
        {
            row += Vector<double>.Count;
        }

        while (row < values.Length && values[row] >= limit)
        {
            row++;
        }

        return row;
    }
}
