using MarketMicro.Numerics;

namespace MarketMicro.Reports;

/// <summary>Spreads that are estimated without quotes.</summary>
internal static class SpreadSections
{
    public static Section? FromTrades(List<RollSpread> days) => EstimateSections.Of(
        days, null, "Spreads from trade prices",
        "What a trade paid over the midpoint, as inferred from prices without quotes, in basis points (hundredths of "
        + "a percent).",
        new Quantity<RollSpread>(
            "half-spread", "bps",
            day => Reading.Of(day.HalfSpreadBps, day.HalfSpreadStandardError * day.HalfSpreadBps / day.HalfSpread))
        {
            Sample = day => new(day.Symbol, day.Count, day.Status) { Time = day.Date, Method = $"{day.Method}" },
            Row = day => new
            {
                day.Symbol,
                day.Date,
                day.Method,
                Trades = day.Count,
                day.HalfSpreadBps,
                day.HalfSpread,
                StandardError = day.HalfSpreadStandardError,
                day.Bounce,
                day.Status,
            },
        });

    public static Section? FromBars(List<BarSpread> windows, TimeZoneInfo? zone) => EstimateSections.Of(
        windows, zone, "Spreads from bars",
        "The full effective spread, as inferred from the bars' prices. An estimate below 0 says that the spread is "
        + "too small to tell from the price's own moves. A window stands at its last bar.",
        new Quantity<BarSpread>("spread", "bps", one => Reading.Of(one.SignedSpread, one.StandardError).InBps())
        {
            Sample = one => new(one.Symbol, one.Count, one.Status) { Time = one.End, Method = $"{one.Method}" },
            Period = "window",
            Sizes = "bars",
            Row = one => new
            {
                one.Symbol,
                one.Method,
                one.Start,
                one.End,
                Bars = one.Count,
                SpreadBps = Units.BasisPoints * one.SignedSpread,
                StandardErrorBps = Units.BasisPoints * one.StandardError,
                one.Status,
            },
        });
}
