using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Bars;

/// <summary>Bars on the exchange's clock. A return crosses midnight only in a market that never closes.</summary>
/// <param name="fill">Whether an interval without trades makes a bar, at the last price.</param>
internal sealed class TimeBars(TimeSpan interval, bool fill) : IBarMaker
{
    private readonly Dictionary<(int, string?), Bar> _last = [];

    public Bar[][] Make(BarDay[] days, CancellationToken cancellation)
    {
        (Bar[] Bars, bool NeverCloses)[] made = Work.Map(days, Make, cancellation);
        foreach ((BarDay day, (Bar[] bars, bool neverCloses)) in days.Zip(made))
        {
            bool follows = _last.TryGetValue(day.Trades.Key, out Bar last) && neverCloses
                && bars[0].Start - last.End is >= 0 and < TimeSpan.TicksPerDay;
            Link(bars, follows ? last.Close : double.NaN);
            _last[day.Trades.Key] = bars[^1];
        }

        return [.. made.Select(day => day.Bars)];
    }

    private static void Link(Bar[] bars, double close)
    {
        foreach (ref Bar bar in bars.AsSpan())
        {
            bar = bar.Count > 0
                ? bar with { Reference = double.IsNaN(close) ? bar.Open : close }
                : bar with { Reference = close, Open = close, High = close, Low = close, Close = close };
            close = bar.Close;
        }
    }

    private static (long First, long Last) WholeDay(Series day)
    {
        (long start, long end, _, _) = new TimeGrid(day, TimeSpan.FromDays(1), day.Tape.Hours.Inherited).Occupied()[0];
        return (start, end - 1);
    }

    private (Bar[] Bars, bool NeverCloses) Make(BarDay day)
    {
        Series trades = day.Trades;
        bool neverCloses = trades.RunsRoundTheClock();
        var grid = new TimeGrid(trades, interval, trades.Tape.Hours);
        List<TimeGrid.Interval> intervals = fill ? grid.All(neverCloses ? WholeDay(trades) : null) : grid.Occupied();
        return (day.Sum(intervals, endsOnTrade: false), neverCloses);
    }
}
