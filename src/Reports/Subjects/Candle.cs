using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>A bar, or a run of bars as one. What the bars lack is NaN.</summary>
internal sealed record Candle(
    DateTime? Start, double OpenPrice, double HighPrice, double LowPrice, double ClosePrice, double Volume,
    double BuyVolume, double SellVolume)
{
    /// <summary>Without the bars that have no prices.</summary>
    public static List<Candle> Of(Series bars)
    {
        double[][] columns = Array.ConvertAll(
            ["Open", "High", "Low", "Close", "Volume", "BuyVolume", "SellVolume"], (string name) => bars.Values(name));
        long[] clock = [.. bars.WallClock];
        DateTimeKind kind = bars.Tape is { Times.IsUtc: true, Zone: null } ? DateTimeKind.Utc : default;
        return [.. Enumerable.Range(0, bars.Count)
            .Select(i => new Candle(
                clock.Length > 0 ? new DateTime(clock[i], kind) : null, columns[0][i], columns[1][i], columns[2][i],
                columns[3][i], columns[4][i], columns[5][i], columns[6][i]))
            .Where(bar => double.IsFinite(bar.OpenPrice + bar.HighPrice + bar.LowPrice + bar.ClosePrice))];
    }

    public static Candle Join(IReadOnlyList<Candle> bars)
    {
        return new Candle(
            bars[0].Start, bars[0].OpenPrice, bars.Max(bar => bar.HighPrice), bars.Min(bar => bar.LowPrice),
            bars[^1].ClosePrice, Sum(bar => bar.Volume), Sum(bar => bar.BuyVolume), Sum(bar => bar.SellVolume));

        double Sum(Func<Candle, double> value) =>
            bars.Select(value).Known().ToList() is [_, ..] known ? known.Sum() : double.NaN;
    }
}
