using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>
/// The changes of a day's best ask, or of its best bid. Bids are negated, so that on either side a higher level is a
/// worse one. An empty side is at infinity.
/// </summary>
internal sealed class BookSide
{
    private readonly long[] _stamps;

    /// <param name="stamps">The time of each quote.</param>
    /// <param name="sign">That of the trades which meet this side: +1 for the ask.</param>
    public BookSide(Series quotes, ReadOnlySpan<long> stamps, sbyte sign)
    {
        ReadOnlySpan<double> prices = sign > 0 ? quotes.Asks : quotes.Bids;
        ReadOnlySpan<double> sizes = sign > 0 ? quotes.AskSizes() : quotes.BidSizes();
        double[] levels = new double[quotes.Count];
        double[] shown = new double[quotes.Count];
        long[] times = new long[quotes.Count];
        int count = 0;
        for (int quote = 0; quote < quotes.Count; quote++)
        {
            bool isEmpty = double.IsNaN(prices[quote]);
            levels[count] = isEmpty ? double.PositiveInfinity : sign * prices[quote];
            shown[count] = isEmpty || double.IsNaN(sizes[quote]) ? 0 : sizes[quote];
            times[count] = stamps[quote];
            count += count == 0 || levels[count] != levels[count - 1] || shown[count] != shown[count - 1] ? 1 : 0;
        }

        Sign = sign;
        Levels = levels[..count];
        Sizes = shown[..count];
        _stamps = times[..count];
        Losses = [.. Enumerable.Range(0, count).Select(Loss)];
    }

    public sbyte Sign { get; }

    public double[] Levels { get; }

    public double[] Sizes { get; }

    /// <summary>The size that the next change took from each quote. It is negative where size was added.</summary>
    public double[] Losses { get; }

    /// <summary>NaN where there is no quote.</summary>
    public double Price(int? quote) =>
        quote is { } known && double.IsFinite(Levels[known]) ? Sign * Levels[known] : double.NaN;

    /// <summary>Whether the next change moved the price away from the other side.</summary>
    public bool Retreats(int quote) => quote + 1 < Levels.Length && Levels[quote + 1] > Levels[quote];

    /// <summary>The last quote before a stamp and all that bear it but the last, which no trade has touched.</summary>
    public Candidates During(long stamp)
    {
        int earlier = _stamps.CountBelow(stamp);
        int upTo = _stamps.CountBelow(stamp + 1);
        int start = Math.Max(earlier - 1, 0);
        int end = upTo > earlier ? upTo - 1 : earlier < _stamps.Length ? earlier : start;
        return new Candidates(start, end, upTo > 0 ? start : null);
    }

    /// <summary>When a quote came, if the changes of each stamp are spread evenly over it.</summary>
    public (long Stamp, double Fraction) RankTime(int quote)
    {
        long stamp = _stamps[quote];
        int earlier = _stamps.CountBelow(stamp);
        return (stamp, (quote - earlier + 1.0) / (_stamps.CountBelow(stamp + 1) - earlier + 1));
    }

    private double Loss(int quote) =>
        Retreats(quote) ? Sizes[quote]
        : quote + 1 < Levels.Length && Levels[quote + 1] == Levels[quote]
            ? Decimals.Difference(Sizes[quote], Sizes[quote + 1])
        : 0;
}
