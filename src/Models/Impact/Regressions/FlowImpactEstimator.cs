using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>Runs one of the regressions on all of a symbol's signed trades. Amihud's ratio needs none.</summary>
internal sealed record FlowImpactEstimator(FlowImpactMethod Method = FlowImpactMethod.Hasbrouck)
{
    /// <summary>Value is counted in millions of its currency.</summary>
    public const double Million = 1e6;

    /// <summary>Whether each trade counts as an order, and Hasbrouck's regressions are the paper's.</summary>
    public bool AsPrinted { get; init; }

    /// <summary>For Hasbrouck. Null leaves them to the number of orders.</summary>
    public int? Lags { get; init; }

    /// <summary>For Kyle.</summary>
    public TimeSpan Interval { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>The status of an impact, which ought to be clearly positive.</summary>
    public static string Judge(Estimate impact) =>
        !impact.Differs(0, errors: 2) ? ImpactStatuses.NearZero
        : impact.Value < 0 ? ImpactStatuses.AgainstSigns
        : Statuses.Ok;

    /// <param name="trades">On a tape whose hours are found.</param>
    public FlowImpact Measure(Series trades)
    {
        FlowImpact impact = Method switch
        {
            FlowImpactMethod.Hasbrouck => HasbrouckVar.Measure(new OrderFlow(trades, AsPrinted), Lags, AsPrinted),
            FlowImpactMethod.Mrr => SpreadComponents.Mrr(new OrderFlow(trades, AsPrinted)),
            FlowImpactMethod.GlostenHarris => SpreadComponents.GlostenHarris(new OrderFlow(trades, AsPrinted)),
            _ => KyleRegression.Measure(trades, Interval),
        };
        return impact with
        {
            Source = trades.Source,
            Symbol = trades.Symbol,
            Count = trades.Count,
            Status = SignOrigins.Qualify(impact.Status, trades.HasGuessedSigns()),
        };
    }
}
