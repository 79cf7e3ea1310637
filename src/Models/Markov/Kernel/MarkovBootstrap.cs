using MarketMicro.Numerics;

namespace MarketMicro.Markov;

/// <summary>
/// The m-out-of-n bootstrap of Amaro de Matos and Fernandes (section 3, steps S1 to S3). Each duration and the spread
/// that ends it are drawn from the kernel estimate of their distribution given the present spread, so that a sample
/// is Markov by construction.
/// </summary>
/// <remarks>
/// The kernel is Gaussian, because the fourth-order one takes negative values and cannot be drawn from. A value that
/// the data repeat is drawn without noise: blurring whole ticks or seconds would shift the samples' statistic.
/// </remarks>
internal sealed class MarkovBootstrap
{
    // In bandwidths.
    private const double Reach = 4;

    private readonly double[] _from;
    private readonly Draw[] _durations;
    private readonly Draw[] _to;
    private readonly int _pairs;
    private readonly int _lag;
    private readonly double _bandwidthFactor;
    private readonly double _bandwidth;

    /// <param name="pairs">The size of each sample.</param>
    public MarkovBootstrap(DurationSample data, int pairs, int lag, double bandwidthFactor)
    {
        _pairs = pairs;
        _lag = lag;
        _bandwidthFactor = bandwidthFactor;
        _bandwidth = KernelStatistic.Bandwidth(pairs, bandwidthFactor);
        KernelSample sample = KernelSample.Of(data);
        int[] moves = data.Pairs(1);
        _from = Array.ConvertAll(moves, i => sample.Spreads[i]);
        Array.Sort(_from, moves);
        _durations = Blur(moves, i => sample.Durations[i], i => data.Spells[i].Ticks);
        _to = Blur(moves, i => sample.Spreads[i + 1], i => data.Spells[i + 1].Spread);
    }

    /// <summary>The statistics of the samples, without any that are undefined.</summary>
    public double[] Statistics(int replicates, RandomSource random, CancellationToken cancellation)
    {
        double[] statistics = new double[replicates];
        Work.For(
            replicates,
            i => statistics[i] = KernelStatistic.Of(Sample(random.Stream(i)), _lag, _bandwidthFactor, cancellation),
            cancellation);
        return Array.FindAll(statistics, double.IsFinite);
    }

    public KernelSample Sample(RandomSource random)
    {
        double[] durations = new double[_pairs + _lag];
        double[] spreads = new double[durations.Length];
        double spread = _to[random.Next(_to.Length)].Next(random);
        for (int i = 0; i < durations.Length; i++)
        {
            int move = MoveNear(spread, random);
            spreads[i] = spread;
            durations[i] = _durations[move].Next(random);
            spread = _to[move].Next(random);
        }

        return KernelSample.Standardize(durations, spreads, new int[durations.Length]);
    }

    private Draw[] Blur(int[] moves, Func<int, double> value, Func<int, double> asRecorded)
    {
        ILookup<double, int> alike = moves.ToLookup(asRecorded);
        return Array.ConvertAll(moves, i => new Draw(value(i), alike[asRecorded(i)].Count() > 1 ? 0 : _bandwidth));
    }

    /// <summary>Picks an observed move with the kernel weight of the spread that it started from.</summary>
    private int MoveNear(double spread, RandomSource random)
    {
        // The range and the weights are set by the nearest start, so that even a lone spread finds a move.
        int above = Math.Min(_from.CountBelow(spread), _from.Length - 1);
        double nearest = Math.Min(Distance(above), Distance(Math.Max(0, above - 1)));
        double reach = _bandwidth * double.Hypot(nearest, Reach);
        int first = _from.CountBelow(spread - reach);
        int end = _from.CountBelow(spread + reach);
        while (true)
        {
            int move = random.Next(first, end);
            double distance = Distance(move);
            if (2 * random.NextExponential() >= (distance * distance) - (nearest * nearest))
            {
                return move;
            }
        }

        double Distance(int move) => Math.Abs(_from[move] - spread) / _bandwidth;
    }

    private readonly record struct Draw(double Value, double Noise)
    {
        public double Next(RandomSource random) => Noise == 0 ? Value : Value + (Noise * random.NextNormal());
    }
}
