using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>
/// The impact as the <see cref="OrderResponse"/> shows it once the price has settled. The paper's model has the value
/// move at once, which fails where quotes move only after a queue is used up.
/// </summary>
/// <param name="halfSpread">In basis points.</param>
/// <param name="logSize">Of the order whose impact is given. Null where size has no known effect.</param>
internal sealed class SettledFit(OrderResponse response, double halfSpread, double? logSize)
{
    /// <summary>In standard errors. So much evidence overrules the model, or parts buys from sells.</summary>
    private const double Clear = 3;

    /// <summary>
    /// The share by which even a true model can miss the response. Its expected sign treats signed volume as normal, so
    /// a little of each surprise is foreseeable.
    /// </summary>
    private const double Leeway = 0.15;

    /// <summary>Here the response is still precise, so a model that is wrong shows soonest.</summary>
    private const int EarlyHorizon = 3;

    private readonly int _horizon = response.SettlingHorizon;
    private readonly RobustRegression.Solution _lasting = response.Lasting(response.SettlingHorizon, halfSpread);
    private readonly RobustRegression.Contrast _large = response.Effect(1, logSize ?? 0);

    /// <summary>Whether the model's permanent impact, of an average or a large order, is clearly off.</summary>
    public bool Rejects(PriceImpact model)
    {
        if (model.BuyPermanentBps is not > 0 || model.SellPermanentBps is not < 0)
        {
            return true;
        }

        double large = (model.BuyPermanentBps.Value - model.SellPermanentBps.Value) / 2;
        double slope = (model.BuyPermanentSize + model.SellPermanentSize) / 2 ?? 0;
        double average = large + (slope * (response.MeanLogSize - (logSize ?? 0)));
        int early = Math.Min(EarlyHorizon, _horizon);
        return Misses(average, response.Average(response.Lasting(early, halfSpread), early))
            || Misses(average, response.Average(_lasting, _horizon))
            || Misses(large, _large.Of(_lasting, _horizon));
    }

    /// <summary>
    /// Replaces the model's impacts and their coefficients. The sides share the effect of the sign, since a difference
    /// cannot be told from a trend, and that of size unless they clearly differ.
    /// </summary>
    public PriceImpact AddTo(PriceImpact impact)
    {
        RobustRegression.Solution passing = response.Passing(_horizon, halfSpread);
        RobustRegression.Contrast sign = response.Effect(1, 0);
        Estimate permanentSign = sign.Of(_lasting, _horizon);
        Estimate transitorySign = sign.Of(passing, _horizon);
        int apart = logSize is not null && response.Effect(0, 0, 1).Of(_lasting, _horizon).Differs(0, Clear) ? 1 : 0;
        Side buy = Measure(apart, passing);
        Side sell = apart == 0 ? buy : Measure(-apart, passing);
        return impact with
        {
            SettlingOrders = _horizon,
            BuyPermanentBps = buy.Permanent.Value,
            SellPermanentBps = -sell.Permanent.Value,
            BuyPermanentStandardError = buy.Permanent.Error,
            SellPermanentStandardError = sell.Permanent.Error,
            BuyTransitoryBps = buy.Transitory,
            SellTransitoryBps = -sell.Transitory,
            BuyPermanentSign = permanentSign.Value,
            SellPermanentSign = permanentSign.Value,
            BuyPermanentSignStandardError = permanentSign.Error,
            SellPermanentSignStandardError = permanentSign.Error,
            BuyTransitorySign = transitorySign.Value,
            SellTransitorySign = transitorySign.Value,
            BuyTransitorySignStandardError = transitorySign.Error,
            SellTransitorySignStandardError = transitorySign.Error,
            BuyPermanentSize = buy.PermanentSize?.Value,
            SellPermanentSize = sell.PermanentSize?.Value,
            BuyPermanentSizeStandardError = buy.PermanentSize?.Error,
            SellPermanentSizeStandardError = sell.PermanentSize?.Error,
            BuyTransitorySize = buy.TransitorySize?.Value,
            SellTransitorySize = sell.TransitorySize?.Value,
            BuyTransitorySizeStandardError = buy.TransitorySize?.Error,
            SellTransitorySizeStandardError = sell.TransitorySize?.Error,
        };
    }

    private static bool Misses(double model, Estimate seen) =>
        Math.Abs(seen.Value - model) > (Leeway * Math.Abs(model)) + (Clear * seen.Error);

    /// <param name="side">1 for buys, -1 for sells, and 0 for the mean of the two.</param>
    private Side Measure(int side, RobustRegression.Solution passing)
    {
        RobustRegression.Contrast large = side == 0 ? _large : response.Effect(1, logSize ?? 0, side * (logSize ?? 0));
        RobustRegression.Contrast? size = logSize is null ? null : response.Effect(0, 1, side);
        return new Side(
            large.Of(_lasting, _horizon),
            large.Of(passing, _horizon).Value,
            size?.Of(_lasting, _horizon),
            size?.Of(passing, _horizon));
    }

    private sealed record Side(
        Estimate Permanent, double Transitory, Estimate? PermanentSize, Estimate? TransitorySize);
}
