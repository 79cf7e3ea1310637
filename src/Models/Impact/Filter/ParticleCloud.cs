using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>
/// Particle learning of the fundamental value and the two variances (Jondeau, Lahaye and Rockinger, section 6.1.2).
/// </summary>
/// <remarks>
/// The noise has variance s * share and the value's step s * (1 - share)^2, which makes s the variance of a surprise.
/// Given the share, the value has a Kalman filter and s an inverse gamma posterior, so a particle carries those exactly
/// and only the share is sampled. It is the sine of an angle, about which every trade is equally informative.
/// </remarks>
internal sealed class ParticleCloud
{
    /// <summary>The number of trades between resamplings.</summary>
    private const int Block = 16;

    /// <summary>The most trades that the posterior of s is worth, so that it follows volatility in the day.</summary>
    private const double Memory = 250;

    /// <summary>The angle's step at a resampling, which keeps particles apart and lets the share change.</summary>
    private const double Jitter = 0.008;

    private const double LeastVariance = 1e-12;

    // Eight divides into every vector width, so the particles are the same on every processor.
    private const int Lanes = 8;

    private readonly RandomSource _random;
    private readonly double[] _angles;
    private readonly double[] _shares;

    // The Kalman filter: the mean of the last trade's noise, and its variance over s.
    private readonly double[] _noises;
    private readonly double[] _uncertainties;

    // The sufficient statistic for s: now, and when the block began.
    private readonly double[] _squares;
    private readonly double[] _squaresBefore;
    private readonly double[] _determinants;
    private readonly double[] _scratch;
    private readonly int[] _parents;
    private double _trades;
    private int _inBlock;
    private double _uncertainty;

    /// <param name="variance">A first guess at the variance of a surprise.</param>
    /// <param name="worth">The number of trades that the guess is worth.</param>
    public ParticleCloud(int particles, double variance, double worth, RandomSource random)
    {
        int count = (particles + Lanes - 1) / Lanes * Lanes;
        _random = random;
        _parents = new int[count];
        _scratch = new double[count];
        _angles = [.. Enumerable.Range(0, count).Select(i => (i + 0.5) / count * Math.PI / 2)];
        _shares = new double[count];
        _noises = new double[count];
        _uncertainties = new double[count];
        _squaresBefore = new double[count];
        _determinants = new double[count];
        _trades = worth;
        _squares = [.. Enumerable.Repeat(variance * worth, count)];
        NoiseVariance = variance / 2;
        ValueVariance = variance / 4;
        BeginBlock(Memory, jitter: 0);
    }

    /// <summary>The last trade's noise in basis points, which the next price is expected to reverse.</summary>
    public double Noise { get; private set; }

    /// <summary>The share of the last surprise that was put down to noise.</summary>
    public double NoiseShare { get; private set; }

    public double NoiseVariance { get; private set; }

    public double ValueVariance { get; private set; }

    /// <summary>The variance of the next surprise, after a step of this <see cref="Step.Length"/>.</summary>
    public double Variance(double length) => _uncertainty + (length * ValueVariance) + NoiseVariance;

    /// <summary>Takes the fundamental value from the last price alone, as after a night or a permanent jump.</summary>
    public void Anchor()
    {
        Array.Clear(_noises);
        _shares.CopyTo(_uncertainties, 0);
        Noise = 0;
        NoiseShare = 0;
        _uncertainty = NoiseVariance;
    }

    /// <summary>Turns the posterior of the variances into a prior that is worth so many trades.</summary>
    public void Forget(double worth)
    {
        Resample();
        BeginBlock(worth, jitter: 1 / Math.Sqrt(worth));
    }

