namespace MarketMicro.Signing;

/// <summary>The scale on which the Roll model is written.</summary>
internal static class LogPrices
{
    /// <summary>The changes of the log price, one fewer than the prices. Equal prices give exactly 0.</summary>
    public static double[] Returns(ReadOnlySpan<double> prices)
    {
        double[] returns = new double[Math.Max(prices.Length - 1, 0)];
        double before = returns.Length > 0 ? Math.Log(prices[0]) : 0;
        for (int i = 0; i < returns.Length; i++)
        {
            double after = Math.Log(prices[i + 1]);
            returns[i] = after - before;
            before = after;
        }

        return returns;
    }
}
