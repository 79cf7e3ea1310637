using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>
/// The price impact of one symbol's trades, from its whole sample: a <see cref="ModelFit"/>, held against the
/// <see cref="OrderResponse"/>. The default method fits orders, and gives way to the response where that rejects it.
/// </summary>
internal static class ImpactEstimator
{
    public const double DefaultSizeMultiple = 10;

    /// <param name="sizeMultiple">The size of the trade whose impact is wanted, over the mean size.</param>
    public static PriceImpact Measure(
        Series trades, ImpactMethod method, double sizeMultiple, JumpSettings settings, CancellationToken cancellation)
    {
        bool guessed = trades.HasGuessedSigns();
        Series orders = OrderSeries.Of(trades, useSigns: !guessed);
        var ofTrades = new Coverage(trades);
        Coverage ofOrders = orders.Count == trades.Count ? ofTrades : new Coverage(orders);
        (Series fitted, Coverage coverage) = method == ImpactMethod.Auto ? (orders, ofOrders) : (trades, ofTrades);
        var impact = new PriceImpact
        {
            Symbol = trades.Symbol,
            Source = trades.Source,
            Method = method,
            Count = trades.Count,
            OrderCount = orders.Count,
        };
        if (coverage.Obstacle is { } obstacle)
        {
            string ofFit = obstacle == ImpactStatuses.TooFewTrades ? ImpactStatuses.TooFewOrders : obstacle;
            return impact with { Status = ofTrades.Obstacle ?? ofFit };
        }

        double size = coverage.SizesVary ? ofTrades.MeanSize * sizeMultiple : coverage.MeanSize;
        var model = new ModelFit(fitted, coverage, cancellation);
        impact = model.AddTo(impact, size, settings);

        OrderResponse? response = ofOrders is { HasBothSides: true, Obstacle: null }
            ? OrderResponse.Of(orders, one => model.LogSize(one) ?? 0, cancellation)
            : null;
        if (response is not null && impact is { Method: ImpactMethod.Auto, BuyTransitorySign: { } halfSpread })
        {
            var settled = new SettledFit(response, halfSpread, model.LogSize(size));
            impact = settled.Rejects(impact) ? settled.AddTo(impact) : impact;
        }

        impact = ResponseCheck.Apply(impact, response);
        return impact with { Status = SignOrigins.Qualify(impact.Status, guessed) };
    }
}
