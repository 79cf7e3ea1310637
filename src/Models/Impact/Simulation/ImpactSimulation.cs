using System.ComponentModel.DataAnnotations;
using System.Runtime.Intrinsics;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Impact;

/// <summary>
/// The full model (Jondeau, Lahaye and Rockinger, equations 6 and 7). Signs follow a Markov chain and sizes are
/// independent, so the true surprises are known. Coefficients mean what they do in <see cref="PriceImpact"/>.
/// </summary>
internal sealed record ImpactSimulation : ISimulation
{
    // Sizes are lognormal, rounded to whole lots.
    private const double Lot = 100;
    private const double MedianLots = 2;
    private const double LogSizeDeviation = 0.8;
    private const int MostLots = 1000;

    /// <summary>From trade to trade. A burst of volatility halves in about 140 trades.</summary>
    private const double VolatilityPersistence = 0.995;

    [Range(-1e3, 1e3)]
    public double Drift { get; init; } = 0.002;

    [Range(-1e3, 1e3)]
    public double BuyPermanentSign { get; init; } = 2;

    [Range(-1e3, 1e3)]
    public double SellPermanentSign { get; init; } = 1.5;

    [Range(-1e3, 1e3)]
    public double BuyPermanentSize { get; init; } = 0.9;

    [Range(-1e3, 1e3)]
    public double SellPermanentSize { get; init; } = 0.7;

    [Range(-1e3, 1e3)]
    public double TransitorySign { get; init; } = 3;

    [Range(-1e3, 1e3)]
    public double BuyTransitorySize { get; init; } = -0.6;

    [Range(-1e3, 1e3)]
    public double SellTransitorySize { get; init; } = -0.4;

    [Range(0, 1e3)]
    public double ValueVolatilityBps { get; init; } = 2;

    [Range(0, 1e3)]
    public double NoiseVolatilityBps { get; init; } = 3;

    [Range(0, 1e4)]
    public double OvernightVolatilityBps { get; init; } = 50;

    /// <summary>The chance, at each trade, of a jump of each kind.</summary>
    [Range(0, 1.0)]
    public double JumpRate { get; init; } = 0.002;

    /// <summary>Jumps go up or down by this much on average, with a quarter of it as standard deviation.</summary>
    [Range(0, 1e4)]
    public double JumpMeanBps { get; init; } = 50;

    /// <summary>The autocorrelation of the signs.</summary>
    [Range(0, 0.99)]
    public double Persistence { get; init; } = 0.3;

    /// <summary>The fundamental value's volatility at the open and the close over that at midday.</summary>
    [Range(0.1, 10)]
    public double OpeningVolatility { get; init; } = 1;

    /// <summary>The standard deviation of the log of a slow factor on the step's and the noise's volatility.</summary>
    [Range(0, 2.0)]
    public double VolatilityClustering { get; init; }

    public Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation)
    {
        TimeColumn arrivals = frame.Arrivals(random);
        long[] times = arrivals.Values;
        double[] sizes = new double[frame.Count];
        sbyte[] signs = new sbyte[frame.Count];
        double[] factors = VolatilityFactors(frame.Count, random);
        var path = new PricePath(frame);
        var coefficients = Vector512.Create(
            Drift, BuyPermanentSign, SellPermanentSign, BuyPermanentSize, SellPermanentSize,
            TransitorySign, BuyTransitorySize, SellTransitorySize);
        (double expectedSign, double expectedSize) = ExpectedAfterABuy();
        for (int day = 0; day < frame.Days; day++)
        {
            (int first, int count) = frame.Rows(day).GetOffsetAndLength(frame.Count);
            long open = frame.Open(day);
            for (int i = first; i < first + count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                int before = i > first ? signs[i - 1] : 0;
                bool follows = before != 0 && random.NextDouble() < Persistence;
                int sign = signs[i] = follows ? signs[i - 1] : random.NextSign();
                double wanted = MedianLots * Math.Exp(LogSizeDeviation * random.NextNormal());
                double lots = Math.Clamp(Math.Round(wanted), 1, MostLots);
                double logSize = Math.Log(lots / MedianLots);
                sizes[i] = Lot * lots;

                double seconds = i > first ? (double)(times[i] - times[i - 1]) / TimeSpan.TicksPerSecond : 0;
                Vector512<double> permanent = Terms.Permanent(
                    sign, seconds, sign - (before * expectedSign), (sign * logSize) - (before * expectedSize));
                Vector512<double> transitory = Terms.Transitory(sign, logSize);
                double volatility = i == first && day > 0 ? OvernightVolatilityBps : ValueVolatility(times[i] - open);
                path.Add(
                    Vector512.Dot(permanent, coefficients) + (factors[i] * volatility * random.NextNormal()),
                    i > first ? Jump(random) : 0,
                    Vector512.Dot(transitory, coefficients) + (factors[i] * NoiseVolatilityBps * random.NextNormal()),
                    i > first ? Jump(random) : 0);
            }
        }

        return Tape.Of(
        [
            new(Field.Time, arrivals),
            path.Prices,
            new(Field.Size, new NumberColumn(sizes)),
            new(Field.Sign, new SignColumn(signs)),
            .. path.Truth,
        ]);
    }

    /// <summary>Their logs are autoregressive, and their mean square is 1. Without clustering none is drawn.</summary>
    private double[] VolatilityFactors(int count, RandomSource random)
    {
        double[] factors = new double[count];
        double shock = Math.Sqrt(1 - (VolatilityPersistence * VolatilityPersistence));
        double level = 0;
        for (int i = 0; i < count; i++)
        {
            double draw = VolatilityClustering > 0 ? random.NextNormal() : 0;
            level = i == 0 ? draw : (VolatilityPersistence * level) + (shock * draw);
            factors[i] = Math.Exp(VolatilityClustering * (level - VolatilityClustering));
        }

        return factors;
    }

    private double Jump(RandomSource random) =>
        PricePath.Jump(random, JumpRate, random.NextSign() * JumpMeanBps, JumpMeanBps / 4);

    /// <summary>A parabola over the day, in which the setting is the volatility at midday.</summary>
    private double ValueVolatility(long sinceOpen)
    {
        double fromMidday = (2.0 * sinceOpen / SimulationFrame.DayLength.Ticks) - 1;
        return ValueVolatilityBps * (1 + ((OpeningVolatility - 1) * fromMidday * fromMidday));
    }

    /// <summary>The sign and the signed log size that equation 5 predicts, with its true coefficients.</summary>
    private (double Sign, double Size) ExpectedAfterABuy()
    {
        double mean = 0;
        double meanSquare = 0;
        double below = 0;
        for (int lots = 1; lots <= MostLots; lots++)
        {
            double logSize = Math.Log(lots / MedianLots);
            double upTo = Normal.CDF(0, LogSizeDeviation, Math.Log((lots + 0.5) / MedianLots));
            mean += (upTo - below) * logSize;
            meanSquare += (upTo - below) * Math.Pow(FlowSurprises.ReferenceVolume + logSize, 2);
            below = upTo;
        }

        double volume = Persistence * (FlowSurprises.ReferenceVolume + mean);
        return (FlowSurprises.ExpectedSign(volume, meanSquare - (volume * volume)), Persistence * mean);
    }
}
