namespace MarketMicro.Tests.Signing;

/// <summary>Inference by a sum over every path of signs, which is feasible for a dozen trades.</summary>
internal static class SignPaths
{
    /// <summary>The log of the total weight, and each trade's probability of a buy, from even odds.</summary>
    /// <param name="weight">Of a step, from the trade it leads into, the sign before and the sign after.</param>
    public static (double LogWeight, double[] BuyProbabilities) Sum(int trades, Func<int, int, int, double> weight)
    {
        double total = 0;
        double[] buys = new double[trades];
        for (int path = 0; path < 1 << trades; path++)
        {
            int[] signs = [.. Enumerable.Range(0, trades).Select(i => (path >> i & 1) == 1 ? 1 : -1)];
            double product = 0.5;
            for (int i = 1; i < trades; i++)
            {
                product *= weight(i, signs[i - 1], signs[i]);
            }

            total += product;
            for (int i = 0; i < trades; i++)
            {
                buys[i] += signs[i] > 0 ? product : 0;
            }
        }

        return (Math.Log(total), [.. buys.Select(buy => buy / total)]);
    }
}
