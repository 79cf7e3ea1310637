using MarketMicro.Impact;
using MarketMicro.Numerics;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Tests.Impact;

/// <summary>
/// Section 6.1.3 of Jondeau, Lahaye and Rockinger in plain scalar code, for one day without order flow: every particle
/// draws its value and both variances at every trade.
/// </summary>
/// <remarks>
/// It is given three advantages, so that few particles suffice: it starts from the true variances, its band is normal,
/// and the band comes from the particles' moments instead of from simulated quantiles.
/// </remarks>
internal sealed class PaperFilter(int count, double valueVariance, double noiseVariance)
{
    private const double PriorTrades = 10;

    private static readonly double Critical = Normal.InvCDF(0, 1, 1 - (JumpSettings.DefaultSignificance / 2));

    private readonly RandomSource _random = new();
    private readonly double[] _weights = new double[count];
    private Particle[] _particles = new Particle[count];
    private Particle[] _next = new Particle[count];
    private double _trades = PriorTrades;

    public static PaperFilter For(JumpSimulation truth, int particles) =>
        new(particles, Math.Pow(truth.ValueVolatilityBps, 2), Math.Pow(truth.NoiseVolatilityBps, 2));

    public List<(int Index, JumpKind Kind)> Run(IReadOnlyList<Observation> trades)
    {
        Array.Fill(
            _particles, new(0, valueVariance, noiseVariance, PriorTrades * valueVariance, PriorTrades * noiseVariance));
        var jumps = new List<(int, JumpKind)>();
        double price = 0;
        for (int k = 1; k < trades.Count; k++)
        {
            price += trades[k].Step.Change;
            (double expected, double halfWidth) = Band();
            int side = Side(price - expected, halfWidth);
            if (side == 0)
            {
                Learn(price);
            }
            else if (k + 1 < trades.Count && Side(price + trades[k + 1].Step.Change - expected, halfWidth) == side)
            {
                jumps.Add((k, JumpKind.Permanent));
                for (int i = 0; i < count; i++)
                {
                    _particles[i].Value = price + (Math.Sqrt(_particles[i].NoiseVariance) * _random.NextNormal());
                }
            }
            else
            {
                jumps.Add((k, JumpKind.Transitory));
            }
        }

        return jumps;
    }

    private static int Side(double surprise, double halfWidth) =>
        Math.Abs(surprise) > halfWidth ? Math.Sign(surprise) : 0;

    private (double Expected, double HalfWidth) Band()
    {
        double mean = 0;
        double variance = 0;
        foreach (Particle particle in _particles)
        {
            mean += particle.Value / count;
        }

        foreach (Particle particle in _particles)
        {
            variance += ((particle.Value - mean) * (particle.Value - mean))
                + particle.ValueVariance + particle.NoiseVariance;
        }

        return (mean, Critical * Math.Sqrt(variance / count));
    }

    private void Learn(double price)
    {
        double total = 0;
        for (int i = 0; i < count; i++)
        {
            Particle particle = _particles[i];
            total += _weights[i] =
                Normal.PDF(particle.Value, Math.Sqrt(particle.ValueVariance + particle.NoiseVariance), price);
        }

        _trades++;
        double position = _random.NextDouble() * total / count;
        for (int i = 0, parent = 0; i < count; i++, position += total / count)
        {
            while (position > _weights[parent] && parent < count - 1)
            {
                position -= _weights[parent++];
            }

            _next[i] = Propagate(_particles[parent], price);
        }

        (_particles, _next) = (_next, _particles);
    }

    private Particle Propagate(Particle old, double price)
    {
        double variance = 1 / ((1 / old.NoiseVariance) + (1 / old.ValueVariance));
        double value = (variance * ((price / old.NoiseVariance) + (old.Value / old.ValueVariance)))
            + (Math.Sqrt(variance) * _random.NextNormal());
        double valueSquares = old.ValueSquares + ((value - old.Value) * (value - old.Value));
        double noiseSquares = old.NoiseSquares + ((price - value) * (price - value));
        return new(value, Draw(valueSquares), Draw(noiseSquares), valueSquares, noiseSquares);

        double Draw(double squares) => squares / 2 / _random.NextGamma(_trades / 2);
    }

    private record struct Particle(
        double Value, double ValueVariance, double NoiseVariance, double ValueSquares, double NoiseSquares);
}
