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

    protected override Column Wrap(double[] values) => new NumberColumn(values);
}
