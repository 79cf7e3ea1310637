namespace MarketMicro.Execution;

/// <summary>The market's price at a moment: a quote, or an estimate from trades. NaN where there is none.</summary>
internal readonly record struct Touch(double Midpoint, double HalfSpread, bool IsQuoted)
{
    public static Touch None { get; } = new(double.NaN, double.NaN, false);

    public bool Exists => !double.IsNaN(Midpoint);
}
