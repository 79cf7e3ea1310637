namespace MarketMicro.Numerics;

/// <summary>The false discovery rate of Benjamini and Hochberg (1995).</summary>
internal static class FalseDiscovery
{
    /// <summary>For each p-value, the least p * tests / rank of it and all larger ones, and at most 1.</summary>
    /// <param name="probabilities">The smallest p-values. Leaving out the others can only raise a q-value.</param>
    /// <param name="tests">The number of all tests.</param>
    public static double[] QValues(double[] probabilities, int tests)
    {
        int[] ranked = [.. Enumerable.Range(0, probabilities.Length).OrderBy(i => probabilities[i])];
        double[] qValues = new double[ranked.Length];
        double least = 1;
        for (int rank = ranked.Length; rank > 0; rank--)
        {
            least = Math.Min(least, probabilities[ranked[rank - 1]] * tests / rank);
            qValues[ranked[rank - 1]] = least;
        }

        return qValues;
    }
}
