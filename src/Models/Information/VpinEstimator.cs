using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Information;

/// <summary>
/// The VPIN of Easley, López de Prado and O'Hara (2012). The share of a time bar's volume that was bought is the normal
/// probability of its change from open to close. Bars are poured into buckets of equal volume, across nights.
/// </summary>
/// <remarks>The size of a bucket and the deviation of the changes come from all the days, and so look ahead.</remarks>
internal sealed record VpinEstimator
{
    public const string NoVolume = "No volume";
    public const string TooFewBars = "Too few bars: shorten -Interval";
    public const string ConstantPrices = "No bar's price changes";
    public const string WindowNotFull = "Window not yet full";
    public const string LongBars = "Bars outlast buckets";

    private const int FewestBars = 10;

    /// <summary>A bucket that lacks only this share of its volume is full: the rest is rounding.</summary>
    private const double Rounding = 1e-7;

    public TimeSpan Interval { get; init; } = TimeSpan.FromMinutes(1);

    public int BucketsPerDay { get; init; } = 50;

    public int Window { get; init; } = 50;

    public List<VpinBucket> Measure(Series trades)
    {
        var blank = new VpinBucket { Source = trades.Source, Symbol = trades.Symbol };
        List<Series> days = trades.Days();
        List<Bar> bars = [.. days.SelectMany(Bars)];
        double size = bars.Sum(bar => bar.Volume) / days.Count / BucketsPerDay;
        double deviation = bars.Select(bar => bar.Change).StandardDeviation();
        string? failure = size == 0 ? NoVolume
            : bars.Count < FewestBars ? TooFewBars
            : deviation > 0 ? null : ConstantPrices;
        if (failure is not null)
        {
            return [blank with { Status = failure }];
        }

        // The buckets that one bar fills all have its imbalance, so nothing in them cancels.
        string status = bars.Count < (long)days.Count * BucketsPerDay ? LongBars : Statuses.Ok;
        var buckets = new List<VpinBucket>();
        var window = new Queue<double>();
        double imbalances = 0;
        foreach ((Bar last, double share) in Pour(bars, size, deviation))
        {
            double imbalance = Math.Abs((2 * share) - 1);
            window.Enqueue(imbalance);
            imbalances += imbalance - (window.Count > Window ? window.Dequeue() : 0);
            buckets.Add(blank with
            {
                Bucket = buckets.Count + 1,
                LastBar = trades.Tape.Times!.ToTime(last.Start),
                End = trades.Tape.Times.ToTime(last.End),
                Volume = size,
                BuyVolume = size * share,
                SellVolume = size * (1 - share),
                Vpin = window.Count == Window ? Math.Clamp(imbalances / Window, 0, 1) : null,
                Status = window.Count == Window ? status : WindowNotFull,
            });
        }

        return buckets;
    }

    /// <summary>Each bucket's last bar, and the share of its volume that was bought.</summary>
    private static IEnumerable<(Bar Last, double Share)> Pour(List<Bar> bars, double size, double deviation)
    {
        double held = 0;
        double bought = 0;
        foreach (Bar bar in bars)
        {
            double share = Normal.CDF(0, deviation, bar.Change);
            for (double left = bar.Volume; left > 0;)
            {
                double poured = Math.Min(left, size - held);
                left -= poured;
                held += poured;
                bought += share * poured;
                if (held >= size * (1 - Rounding))
                {
                    yield return (bar, bought / held);
                    held = 0;
                    bought = 0;
                }
            }
        }
    }

    private List<Bar> Bars(Series day)
    {
        ReadOnlySpan<double> prices = day.Prices;
        ReadOnlySpan<double> sizes = day.Sizes;
        var bars = new List<Bar>();

        // On a clock without a close, the closing auction is a bar of its own.
        var grid = new TimeGrid(day, Interval, new TradingHours(day.Tape.Hours.Cycle));
        foreach (TimeGrid.Interval interval in grid.Occupied())
        {
            double volume = 0;
            foreach (double size in sizes[interval.Rows])
            {
                volume += size;
            }

            double change = Decimals.Difference(prices[interval.Next - 1], prices[interval.First]);
            bars.Add(new Bar(interval.Start, interval.End, change, volume));
        }

        return bars;
    }

    private readonly record struct Bar(long Start, long End, double Change, double Volume);
}
