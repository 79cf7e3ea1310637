namespace MarketMicro.Surveillance;

/// <summary>A quantity that each hour of a day has, and the scale on which it is about normal.</summary>
/// <param name="Read">NaN where the hour has none.</param>
/// <param name="Sample">The observations behind the value.</param>
/// <param name="LeastScale">The deviation between days that is assumed of the steadiest market.</param>
internal sealed record Gauge(
    AnomalyKind Kind, Func<Activity, double> Read, Func<Activity, int> Sample, double LeastScale)
{
    public static readonly Gauge Volume = new(AnomalyKind.Volume, hour => hour.Volume, hour => hour.Trades, 0.15);

    public static readonly Gauge Volatility = new(
        AnomalyKind.Volatility, hour => hour.Trades > 1 ? Math.Sqrt(hour.Variance) : double.NaN, hour => hour.Trades,
        0.15);

    public static readonly Gauge Spread =
        new(AnomalyKind.Spread, hour => (double)hour.Spreads / hour.Quoted, hour => hour.Quoted, 0.08);

    public static readonly Gauge Imbalance = new(
        AnomalyKind.Imbalance, hour => (double)(hour.Buys - hour.Sells) / (hour.Buys + hour.Sells),
        hour => hour.Buys + hour.Sells, 0.05);

    /// <summary>Those that are positive, and are compared as ratios.</summary>
    public static readonly Gauge[] Levels = [Volume, Volatility, Spread];

    /// <summary>A logarithm that is not thrown far by an empty hour.</summary>
    public static double Log(double value, double usual) => Math.Log(Math.Max(value, usual / 20));

    /// <summary>Fisher's transformation for the imbalance, as if each side had one more order.</summary>
    public double Normalise(Activity hour, double usual) =>
        Kind == AnomalyKind.Imbalance ? Math.Log((hour.Buys + 1.0) / (hour.Sells + 1)) / 2 : Log(Read(hour), usual);
}
