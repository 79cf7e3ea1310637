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
        foreach (double value in Values)
        {
            lowest = value < lowest ? value : lowest;
        }

        return lowest;
    }

    protected override Column Wrap(double[] values) => new NumberColumn(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override int NextMissing(int row)
    {
        double[] values = Values;
        while (row < values.Length && !double.IsNaN(values[row]))
        {
            row++;
        }

        return row < values.Length ? row : -1;
    }
}
