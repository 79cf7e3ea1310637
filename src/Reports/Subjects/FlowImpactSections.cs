namespace MarketMicro.Reports;

/// <summary>How far order flow moves the price, by each of the five estimators.</summary>
internal static class FlowImpactSections
{
    private const string Split =
        "The half-spread has a part that lasts, which the other side loses to those who know more, and a part that "
        + "passes, which pays for its service.";

    public static Section? Hasbrouck(List<HasbrouckImpact> results) => EstimateSections.Of(
        results, null, "Lasting impact of an order",
        "How far the midpoint moves after a buy that nobody expected, once the orders that it sets off have come.",
        new Quantity<HasbrouckImpact>(
            "lasting impact", "bps", one => Reading.Of(one.PermanentBps, one.PermanentStandardError))
        {
            Kind = "move of the midpoint",
            Sample = Sample,
            Period = "run",
            IsLastStep = true,
            Beside =
            [
                ("At once", one => Reading.Of(one.ImmediateBps)),
                ("After 1 order", one => Reading.Of(one.Response1Bps)),
                ("After 5 orders", one => Reading.Of(one.Response5Bps)),
                ("After 20 orders", one => Reading.Of(one.Response20Bps)),
            ],
            Remark = shown => shown is [{ InformationShare: { } share }]
                ? $"Unexpected orders explain {Words.Percent(share)} of the efficient price's variance."
                : null,
            Row = one => new
            {
                one.Symbol,
                Orders = one.Observations,
                one.ImmediateBps,
                LastingBps = one.PermanentBps,
                StandardError = one.PermanentStandardError,
                one.InformationShare,
                one.UsesQuotes,
                one.Status,
            },
        });

    public static Section? Mrr(List<MrrImpact> results) => EstimateSections.Of(
        results, null, "Parts of the spread, after Madhavan, Richardson and Roomans", Split,
        Parts<MrrImpact>(
            one => Reading.Of(one.PermanentBps, one.ThetaStandardError * one.PermanentBps / one.Theta),
            one => Reading.Of(one.TransitoryBps, one.PhiStandardError * one.TransitoryBps / one.Phi),
            one => one.AdverseSelectionShare));

    public static Section? GlostenHarris(List<GlostenHarrisImpact> results) => EstimateSections.Of(
        results, null, "Parts of the spread, after Glosten and Harris", $"{Split} Both are for an order of mean size.",
        Parts<GlostenHarrisImpact>(
            one => Reading.Of(one.PermanentBps), one => Reading.Of(one.TransitoryBps),
            one => one.AdverseSelectionShare));

    public static Section? Kyle(List<KyleImpact> results) => EstimateSections.Of(
        results, null, "Kyle's lambda",
        "How far the price moves in an interval for each million of value that is bought in it, net of sales.",
        new Quantity<KyleImpact>(
            "move for a million bought", "bps", one => Reading.Of(one.Lambda, one.LambdaStandardError).InBps())
        {
            Kind = "move",
            Sample = one => Sample(one) with { Method = $"intervals of {Phrases.Length(one.Interval.TotalSeconds)}" },
            Period = "run",
            Remark = shown => shown is [{ RSquared: { } share }]
                ? $"The flow explains {Words.Percent(share)} of the squared returns."
                : null,
            Row = one => new
            {
                one.Symbol,
                one.Interval,
                Intervals = one.Observations,
                one.Lambda,
                StandardError = one.LambdaStandardError,
                one.RSquared,
                one.Status,
            },
        });

    public static Section? Amihud(List<AmihudImpact> results) => EstimateSections.Of(
        results, null, "Amihud's illiquidity",
        "How far the price moves in a day, up or down, for each million of value that is traded on it.",
        new Quantity<AmihudImpact>(
            "move for a million traded", "bps",
            one => Reading.Of(one.Illiquidity, one.IlliquidityStandardError).InBps())
        {
            Kind = "move",
            Sample = Sample,
            Period = "run",
            Row = one => new
            {
                one.Symbol,
                Days = one.Observations,
                one.Illiquidity,
                StandardError = one.IlliquidityStandardError,
                one.Status,
            },
        });

    private static Sample Sample(FlowImpact result) => new(result.Symbol, result.Count, result.Status);

    private static Quantity<T> Parts<T>(Func<T, Reading> lasting, Func<T, Reading> passing, Func<T, double?> share)
        where T : FlowImpact => new("lasting part", "bps", lasting)
        {
            Kind = "part of the half-spread",
            Sample = Sample,
            Period = "run",
            Beside = [("Passing part", passing)],
            Remark = shown => shown is [var one] && share(one) is { } part
                ? $"That is {Words.Percent(part)} of the half-spread."
                : null,
            Row = one => new
            {
                one.Symbol,
                Orders = one.Observations,
                LastingBps = lasting(one).Value,
                PassingBps = passing(one).Value,
                LastingShare = share(one),
                one.Status,
            },
        };
}
