using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Markov;

/// <summary>
/// Observes the spread whenever it has moved by a threshold since it was last observed (Amaro de Matos and Fernandes,
/// equation 1). It starts afresh after each night and break, and drops the spell that these cut short.
/// </summary>
internal sealed record OptionalSampling
{
    /// <summary>The column to observe in place of the spread.</summary>
    public string? Property { get; init; }

    /// <summary>In the unit of the series. With 0 any move counts, which on a price grid means one tick.</summary>
    public double Threshold { get; init => field = Decimals.Snap(value); }

    public TradingHours Hours { get; init; }

    /// <remarks>
    /// Of the quotes that share a stamp only the last counts. A Markov process that is seen at each tick of a coarse
    /// clock is still one, whereas dropping its zero durations afterwards would leave holes in the chain.
    /// </remarks>
    public Spells Sample(Series series)
    {
        double[] values = Property is null ? new CleanQuotes(series).Spreads : Column(series, Property);
        int[] usable = InSession(series, values);
        ReadOnlySpan<long> times = series.Times;
        ReadOnlySpan<long> clock = series.WallClock;
        var spells = new List<Spell>();
        int start = -1;
        int run = 0;
        for (int i = 0; i < usable.Length; i++)
        {
            int row = usable[i];
            if (i + 1 < usable.Length && times[usable[i + 1]] == times[row])
            {
                continue;
            }

            if (start < 0 || Hours.Interrupts(clock[start], clock[row]))
            {
                start = row;
                run++;
            }
            else if (values[row] != values[start]
                && Math.Abs(Decimals.Difference(values[row], values[start])) >= Threshold)
            {
                spells.Add(new(series.Time(start)!.Value, clock[start], times[row] - times[start], values[start], run));
                start = row;
            }
        }

        string status = spells.Count > 0 ? Statuses.Ok : Why(values, usable);
        return new Spells(series.Symbol, [.. spells], Hours.Cycle, status) { Source = series.Source };
    }

    /// <summary>Reads back <see cref="SpreadDuration"/> rows. A row that was taken out leaves a gap.</summary>
    public Spells Restore(Series rows)
    {
        double[] spreads = Column(rows, nameof(SpreadDuration.Spread));
        double[] seconds = Column(rows, nameof(SpreadDuration.Duration));
        ReadOnlySpan<long> times = rows.Times;
        ReadOnlySpan<long> clock = rows.WallClock;
        var spells = new List<Spell>();
        long end = 0;
        int run = 0;
        foreach (int row in InSession(rows, spreads))
        {
            if (Math.Round(seconds[row] * TimeSpan.TicksPerSecond) is var ticks and >= 1 and < long.MaxValue)
            {
                run += times[row] == end ? 0 : 1;
                end = times[row] + (long)ticks;
                spells.Add(new(rows.Time(row)!.Value, clock[row], (long)ticks, spreads[row], run));
            }
        }

        return new Spells(rows.Symbol, [.. spells], Hours.Cycle) { Source = rows.Source };
    }

    public static double[] Column(Series series, string name) =>
        series.Gather(((NumberColumn)series.Tape.Find(name)!).Snapped).ToArray();

    private int[] InSession(Series series, double[] values)
    {
        ReadOnlySpan<long> clock = series.WallClock;
        var rows = new List<int>(values.Length);
        for (int row = 0; row < values.Length; row++)
        {
            if (double.IsFinite(values[row]) && Hours.Contains(clock[row]))
            {
                rows.Add(row);
            }
        }

        return [.. rows];
    }

    private string Why(double[] values, int[] usable) =>
        !values.Any(double.IsFinite) ? MarkovStatuses.NoQuotes
        : usable.Length == 0 ? MarkovStatuses.OutOfHours
        : usable.Any(row => values[row] != values[usable[0]]) ? MarkovStatuses.NoDurations
        : Property is null ? MarkovStatuses.Constant
        : MarkovStatuses.ConstantSeries;
}
