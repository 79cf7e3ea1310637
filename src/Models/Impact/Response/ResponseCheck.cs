using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>Sets the response beside a fit, and says in the status where its permanent impact is in doubt.</summary>
internal static class ResponseCheck
{
    /// <summary>Half of a 95% interval, in standard errors.</summary>
    private const double Significant = 1.96;

    /// <param name="response">Null where the orders are too few for one.</param>
    public static PriceImpact Apply(PriceImpact impact, OrderResponse? response)
    {
        Estimate? next = response?.After(1);
        Estimate? fifth = response?.After(5);
        Estimate? twentieth = response?.After(20);
        Estimate? hundredth = response?.After(100);
        string? doubt = Doubt(impact, twentieth ?? fifth ?? next ?? default);

        // The paper's methods give what they find. The default never says that buying lowers the price.
        bool withholds = impact.Method == ImpactMethod.Auto;
        return impact with
        {
            BuyPermanentBps = withholds && impact.BuyPermanentBps < 0 ? null : impact.BuyPermanentBps,
            SellPermanentBps = withholds && impact.SellPermanentBps > 0 ? null : impact.SellPermanentBps,
            Response1Bps = next?.Value,
            Response5Bps = fifth?.Value,
            Response20Bps = twentieth?.Value,
            Response100Bps = hundredth?.Value,
            Response1StandardError = next?.Error,
            Response5StandardError = fifth?.Error,
            Response20StandardError = twentieth?.Error,
            Response100StandardError = hundredth?.Error,
            Status = doubt is null ? impact.Status : ImpactStatuses.Join(impact.Status, doubt),
        };
    }

    private static string? Doubt(PriceImpact impact, Estimate response)
    {
        // Each side's impact in the direction of its own trade.
        Estimate[] sides =
        [
            .. Side(impact.BuyPermanentBps, impact.BuyPermanentStandardError),
            .. Side(-impact.SellPermanentBps, impact.SellPermanentStandardError),
        ];
        if (sides.Any(side => side.Value < 0 && side.Differs(0, Significant)))
        {
            return response.Value > 0 ? ImpactStatuses.Contradicted : ImpactStatuses.AgainstSigns;
        }

        if (sides.Any(side => !side.Differs(0, Significant)))
        {
            return ImpactStatuses.NearZero;
        }

        bool falls = response.Value < 0 && response.Differs(0, Significant);
        return falls && sides.Length > 0 ? ImpactStatuses.Contradicted : null;
    }

    private static Estimate[] Side(double? value, double? error) =>
        value is null || error is null ? [] : [new Estimate(value.Value, error.Value)];
}
