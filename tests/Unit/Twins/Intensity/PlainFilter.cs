namespace MarketMicro.Tests.Intensity;

/// <summary>
/// The filter and its likelihood as Tomasson's equations 16 to 25 state them, one duration at a time.
/// </summary>
internal static class PlainFilter
{
    public static double LogLikelihood(double[] durations, double omega, double alpha = 0, double beta = 0)
    {
        double total = 0;
        foreach (double duration in durations)
        {
            alpha *= omega;
            beta *= omega;
            if (alpha > 0)
            {
                total += Math.Log(alpha) + (alpha * Math.Log(beta)) - ((alpha + 1) * Math.Log(beta + duration));
            }

            alpha++;
            beta += duration;
        }

        return total;
    }
}
