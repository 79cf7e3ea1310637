using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>A run of trades in a few numbers. What the trades lack is NaN.</summary>
internal sealed class TradeDigest
{
    public TradeDigest(Series trades)
    {
        Trades = trades;
        Prices = [.. trades.Prices];
        Sizes = trades.Sizes.IsEmpty ? NumberColumn.Blank(trades.Count) : [.. trades.Sizes];
        double[] known = [.. Prices.Known().DefaultIfEmpty(double.NaN)];
        First = known[0];
        Last = known[^1];
        Low = known.Min();
        High = known.Max();
        Volume = Sizes.Known().DefaultIfEmpty(double.NaN).Sum();
        Vwap = RunningVwap()[^1];
    }

    public Series Trades { get; }

    public double[] Prices { get; }

    public double[] Sizes { get; }

    public double First { get; }

    public double Last { get; }

    public double Low { get; }

    public double High { get; }

    public double Volume { get; }

    /// <summary>The mean price, weighted by size.</summary>
    public double Vwap { get; }

    /// <summary>From the first price to the last.</summary>
    public double ChangePercent => First > 0 ? 100 * ((Last / First) - 1) : double.NaN;

    /// <summary>At each trade, the mean price so far, weighted by size.</summary>
    public double[] RunningVwap()
    {
        double[] means = new double[Prices.Length];
        double value = 0;
        double volume = 0;
        for (int i = 0; i < means.Length; i++)
        {
            if (double.IsFinite(Prices[i] * Sizes[i]))
            {
                value += Prices[i] * Sizes[i];
                volume += Sizes[i];
            }

            means[i] = volume > 0 ? value / volume : double.NaN;
        }

        return means;
    }
}
