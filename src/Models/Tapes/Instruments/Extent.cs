using MathNet.Numerics.Statistics;

namespace MarketMicro.Tapes;

/// <summary>Where one symbol's rows on one tape begin and end, in time and in price.</summary>
/// <remarks>Prices are logarithms, and NaN where the tape has none. Without times, every time is 0.</remarks>
internal sealed class Extent
{
    /// <summary>The rows at each end whose median is the price there, so that one bad print decides nothing.</summary>
    private const int EdgeRows = 5;

    public Extent(Series series)
    {
        Tape tape = series.Tape;
        Count = series.Count;
        int first = series.Row(0);
        int last = series.Row(series.Count - 1);
        if (tape.Times is { } times)
        {
            First = times.Values[first];
            Last = times.Values[last];
            FirstDay = tape.Hours.DayOf(tape.WallClock![first]);
            LastDay = tape.Hours.DayOf(tape.WallClock![last]);
        }

        ReadOnlySpan<double> prices = series.Gather((tape.Numbers(Field.Price) ?? tape.Numbers(Field.Bid))?.Values);
        Opening = Level(prices[..Math.Min(EdgeRows, prices.Length)]);
        Closing = Level(prices[Math.Max(0, prices.Length - EdgeRows)..]);
        (Low, High, LargestMove) = Moves(prices);

        bool rises = false;
        bool falls = false;
        ReadOnlySpan<long> ticks = series.Times;
        for (int i = 1; i < ticks.Length; i++)
        {
            if (ticks[i] > ticks[i - 1])
            {
                rises |= series.Row(i) > series.Row(i - 1);
                falls |= series.Row(i) < series.Row(i - 1);
            }
        }

        IsAscending = !falls;
        IsShuffled = rises && falls;
    }

    public int Count { get; }

    public long First { get; }

    public long Last { get; }

    /// <summary>The wall-clock ticks at which the first row's trading day began.</summary>
    public long FirstDay { get; }

    public long LastDay { get; }

    public double Opening { get; }

    public double Closing { get; }

    public double Low { get; }

    public double High { get; }

    /// <summary>The largest change from one price to the next.</summary>
    public double LargestMove { get; }

    /// <summary>Whether the tape has these rows in time order.</summary>
    public bool IsAscending { get; }

    /// <summary>Whether it has them neither in time order nor in the reverse.</summary>
    public bool IsShuffled { get; }

    /// <summary>The logarithm of the median of the positive prices, or NaN.</summary>
    public static double Level(ReadOnlySpan<double> prices) =>
        Math.Log(prices.ToArray().Where(price => price > 0).Median());

    /// <summary>The ticks that both cover. A negative value is the pause between them.</summary>
    public long Overlap(Extent other) => Math.Min(Last - other.First, other.Last - First);

    public bool SharesDayWith(Extent other) => FirstDay <= other.LastDay && other.FirstDay <= LastDay;

    private static (double Low, double High, double LargestMove) Moves(ReadOnlySpan<double> prices)
    {
        double low = double.PositiveInfinity;
        double high = 0;
        double largest = 1;
        double before = double.NaN;
        foreach (double price in prices)
        {
            if (price > 0 && price != before)
            {
                low = Math.Min(low, price);
                high = Math.Max(high, price);
                largest = double.MaxNumber(largest, Math.Max(price, before) / Math.Min(price, before));
                before = price;
            }
        }

        return high > 0 ? (Math.Log(low), Math.Log(high), Math.Log(largest)) : (double.NaN, double.NaN, 0);
    }
}