    /// <param name="change">The change in price less what order flow explains, in basis points.</param>
    public void Learn(double change, double length)
    {
        Span<Vector<double>> shares = Vectors(_shares);
        Span<Vector<double>> noises = Vectors(_noises);
        Span<Vector<double>> squares = Vectors(_squares);
        Span<Vector<double>> uncertainties = Vectors(_uncertainties);
        Span<Vector<double>> determinants = Vectors(_determinants);
        Vector<double> noise = default;
        Vector<double> gains = default;
        Vector<double> uncertainty = default;
        Vector<double> noiseVariance = default;
        Vector<double> valueVariance = default;
        for (int i = 0; i < shares.Length; i++)
        {
            Vector<double> share = shares[i];
            Vector<double> valueShare = (Vector<double>.One - share) * (Vector<double>.One - share);
            Vector<double> variance = uncertainties[i] + (valueShare * length) + share;
            Vector<double> precision = Vector<double>.One / variance;
            Vector<double> surprise = new Vector<double>(change) + noises[i];
            Vector<double> gain = share * precision;

            noises[i] = gain * surprise;
            uncertainties[i] = share * (Vector<double>.One - gain);
            determinants[i] *= variance;
            squares[i] += surprise * surprise * precision;

            Vector<double> sum = squares[i];
            noise += noises[i];
            gains += gain;
            uncertainty += sum * uncertainties[i];
            noiseVariance += sum * share;
            valueVariance += sum * valueShare;
        }

        double perParticle = 1.0 / _shares.Length;
        double perSquare = perParticle / ++_trades;
        Noise = Vector.Sum(noise) * perParticle;
        NoiseShare = Vector.Sum(gains) * perParticle;
        NoiseVariance = Vector.Sum(noiseVariance) * perSquare;
        ValueVariance = Vector.Sum(valueVariance) * perSquare;
        _uncertainty = Vector.Sum(uncertainty) * perSquare;
        if (++_inBlock == Block)
        {
            Resample();
            BeginBlock(Memory, Jitter);
        }
    }

    private static Span<Vector<double>> Vectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>Systematic resampling by each particle's likelihood of the block, with s integrated out.</summary>
    private void Resample()
    {
        // Twice the log-likelihood is m ln(squares before) - n ln(squares) - ln(determinant), after m and n trades.
        Span<double> weights = _determinants;
        TensorPrimitives.Log(weights, weights);
        TensorPrimitives.Log(_squares, _scratch);
        TensorPrimitives.MultiplyAdd(_scratch, _trades, weights, weights);
        TensorPrimitives.Log(_squaresBefore, _scratch);
        TensorPrimitives.MultiplyAdd(_scratch, _inBlock - _trades, weights, weights);
        TensorPrimitives.Subtract(weights, TensorPrimitives.Min(weights), weights);
        TensorPrimitives.Multiply(weights, -0.5, weights);
        TensorPrimitives.Exp(weights, weights);

        double spacing = TensorPrimitives.Sum(weights) / weights.Length;
        double ahead = spacing * _random.NextDouble();
        for (int child = 0, parent = 0; child < weights.Length; child++, ahead += spacing)
        {
            while (ahead > weights[parent] && parent < weights.Length - 1)
            {
                ahead -= weights[parent++];
            }

            _parents[child] = parent;
        }

        foreach (double[] values in (ReadOnlySpan<double[]>)[_angles, _noises, _uncertainties, _squares])
        {
            values.CopyTo(_scratch, 0);
            for (int child = 0; child < values.Length; child++)
            {
                values[child] = _scratch[_parents[child]];
            }
        }
    }

    private void BeginBlock(double worth, double jitter)
    {
        double kept = Math.Min(1, worth / _trades);
        double width = jitter * Math.Sqrt(12);
        _trades *= kept;
        _inBlock = 0;
        for (int i = 0; i < _angles.Length; i++)
        {
            _angles[i] += width * (_random.NextDouble() - 0.5);
            _squaresBefore[i] = _squares[i] = Math.Max(_squares[i] * kept, LeastVariance);

            // The last bit of the vector sine can differ between two calls in one process.
            _shares[i] = Math.Abs(Math.Sin(_angles[i]));
        }

        Array.Fill(_determinants, 1);
    }
}
