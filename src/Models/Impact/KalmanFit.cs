using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace MarketMicro.Impact;

/// <summary>
/// The model with constant coefficients and no jumps, by maximum likelihood (Jondeau, Lahaye and Rockinger, section
/// 3.4). Each day starts from a diffuse fundamental value.
/// </summary>
/// <remarks>
/// The variances are written as in <see cref="ParticleCloud"/>. At a given share, the Kalman filter whitens prices and
/// terms alike and least squares does the rest exactly, which leaves a search in one dimension.
/// </remarks>
internal sealed class KalmanFit
{
    private const int GridPoints = 8;
    private const double Margin = 1e-3;
    private const double Nudge = 1e-4;

    private readonly IEnumerable<Observation> _trades;
    private readonly Func<Vector512<double>, Vector512<double>>? _restriction;
    private readonly double _angle;

    /// <summary>The best fit among those whose noise share is the sine of <paramref name="angle"/>.</summary>
    public KalmanFit(
        IEnumerable<Observation> trades,
        double angle,
        Func<Vector512<double>, Vector512<double>>? restriction,
        CancellationToken cancellation)
    {
        _trades = trades;
        _angle = angle;
        _restriction = restriction;
        double share = Math.Sin(angle);
        double logDeterminant = 0;
        var filter = new Whitener(share);
        foreach (Observation trade in trades)
        {
            cancellation.ThrowIfCancellationRequested();
            if (filter.Advance(trade))
            {
                Step whitened = filter.Whitened;
                Regression.Add(
                    restriction?.Invoke(whitened.Terms) ?? whitened.Terms, whitened.Change, 1 / filter.Variance);
                logDeterminant += Math.Log(filter.Variance);
            }
        }

        Regression.Solve();
        double scale = Regression.Squares(Regression.Coefficients()).Residual / Regression.Count;
        ValueVolatility = Math.Sqrt(scale) * (1 - share);
        NoiseVolatility = Math.Sqrt(scale * share);
        LogLikelihood = -(logDeterminant + (Regression.Count * (Math.Log(2 * Math.PI * scale) + 1))) / 2;
    }

    /// <summary>Of the whitened price changes on the whitened terms.</summary>
    public LeastSquares Regression { get; } = new(Terms.Count);

    public double ValueVolatility { get; }

    public double NoiseVolatility { get; }

    public double LogLikelihood { get; }

    /// <summary>The best fit whose variances are in this proportion. It reads the trades once.</summary>
    public static KalmanFit Given(
        IEnumerable<Observation> trades, double valueVariance, double noiseVariance, CancellationToken cancellation)
    {
        double predicted = (valueVariance + Math.Sqrt(valueVariance * (valueVariance + (4 * noiseVariance)))) / 2;
        return new(trades, Math.Asin(noiseVariance / (predicted + noiseVariance)), restriction: null, cancellation);
    }

    /// <param name="restriction">Maps the terms to those of a smaller model, or null for the whole one.</param>
    public static KalmanFit Maximize(
        Observation[] trades, Func<Vector512<double>, Vector512<double>>? restriction, CancellationToken cancellation)
    {
        const double Spacing = Math.PI / 2 / GridPoints;
        KalmanFit coarse = Enumerable.Range(0, GridPoints).Select(i => At((i + 0.5) * Spacing))
            .MaxBy(fit => fit.LogLikelihood)!;
        double low = Math.Max(coarse._angle - Spacing, Margin);
        double high = Math.Min(coarse._angle + Spacing, (Math.PI / 2) - Margin);

        // Without a turning point, one of the two variances is zero.
        double[] candidates = Brent.TryFindRoot(Slope, low, high, 1e-7, 50, out double root) ? [root] : [low, high];
        return candidates.Select(At).Append(coarse).MaxBy(fit => fit.LogLikelihood)!;

        KalmanFit At(double angle) => new(trades, angle, restriction, cancellation);

        double Slope(double angle) =>
            (At(angle + Nudge).LogLikelihood - At(angle - Nudge).LogLikelihood) / trades.Length;
    }

    /// <summary>Of the coefficients. It holds where volatility varies.</summary>
    /// <param name="trades">Those of the fit, read anew.</param>
    public Matrix<double> RobustCovariance(IEnumerable<Observation> trades, CancellationToken cancellation) =>
        RobustErrors.Covariance(trades, new Whitener(Math.Sin(_angle)), Regression, cancellation);

    /// <summary>By the delta method, from the curvature of the likelihood.</summary>
    public (double Value, double Noise) VolatilityErrors(CancellationToken cancellation)
    {
        var below = new KalmanFit(_trades, _angle - Margin, _restriction, cancellation);
        var above = new KalmanFit(_trades, _angle + Margin, _restriction, cancellation);
        double curvature = (2 * LogLikelihood) - below.LogLikelihood - above.LogLikelihood;

        // Where the maximum is on the boundary the curvature may be of any sign, and the expected one stands in.
        curvature = curvature > 0 ? curvature : Regression.Count * Margin * Margin;
        return (Error(fit => fit.ValueVolatility), Error(fit => fit.NoiseVolatility));

        double Error(Func<KalmanFit, double> volatility) => Math.Sqrt(
            (Math.Pow((volatility(above) - volatility(below)) / 2, 2) / curvature)
            + (Math.Pow(volatility(this), 2) / (2 * Regression.Count)));
    }
}
