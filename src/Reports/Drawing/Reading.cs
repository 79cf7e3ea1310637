using MarketMicro.Numerics;

namespace MarketMicro.Reports;

/// <summary>An estimate with its 95% interval. What is not known is NaN.</summary>
internal readonly record struct Reading(double Value, double Lower, double Upper)
{
    /// <summary>So many standard errors to each side make the interval.</summary>
    private const double Reach = 1.96;

    public bool IsKnown => double.IsFinite(Value);

    public bool HasInterval => IsKnown && double.IsFinite(Lower) && double.IsFinite(Upper);

    /// <param name="error">The standard error.</param>
    public static Reading Of(double? value, double? error = null) =>
        Between(value, value - (Reach * error), value + (Reach * error));

    public static Reading Between(double? value, double? lower, double? upper) =>
        new(value ?? double.NaN, lower ?? double.NaN, upper ?? double.NaN);

    /// <summary>For a share, whose interval cannot pass 0 or 1.</summary>
    public Reading AsShare() => new(Value, Math.Max(Lower, 0), Math.Min(Upper, 1));

    public Reading InPercent() => Times(100);

    public Reading InBps() => Times(Units.BasisPoints);

    /// <param name="unit">Empty for a plain number.</param>
    public static string Text(double value, string unit) =>
        Words.Number(value, 3) + (unit is "" or "%" ? unit : $" {unit}");

    public string Text(string unit) => Text(Value, unit)
        + (HasInterval ? $" (95% interval {Words.Number(Lower, 3)} to {Words.Number(Upper, 3)})" : "");

    private Reading Times(double factor) => new(factor * Value, factor * Lower, factor * Upper);
}
