namespace MarketMicro.Markov;

/// <summary>
/// The statistic of equation 4 in Amaro de Matos and Fernandes: the mean squared gap between the joint density of
/// (later duration, spread, earlier duration) and the density that conditional independence implies, centred and
/// scaled so that it tends to the standard normal distribution.
/// </summary>
internal static class KernelStatistic
{
    /// <summary>The kernel at 0 (equation 6).</summary>
    public static readonly double Peak = 3 / Math.Sqrt(8 * Math.PI);

    /// <summary>The cube of the integral of the squared kernel.</summary>
    public static readonly double BiasConstant = Math.Pow(27 / (32 * Math.Sqrt(Math.PI)), 3);

    /// <summary>The cube of the integral of the kernel's squared self-convolution. The paper misprints 7881.</summary>
    public static readonly double VarianceConstant = Math.Pow(7881 * Math.Sqrt(2) / (16384 * Math.Sqrt(Math.PI)), 3);

    // Points further out than this in any coordinate shape the densities, but the gap is not measured at them.
    private const double Trim = 2;

    /// <summary>Equation 7.</summary>
    public static double Bandwidth(int pairs, double factor) =>
        factor * 2.04 / Math.Log(pairs) * Math.Pow(pairs, -1.0 / 9);

    /// <summary>Not finite where a coordinate is constant or no point survives the trimming.</summary>
    public static double Of(KernelSample sample, int lag, double bandwidthFactor, CancellationToken cancellation)
    {
        int[] pairs = DurationSample.Pairs(sample.Runs, lag);

        // The spread that the earlier duration ends in is the one that the next spell has.
        double[] spreads = Array.ConvertAll(pairs, i => sample.Spreads[i + 1]);
        Array.Sort(spreads, pairs);
        double[] earlier = Array.ConvertAll(pairs, i => sample.Durations[i]);
        double[] later = Array.ConvertAll(pairs, i => sample.Durations[i + lag]);
        double bandwidth = Bandwidth(pairs.Length, bandwidthFactor);
        KernelSums sums = KernelSums.Of(spreads, earlier, later, bandwidth, cancellation);

        double unit = Math.Pow(Peak / bandwidth, 3) / pairs.Length;
        double gaps = 0;
        double densities = 0;
        double cubes = 0;
        for (int i = 0; i < pairs.Length; i++)
        {
            if (Math.Abs(spreads[i]) <= Trim && Math.Abs(earlier[i]) <= Trim && Math.Abs(later[i]) <= Trim)
            {
                double joint = unit * sums.Joint[i];
                double gap = joint - (unit * sums.Later[i] * sums.Earlier[i] / sums.Spread[i]);
                gaps += gap * gap;
                densities += joint;
                cubes += joint * joint * joint;
            }
        }

        double scale = Math.Pow(bandwidth, 1.5);
        double bias = BiasConstant * densities / pairs.Length;
        return ((scale * gaps) - (bias / scale)) / Math.Sqrt(VarianceConstant * cubes / pairs.Length);
    }
}
