using System.Runtime.InteropServices;

namespace MarketMicro.Signing;

/// <summary>
/// Trades in one second of the clock at one price, counted as one observation that stands where the first of them
/// did. Without times every trade is an observation.
/// </summary>
/// <param name="Returns">The log returns between the observations.</param>
/// <param name="ObservationOf">Each trade's observation.</param>
internal sealed record MergedTrades(double[] Returns, int[] ObservationOf)
{
    public int Count => Returns.Length + 1;

    public static MergedTrades Of(ReadOnlySpan<double> prices, ReadOnlySpan<long> times)
    {
        int[] observationOf = new int[prices.Length];
        var observed = new List<double>(prices.Length);
        var inThisSecond = new Dictionary<double, int>();
        for (int start = 0, end = 1; start < prices.Length; start = end++)
        {
            while (end < times.Length && times[end] / TimeSpan.TicksPerSecond == times[start] / TimeSpan.TicksPerSecond)
            {
                end++;
            }

            int first = observed.Count;
            for (int i = start; i < end; i++)
            {
                if (inThisSecond.TryAdd(prices[i], observed.Count))
                {
                    observed.Add(prices[i]);
                }

                observationOf[i] = inThisSecond[prices[i]];
            }

            // Clearing would cost every quiet second as much as the busiest one.
            for (int i = first; i < observed.Count; i++)
            {
                inThisSecond.Remove(observed[i]);
            }
        }

        return new MergedTrades(LogPrices.Returns(CollectionsMarshal.AsSpan(observed)), observationOf);
    }
}
