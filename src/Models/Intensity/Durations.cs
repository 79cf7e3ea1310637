using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>One symbol's waits from arrival to arrival, in seconds of trading time.</summary>
internal sealed class Durations
{
    // Null where all times of day are alike.
    private readonly double[]? _stretches;

    /// <param name="arrivals">Null makes an arrival of every trade.</param>
    public Durations(Series trades, Arrivals? arrivals, TradingClock clock, bool adjustTimeOfDay)
    {
        ReadOnlySpan<long> times = trades.Times;
        ReadOnlySpan<long> wallClock = trades.WallClock;
        ByTrade = new double[trades.Count];
        First = -1;
        Last = -1;
        int arrival = -1;
        for (int i = 0; i < ByTrade.Length; i++)
        {
            ByTrade[i] = double.NaN;
            if (!clock.Hours.Contains(wallClock[i]))
            {
                continue;
            }

            if (arrival < 0)
            {
                First = i;
                arrival = i;
            }
            else if (arrivals?.Starts[i] == false || (Last != arrival && clock.Seconds(times[Last], times[i]) == 0))
            {
                // An open that ties with the last fill of the day before is no wait either.
                ByTrade[i] = 0;
            }
            else
            {
                ByTrade[i] = clock.Seconds(times[arrival], times[i]);
                arrival = i;
            }

            Last = i;
            TradeCount++;
        }

        Positive = Array.FindAll(ByTrade, seconds => seconds > 0);
        Adjusted = Positive;
        if (adjustTimeOfDay && Positive.Length > 0)
        {
            (_stretches, Adjusted) = RemovePattern(wallClock, clock.Hours);
        }
    }

    /// <summary>
    /// The wait that each trade ended: 0 for a tie or a later fill, and NaN for the first and outside the session.
    /// </summary>
    public double[] ByTrade { get; }

    /// <summary>The waits once ties count as one trade.</summary>
    public double[] Positive { get; }

    /// <summary>What the filter reads: each of <see cref="Positive"/> over the stretch at which it began.</summary>
    public double[] Adjusted { get; }

    /// <summary>The number of trades inside the session.</summary>
    public int TradeCount { get; }

    /// <summary>The first trade inside the session, or -1.</summary>
    public int First { get; }

    /// <summary>The last trade inside the session, or -1.</summary>
    public int Last { get; }

    /// <summary>How much longer than on average the waits are that begin at this trade's time of day.</summary>
    public double Stretch(int trade) => _stretches?[trade] ?? 1;

    /// <summary>What turns the log-likelihood of the adjusted durations into that of the real ones.</summary>
    public double LogJacobian(int skip) =>
        _stretches is null ? 0 : Adjusted.Zip(Positive, (adjusted, real) => Math.Log(adjusted / real)).Skip(skip).Sum();

    private (double[] Stretches, double[] Adjusted) RemovePattern(ReadOnlySpan<long> wallClock, TradingHours hours)
    {
        long[] timesOfDay = new long[wallClock.Length];
        var beginnings = new List<int>(Positive.Length);
        for (int i = 0, before = -1; i < wallClock.Length; i++)
        {
            timesOfDay[i] = hours.Cycle.SinceOpen(wallClock[i]);
            if (ByTrade[i] > 0)
            {
                beginnings.Add(before);
            }

            before = hours.Contains(wallClock[i]) ? i : before;
        }

        DailyPattern pattern = DailyPattern.Fit([.. beginnings.Select(trade => timesOfDay[trade])], Positive);
        double mean = Positive.Average();
        double[] stretches = Array.ConvertAll(timesOfDay, time => pattern.At(time) / mean);
        return (stretches, [.. Positive.Zip(beginnings, (seconds, trade) => seconds / stretches[trade])]);
    }
}
