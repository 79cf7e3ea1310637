using MarketMicro.Markov;

namespace MarketMicro.Tests.Markov;

/// <summary>Equation 4 of Amaro de Matos and Fernandes as a double loop over all pairs.</summary>
internal static class PlainKernel
{
    public static double Kernel(double u) => 3 / Math.Sqrt(8 * Math.PI) * (1 - (u * u / 3)) * Math.Exp(-u * u / 2);

    public static double Statistic(KernelSample sample, int lag, double bandwidthFactor)
    {
        (double Later, double Spread, double Earlier)[] points =
        [
            .. from k in Enumerable.Range(0, sample.Runs.Length - lag)
               where sample.Runs[k] == sample.Runs[k + lag]
               select (sample.Durations[k + lag], sample.Spreads[k + 1], sample.Durations[k]),
        ];
        int n = points.Length;
        double b = bandwidthFactor * 2.04 / Math.Log(n) * Math.Pow(n, -1.0 / 9);
        double distance = 0;
        double delta = 0;
        double variance = 0;
        foreach ((double later, double spread, double earlier) in points)
        {
            if (Math.Abs(later) > 2 || Math.Abs(spread) > 2 || Math.Abs(earlier) > 2)
            {
                continue;
            }

            double joint = 0;
            double withLater = 0;
            double withEarlier = 0;
            double alone = 0;
            foreach ((double Later, double Spread, double Earlier) other in points)
            {
                double k1 = Kernel((later - other.Later) / b);
                double k2 = Kernel((spread - other.Spread) / b);
                double k3 = Kernel((earlier - other.Earlier) / b);
                joint += k1 * k2 * k3;
                withLater += k1 * k2;
                withEarlier += k2 * k3;
                alone += k2;
            }

            double f = joint / (n * b * b * b);
            double g = withLater / (n * b * b) / (alone / (n * b)) * (withEarlier / (n * b * b));
            distance += (f - g) * (f - g) / n;
            delta += KernelStatistic.BiasConstant * f / n;
            variance += KernelStatistic.VarianceConstant * f * f * f / n;
        }

        return ((n * Math.Pow(b, 1.5) * distance) - (Math.Pow(b, -1.5) * delta)) / Math.Sqrt(variance);
    }
}
