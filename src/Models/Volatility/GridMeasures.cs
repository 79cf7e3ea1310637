using MathNet.Numerics;

namespace MarketMicro.Volatility;

/// <summary>
/// The realised measures of M returns on a grid, in squared log returns. Bipower variation and the jump test are those
/// of Barndorff-Nielsen and Shephard (2004, 2006), and the median and minimum versions those of Andersen, Dobrev and
/// Schaumburg (2012). docs/volatility.md has the formulas. A measure that needs more returns than there are is NaN.
/// </summary>
internal sealed class GridMeasures
{
    /// <summary>The variance of realised variance less bipower variation, in units of quarticity over M.</summary>
    private const double JumpVariance = (Math.PI * Math.PI / 4) + Math.PI - 5;

    private static readonly double MedianScale = Math.PI / (6 - (4 * Math.Sqrt(3)) + Math.PI);

    /// <summary>The mean of |Z|^(4/3) for a standard normal Z.</summary>
    private static readonly double TripowerMoment = Math.Cbrt(4) * SpecialFunctions.Gamma(7.0 / 6) / Math.Sqrt(Math.PI);

    private readonly int _count;
    private readonly double _fourths;
    private readonly double _products;
    private readonly double _minima;
    private readonly double _medians;
    private readonly double _triples;

    public GridMeasures(ReadOnlySpan<double> returns)
    {
        _count = returns.Length;
        double previous = 0;
        double earlier = 0;
        for (int i = 0; i < returns.Length; i++)
        {
            double size = Math.Abs(returns[i]);
            double smaller = Math.Min(size, previous);
            double median = i < 2 ? 0 : Math.Clamp(earlier, smaller, Math.Max(size, previous));
            double triple = size * previous * earlier;
            Downside += returns[i] < 0 ? size * size : 0;
            Upside += returns[i] > 0 ? size * size : 0;
            Zeros += size == 0 ? 1 : 0;
            _fourths += size * size * size * size;
            _products += size * previous;
            _minima += smaller * smaller;
            _medians += median * median;
            _triples += triple * Math.Cbrt(triple);
            earlier = previous;
            previous = size;
        }
    }

    public int Zeros { get; }

    public double Downside { get; }

    public double Upside { get; }

    public double Variance => Downside + Upside;

    public double Bipower => _count < 2 ? double.NaN : Math.PI / 2 * _products;

    public double Minimum => Math.PI / (Math.PI - 2) * PerWindow(2) * _minima;

    public double Median => MedianScale * PerWindow(3) * _medians;

    public double Quarticity => _count / 3.0 * _fourths;

    public double Tripower => _count * PerWindow(3) * _triples / Math.Pow(TripowerMoment, 3);

    public double LinearStatistic => (Variance - Bipower) / Math.Sqrt(JumpVariance * Tripower / _count);

    /// <summary>The form that keeps its size best in a day's sample (Huang and Tauchen, 2005).</summary>
    public double RatioStatistic =>
        (1 - (Bipower / Variance)) / Math.Sqrt(JumpVariance * Math.Max(1, Tripower / (Bipower * Bipower)) / _count);

    /// <summary>Makes up for there being fewer windows of adjacent returns than returns.</summary>
    private double PerWindow(int width) => _count < width ? double.NaN : _count / (_count - width + 1.0);
}
