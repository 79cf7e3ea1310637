using MarketMicro.Intensity;
using MarketMicro.Numerics;
using MathNet.Numerics;

namespace MarketMicro.Tests.FlowMeasures;

/// <summary>Waits from models whose parameters are known, and the plain form of Hawkes's likelihood.</summary>
internal static class SimulatedWaits
{
    /// <summary>By Ogata's thinning.</summary>
    public static Waits Hawkes(int count, double mu, double alpha, double beta, int seed = 1)
    {
        var random = new RandomSource(seed);
        var seconds = new List<double>();
        for (double excess = 0, wait = 0; seconds.Count < count;)
        {
            double bound = mu + excess;
            double step = random.NextExponential() / bound;
            wait += step;
            excess *= Math.Exp(-beta * step);
            if (random.NextDouble() * bound < mu + excess)
            {
                seconds.Add(wait);
                excess += alpha;
                wait = 0;
            }
        }

        return new Waits([.. seconds], [new Waits.Run(0, count, FromOpen: true)]);
    }

    public static Waits Acd(int count, double omega, double alpha, double beta, double shape)
    {
        var random = new RandomSource();
        double[] seconds = new double[count];
        double expected = omega / Math.Max(1 - alpha - beta, 0.01);
        for (int i = 0; i < count; i++)
        {
            double noise = Math.Pow(random.NextExponential(), 1 / shape) / SpecialFunctions.Gamma(1 + (1 / shape));
            seconds[i] = expected * noise;
            expected = omega + (alpha * seconds[i]) + (beta * expected);
        }

        return new Waits(seconds, [new Waits.Run(0, count, FromOpen: false)]);
    }

    /// <summary>Loops over all pairs of arrivals.</summary>
    public static double HawkesLikelihood(double[] waits, double mu, double alpha, double beta)
    {
        double[] times = [.. waits.Select((_, i) => waits.Take(i + 1).Sum())];
        return times.Select((time, i) =>
            Math.Log(mu + (alpha * times.Take(i).Sum(earlier => Math.Exp(-beta * (time - earlier)))))
            - (alpha / beta * (1 - Math.Exp(-beta * (times[^1] - time))))).Sum() - (mu * times[^1]);
    }
}
