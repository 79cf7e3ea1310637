using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Volatility;

/// <summary>
/// Estimates of a day's variance from every trade that allow for the noise in prices, in squared log returns.
/// docs/volatility.md has the formulas. With the bandwidths chosen here, each takes time in proportion to the trades.
/// </summary>
internal sealed class TickMeasures
{
    public const int FewestTrades = 20;

    /// <summary>The pilots take steps of two and of twenty minutes in a day of six and a half hours.</summary>
    private const int NoiseSteps = 195;
    private const int VarianceSteps = 20;

    /// <summary>Pre-averaging over k trades loses 6/k² of the variance, which is 4% here.</summary>
    private const int ShortestWindow = 12;

    private readonly ReadOnlyMemory<double> _levels;
    private readonly double[] _returns;

    /// <summary>The pilots' noise variance over the day's variance, ξ² in the papers.</summary>
    private readonly double _noiseRatio;

    /// <param name="levels">At least <see cref="FewestTrades"/> log prices, as from <see cref="LevelsOf"/>.</param>
    public TickMeasures(ReadOnlyMemory<double> levels)
    {
        _levels = levels;
        _returns = GC.AllocateUninitializedArray<double>(Count - 1);
        TensorPrimitives.Subtract(levels.Span[1..], levels.Span[..^1], _returns);
        Variance = TensorPrimitives.SumOfSquares<double>(_returns);

        // Trades far apart have independent noise even where neighbours do not. That errs towards wide bandwidths.
        int near = Math.Max(1, Count / NoiseSteps);
        int far = Math.Max(1, Count / VarianceSteps);
        double noise = Squares(near) / (2.0 * (Count - near));
        double variance = Squares(far) / (Count - far) * Count / far;
        _noiseRatio = variance > 0 ? noise / variance : 1;
    }

    /// <summary>The sum of squared returns, which is mostly noise on a busy day.</summary>
    public double Variance { get; }

    public double Noise => Variance / (2.0 * _returns.Length);

    public int Moves => _returns.Length - _returns.AsSpan().Count(0.0);

    /// <summary>Barndorff-Nielsen, Hansen, Lunde and Shephard's (2009) rule, made odd for the fast form.</summary>
    public int BestLags => Bounded(3.5134 * Math.Pow(_noiseRatio, 0.4) * Math.Pow(Count, 0.6), 1) | 1;

    /// <summary>The rule of Zhang, Mykland and Aït-Sahalia (2005).</summary>
    public int BestSlowScale => Bounded(Math.Cbrt(12 * Math.Pow(_noiseRatio * Count, 2)), 2);

    /// <summary>The window that gives the triangular weights their least variance.</summary>
    public int BestWindow => Bounded(4.777 * Math.Sqrt(_noiseRatio * Count), ShortestWindow);

    private int Count => _levels.Length;

    /// <summary>Log prices from 0 at the day's first trade. A move over a break is taken out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] LevelsOf(Series day, TradingHours hours)
    {
        double[] levels = new double[day.Count];
        int next = 0;
        double level = 0;
        foreach (Series stretch in hours.Breaks is { Pauses.Count: > 0 } ? day.Stretches(hours) : [day])
        {
            ReadOnlySpan<double> prices = stretch.Prices;
            double opening = level;
            double last = prices[0];
            foreach (double price in prices)
            {
                level = price == last ? level : opening + Math.Log(price / prices[0]);
                last = price;
                levels[next++] = level;
            }
        }

        return levels;
    }

    /// <summary>The realised kernel with Parzen's weights w(h / (lags + 1)), which is never negative.</summary>
    public double Kernel(int lags, CancellationToken cancellation)
    {
        if (lags % 2 == 0 || lags > Count)
        {
            return Weighted(lags, lag => lag / (lags + 1.0), cancellation);
        }

        // Parzen's weights are a cubic B-spline: four moving sums, and then the spline's own values 1, 4, 1.
        int width = (lags + 1) / 2;
        ReadOnlySpan<double> sums = Triangles(width, width);
        return (TensorPrimitives.SumOfSquares(sums) + (TensorPrimitives.Dot(sums[1..], sums[..^1]) / 2))
            / Math.Pow(width, 3);
    }

    /// <summary>The kernel with the weights w((h - 1) / lags), which is unbiased and may be negative.</summary>
    public double FlatTopKernel(int lags, CancellationToken cancellation) =>
        Weighted(lags, lag => (lag - 1.0) / lags, cancellation);

    /// <summary>The two-scale estimate with its small-sample factor. NaN if the day is too short.</summary>
    public double TwoScale(int slow)
    {
        double share = (Count - slow + 1.0) / slow / Count;
        return slow < Count ? ((Squares(slow) / slow) - (share * Variance)) / (1 - share) : double.NaN;
    }

    /// <summary>Jacod, Li, Mykland, Podolskij and Vetter's (2009) estimate. NaN if the window does not fit.</summary>
    public double PreAveraged(int window)
    {
        if (window < 3 || window > Count)
        {
            return double.NaN;
        }

        double k = window;
        double psi1 = (window - (window % 2)) / k;
        double psi2 = Enumerable.Range(0, window).Sum(j => Math.Pow(Math.Min(j, window - j) / k, 2)) / k;
        ReadOnlySpan<double> complete = Triangles(window / 2, (window + 1) / 2).AsSpan(window - 2, Count - window + 1);
        double squares = TensorPrimitives.SumOfSquares(complete) / (k * k) * _returns.Length / complete.Length;
        return (squares / (k * psi2)) - (psi1 * Variance / (2 * k * k * psi2));
    }

    private static double Parzen(double u) => u <= 0.5 ? 1 - (6 * u * u * (1 - u)) : 2 * Math.Pow(1 - u, 3);

    private int Bounded(double bandwidth, int least) => Math.Max(least, (int)Math.Min(bandwidth, Count / 4));

    /// <summary>The sum of the squared returns over so many trades, from every trade.</summary>
    private double Squares(int lag) =>
        Math.Pow(TensorPrimitives.Distance(_levels.Span[lag..], _levels.Span[..^lag]), 2);

    private double Weighted(int lags, Func<int, double> position, CancellationToken cancellation)
    {
        ReadOnlySpan<double> returns = _returns;
        double sum = Variance;
        for (int lag = 1; lag <= lags && lag < returns.Length; lag++)
        {
            cancellation.ThrowIfCancellationRequested();
            sum += 2 * Parzen(position(lag)) * TensorPrimitives.Dot(returns[lag..], returns[..^lag]);
        }

        return sum;
    }

    /// <summary>A moving sum of a moving sum of the returns, with the windows that hang over either end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Triangles(int inner, int outer)
    {
        double[] returns = _returns;
        double[] sums = GC.AllocateUninitializedArray<double>(returns.Length + inner + outer - 2);
        double slope = 0;
        double sum = 0;
        for (int i = 0; i < sums.Length; i++)
        {
            slope += At(returns, i) - At(returns, i - inner) - At(returns, i - outer) + At(returns, i - inner - outer);
            sum += slope;
            sums[i] = sum;
        }

        return sums;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static double At(double[] values, int index) => (uint)index < (uint)values.Length ? values[index] : 0;
    }
}
