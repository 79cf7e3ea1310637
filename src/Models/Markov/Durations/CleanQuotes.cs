using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Markov;

/// <summary>A series' quotes, with prices restored where a vendor has cut eighths or sixteenths to cents.</summary>
internal sealed class CleanQuotes
{
    private const double Sixteenth = 1.0 / 16;
    private const double LargestCut = 0.008;

    public CleanQuotes(Series series)
    {
        Bids = series.Bids.ToArray();
        Asks = series.Asks.ToArray();
        if (AreSixteenths(Bids) && AreSixteenths(Asks))
        {
            Bids = Array.ConvertAll(Bids, Restore);
            Asks = Array.ConvertAll(Asks, Restore);
        }

        Spreads = new double[series.Count];
        for (int i = 0; i < Spreads.Length; i++)
        {
            Spreads[i] = Asks[i] > Bids[i] ? Decimals.Difference(Asks[i], Bids[i]) : double.NaN;
        }
    }

    public double[] Bids { get; }

    public double[] Asks { get; }

    /// <summary>NaN where the quote is crossed, locked or one-sided.</summary>
    public double[] Spreads { get; }

    /// <summary>
    /// One whole cent in four is near a sixteenth, so decimal prices that move at all do not pass for fractions.
    /// </summary>
    private static bool AreSixteenths(double[] prices)
    {
        int strays = 0;
        double low = double.MaxValue;
        double high = double.MinValue;
        foreach (double price in prices.Where(double.IsFinite))
        {
            if (Restore(price) % Sixteenth == 0)
            {
                low = Math.Min(low, price);
                high = Math.Max(high, price);
            }
            else if (++strays > prices.Length / 100)
            {
                return false;
            }
        }

        return high - low > 3 * Sixteenth;
    }

    /// <summary>Turns 105.62 or 105.63 into 105.625.</summary>
    private static double Restore(double price)
    {
        double fraction = Math.Round(price / Sixteenth) * Sixteenth;
        return Math.Abs(price - fraction) < LargestCut && price == Math.Round(price, 2) ? fraction : price;
    }
}
