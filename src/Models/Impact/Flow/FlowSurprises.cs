using System.Numerics.Tensors;
using MathNet.Numerics;

namespace MarketMicro.Impact;

/// <summary>
/// The part of a trade's sign and size that earlier trades did not predict (Jondeau, Lahaye and Rockinger, equation
/// 5): a regression on the present duration and on ten lags of sign, signed log size, price change and duration.
/// </summary>
/// <remarks>Log sizes are relative to the reference size.</remarks>
internal sealed class FlowSurprises
{
    /// <summary>
    /// The paper's volume is the log number of shares. To be free of units, the reference size counts as 100 shares.
    /// </summary>
    public static readonly double ReferenceVolume = Math.Log(100);

    private const int Lags = 10;
    private const int PerLag = 4;
    private const int Constant = 0;
    private const int Duration = 1;
    private const int FirstLag = 2;
    private const int Regressors = FirstLag + (Lags * PerLag);
    private const double PriorTrades = 30;

    // The targets are the signed volume, which gives the expected sign, and the signed log size.
    private readonly LeastSquares _regression = new(Regressors, targets: 2, PriorTrades);
    private double _squaredSurprises;
    private double _largestLogSize;

    /// <summary>Of the signed volume, as of the last <see cref="Refit"/>.</summary>
    public double RSquared()
    {
        double sum = _regression.Sum(Regressors, Constant);
        double total = _regression.Sum(Regressors, Regressors) - (sum * sum / _regression.Count);
        return Math.Max(0, 1 - (_squaredSurprises / total));
    }

    /// <summary>The expected sign, where the surprise in signed volume is normal.</summary>
    public static double ExpectedSign(double expectedVolume, double surpriseVariance) =>
        surpriseVariance > 0 ? SpecialFunctions.Erf(expectedVolume / Math.Sqrt(2 * surpriseVariance)) : 0;

    /// <summary>Brings the predictions fully up to date with the trades learnt.</summary>
    public void Refit()
    {
        _regression.Solve();
        _squaredSurprises = _regression.Squares(_regression.Coefficients()).Residual;
    }

    /// <summary>Forgets the lags, which do not cross a night.</summary>
    public void OpenDay() => _regression.Row.Clear();

    /// <summary>Returns a trade's surprises, and then makes it the first lag.</summary>
    /// <param name="learn">False for a trade that the regression has already seen.</param>
    public (double Sign, double Size) Next(int sign, double logSize, double change, double seconds, bool learn)
    {
        Span<double> row = _regression.Row;
        (row[Constant], row[Duration]) = (1, seconds);
        double volume = TensorPrimitives.Dot(row[..Regressors], _regression.Coefficients(0));
        double size = TensorPrimitives.Dot(row[..Regressors], _regression.Coefficients(1));

        // A bad print or a long pause among the lags must not predict a size that no trade has had.
        size = Math.Clamp(size, -_largestLogSize, _largestLogSize);
        double expectedSign = ExpectedSign(volume, _squaredSurprises / _regression.Count);
        if (learn && sign != 0)
        {
            Learn(sign, logSize, volume);
        }

        row[FirstLag..(Regressors - PerLag)].CopyTo(row[(FirstLag + PerLag)..]);
        ReadOnlySpan<double> lag = [sign, sign * logSize, change, seconds];
        lag.CopyTo(row[FirstLag..]);
        return (sign - expectedSign, (sign * logSize) - size);
    }

    private void Learn(int sign, double logSize, double expectedVolume)
    {
        _largestLogSize = Math.Max(_largestLogSize, Math.Abs(logSize));
        double volume = sign * (ReferenceVolume + logSize);
        double largest = ReferenceVolume + _largestLogSize;
        double surprise = volume - Math.Clamp(expectedVolume, -largest, largest);
        _squaredSurprises += surprise * surprise;
        (_regression.Row[Regressors], _regression.Row[Regressors + 1]) = (volume, sign * logSize);
        _regression.Add();
        _regression.SolveIfStale();
    }
}
