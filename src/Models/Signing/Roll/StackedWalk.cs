namespace MarketMicro.Signing;

/// <summary>
/// The Kalman filter and smoother of a random walk seen through Gaussian noise, where the trades of one stack share
/// a level (equation 4 and the appendix of van der Wel, Menkveld and Sarkar). The first level is diffuse.
/// </summary>
/// <remarks>
/// Variances are in units of the noise's, so the only parameter is the ratio of a step's variance to it. Taking the
/// trades of a stack one at a time gives the same result as the paper's vector.
/// </remarks>
/// <param name="returns">The log returns between trades.</param>
/// <param name="steps">Whether each return leads into a new stack.</param>
internal sealed class StackedWalk(double[] returns, bool[] steps)
{
    private const double LargestProduct = 1e100;

    public double[] Returns => returns;

    public static StackedWalk Of(ReadOnlySpan<double> prices, ReadOnlySpan<long> times, TimeSpan interval)
    {
        double[] returns = LogPrices.Returns(prices);
        bool[] steps = new bool[returns.Length];
        long width = Math.Max(interval.Ticks, 1);
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = times.IsEmpty || times[i + 1] / width != times[i] / width;
        }

        return new StackedWalk(returns, steps);
    }

    /// <summary>The number of stacks that the first trades fall into.</summary>
    public int Stacks(int trades) => steps.AsSpan(0, trades - 1).Count(true) + 1;

    /// <summary>
    /// What the likelihood of the first trades needs: the sum of the squared standardised surprises, and the sum of
    /// the logarithms of their variances.
    /// </summary>
    public (double Squares, double LogVariances) Surprises(int trades, double ratio)
    {
        var level = new Level(0, 1);
        double squares = 0;
        double logVariances = 0;
        double product = 1;
        for (int i = 0; i < trades - 1; i++)
        {
            double surprise = level.Premium + returns[i];
            double variance = level.Uncertainty + (steps[i] ? ratio : 0) + 1;
            level = Level.After(surprise, variance);
            squares += surprise * level.Premium;
            product *= variance;
            if (product > LargestProduct)
            {
                logVariances += Math.Log(product);
                product = 1;
            }
        }

        return (squares, logVariances + Math.Log(product));
    }

    /// <summary>The level at each of the first trades, given the trades up to it.</summary>
    public Level[] Filter(int trades, double ratio)
    {
        var levels = new Level[trades];
        levels[0] = new Level(0, 1);
        for (int i = 0; i < trades - 1; i++)
        {
            double variance = levels[i].Uncertainty + (steps[i] ? ratio : 0) + 1;
            levels[i + 1] = Level.After(levels[i].Premium + returns[i], variance);
        }

        return levels;
    }

    /// <summary>The level at each trade, given all trades.</summary>
    public Level[] Smooth(double ratio)
    {
        Level[] levels = Filter(returns.Length + 1, ratio);
        for (int i = returns.Length - 1; i >= 0; i--)
        {
            Level now = levels[i];
            Level next = levels[i + 1];
            double predicted = now.Uncertainty + (steps[i] ? ratio : 0);
            double gain = now.Uncertainty / predicted;
            levels[i] = new Level(
                now.Premium + (gain * (next.Premium - returns[i] - now.Premium)),
                now.Uncertainty + (gain * gain * (next.Uncertainty - predicted)));
        }

        return levels;
    }

    /// <param name="Premium">The trade's log price less the expected level.</param>
    /// <param name="Uncertainty">The variance of the level.</param>
    internal readonly record struct Level(double Premium, double Uncertainty)
    {
        public static Level After(double surprise, double variance) => new(surprise / variance, 1 - (1 / variance));
    }
}
