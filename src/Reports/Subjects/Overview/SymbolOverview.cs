using MarketMicro.Tapes;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>What one symbol's trades did, with no model.</summary>
internal static class SymbolOverview
{
    private const int Intervals = 90;
    private const int LargestTrades = 10;

    // A whole market's charts must share the page.
    private const int FoldedIntervals = 30;
    private const int FoldedBuckets = 50;

    public static Figure Prices(TradeDigest digest, bool isFolded)
    {
        Series trades = digest.Trades;
        List<TradeDigest> days = trades.Days().ConvertAll(day => new TradeDigest(day));
        Activity? activity = trades.Tape.Times is null
            ? null
            : Activity.Of(digest, isFolded ? FoldedIntervals : Intervals);
        string found = Phrases.Join(Course(digest, days.Count), Volume(digest), Busiest(activity, trades.Tape));
        return new Figure(
            Words.Titled(trades.Symbol, found), Chart(digest, days, activity, isFolded),
            Table.Of(isFolded && days.Count == 1 ? [] : days.Select(day => new
            {
                day.Trades.Date,
                Trades = day.Trades.Count,
                day.Volume,
                FirstPrice = day.First,
                LowestPrice = day.Low,
                HighestPrice = day.High,
                LastPrice = day.Last,
                day.ChangePercent,
                MeanPrice = Rounded(day.Vwap),
            })))
        {
            Symbol = trades.Symbol,
            IsFolded = isFolded,
        };
    }

    /// <summary>Null where the trades have no sizes, or are too few to pick from.</summary>
    public static Figure? Largest(TradeDigest digest)
    {
        int count = digest.Sizes.Known().Count();
        if (count <= LargestTrades || digest.Volume <= 0)
        {
            return null;
        }

        Series trades = digest.Trades;
        List<int> largest = [.. Enumerable.Range(0, trades.Count).Where(i => double.IsFinite(digest.Sizes[i]))
            .OrderByDescending(i => digest.Sizes[i]).Take(LargestTrades)];
        return new Figure(
            $"The {LargestTrades} largest of {Words.Count(count, "trade")} hold "
            + $"{Words.Percent(largest.Sum(i => digest.Sizes[i]) / digest.Volume)} of the volume.",
            null,
            Table.Of(largest.Select(i => new
            {
                Time = trades.Time(i)?.OnClock(trades.Tape.Zone),
                Price = digest.Prices[i],
                Size = digest.Sizes[i],
                OfVolumePercent = 100 * digest.Sizes[i] / digest.Volume,
            })));
    }

    /// <summary>A mean of prices has more digits than mean anything.</summary>
    public static double Rounded(double mean) => mean == 0 || !double.IsFinite(mean)
        ? mean
        : Math.Round(mean, Math.Clamp(5 - (int)Math.Floor(Math.Log10(Math.Abs(mean))), 2, 15));

    public static string Change(double percent) => Words.Of($"{percent:+0.00;-0.00;0}%");

    private static string Price(double price) => Words.Number(price, 8);

    private static string Course(TradeDigest digest, int days)
    {
        string count = Words.Count(digest.Trades.Count, "trade") + (days > 1 ? $" on {Words.Count(days, "day")}" : "");
        string change = double.IsFinite(digest.ChangePercent) ? $" ({Change(digest.ChangePercent)})" : "";
        return double.IsNaN(digest.First) ? $"{count} without a price."
            : digest.Low == digest.High ? $"{count} at {Price(digest.First)}."
            : $"in {count} the price goes from {Price(digest.First)} to {Price(digest.Last)}{change}, between a low "
            + $"of {Price(digest.Low)} and a high of {Price(digest.High)}.";
    }

    private static string? Volume(TradeDigest digest) => double.IsFinite(digest.Vwap)
        ? $"The volume is {Words.Number(digest.Volume)}, at a mean price of {Price(Rounded(digest.Vwap))}."
        : null;

    private static string? Busiest(Activity? activity, Tape tape)
    {
        if (activity is not { Intervals.Count: > 2 })
        {
            return null;
        }

        (long ticks, double amount) = activity.Intervals.MaxBy(interval => interval.Amount);
        var start = new DateTime(ticks);
        bool isOneDay =
            new DateTime(activity.Intervals[0].Start).Date == new DateTime(activity.Intervals[^1].Start).Date;
        string clock = tape is { Times.IsUtc: true, Zone: null } ? " UTC" : "";
        string when = activity.Length.Days > 0
            ? $"day is {Phrases.Day(start)}"
            : $"{Phrases.Length(activity.Length.TotalSeconds)} start at {Phrases.Clock(start.TimeOfDay)}{clock}"
            + (isOneDay ? "" : $" on {Phrases.Day(start)}");
        return $"The busiest {when}, with {Words.Percent(amount / activity.Intervals.Sum(one => one.Amount))} of the "
            + $"{(activity.IsVolume ? "volume" : "trades")}.";
    }

    private static Chart Chart(TradeDigest digest, List<TradeDigest> days, Activity? activity, bool isFolded)
    {
        (double[] places, Func<Axis> axis) = Timeline.Of(digest.Trades);
        var chart = new Chart(Words.Titled(digest.Trades.Symbol, "trade prices"), axis())
        {
            Buckets = isFolded ? FoldedBuckets : Thinning.Buckets,
        };
        Panel prices = chart.Panel("Price", isFolded ? 160 : 260).Line("Price", Palette.Blue, places, digest.Prices);
        if (!isFolded && days.Count == 1)
        {
            prices.Line("Mean price so far", Palette.Orange, places, digest.RunningVwap());
        }

        if (activity is not null && places[^1] > places[0])
        {
            var timeline = new Timeline(digest.Trades.WallClock, "");
            string per = activity.Length.Days > 0 ? "day" : Phrases.Length(activity.Length.TotalSeconds);
            string name = activity.IsVolume ? "Volume" : "Trades";
            chart.Panel(name, isFolded ? 70 : 110).Boxes(
                $"{name} per {per}", Palette.Grey,
                from interval in activity.Intervals
                let span = timeline.Span(interval.Start, activity.Length)
                select (span.From, span.To, 0.0, interval.Amount));
        }

        return chart;
    }
}
