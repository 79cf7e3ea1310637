using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>How much of the trading is informed.</summary>
internal static class InformationSections
{
    public static Section? Pin(List<InformedTrading> results) => EstimateSections.Of(
        results, null, "Informed trading",
        "PIN is the share of trades that a model of daily buys and sells puts down to informed traders, who come "
        + "only on days with news, and all on one side. Any other cause of one-sided days counts as news too.",
        new Quantity<InformedTrading>("PIN", "%", one => Share(one.Pin, one.PinStandardError))
        {
            Kind = "share",
            Sample = one => new(one.Symbol, one.Count, one.Status),
            Period = "run",
            Beside =
            [
                ("Days with news", one => Share(one.Alpha, one.AlphaStandardError)),
                ("News that is bad", one => Share(one.Delta, one.DeltaStandardError)),
            ],
            Row = one => new
            {
                one.Symbol,
                one.Days,
                one.Pin,
                StandardError = one.PinStandardError,
                one.Alpha,
                one.Delta,
                one.Mu,
                one.EpsilonBuy,
                one.EpsilonSell,
                one.Status,
            },
        });

    public static Section? Vpin(List<VpinBucket> buckets, TimeZoneInfo? zone) => EstimateSections.Of(
        buckets, zone, "One-sided volume",
        "VPIN is the gap between buying and selling as a share of the volume, over the latest buckets of equal "
        + "volume. It is 0 when they balance in every bucket, and 1 when each bucket is all of one side.",
        new Quantity<VpinBucket>("VPIN", "", bucket => Reading.Of(bucket.Vpin))
        {
            Sample = bucket => new(bucket.Symbol, bucket.Volume ?? 0, bucket.Status) { Time = bucket.End },
            Period = "bucket",
            Sizes = "volume",
            Row = bucket => new
            {
                bucket.Symbol,
                bucket.Bucket,
                End = bucket.End?.OnClock(zone),
                bucket.BuyVolume,
                bucket.SellVolume,
                bucket.Vpin,
                bucket.Status,
            },
        });

    private static Reading Share(double? share, double? error) => Reading.Of(share, error).AsShare().InPercent();
}
