using System.Numerics.Tensors;
using MarketMicro.Numerics;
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
    private SurpriseSummary? _summary;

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

    /// <summary>Has the next reading of all the trades sum up the regression, for <see cref="AddTo"/>.</summary>
    public void BeginSummary()
    {
        // Signed volume is the signed log size plus ReferenceVolume times the sign, which moves the sign's coefficient.
        double[] constant = Weights([0, 0, 0, 0]);
        constant[Constant] = 1;
        double[] duration = Weights([0, 0, 0, 1]);
        duration[Duration] = 1;
        _summary = new SurpriseSummary(
            _regression,
            [constant, Weights([0, 1, 0, 0]), Weights([1, -ReferenceVolume, 0, 0]), Weights([0, 0, 1, 0]), duration]);
    }

    /// <summary>Adds the paper's Table 2, and ends the summary.</summary>
    public PriceImpact AddTo(PriceImpact impact, bool sizesVary)
    {
        SurpriseSummary summary = _summary ?? throw new InvalidOperationException("No summary was begun.");
        _summary = null;

        // Where all sizes are equal, signed volume is the sign over again.
        Estimate? volume = sizesVary ? summary[1] : null;
        return impact with
        {
            SurpriseRSquared = RSquared().OrNull(),
            SurpriseConstant = summary[0]?.Value,
            SurpriseVolume = volume?.Value,
            SurpriseSign = summary[2]?.Value,
            SurpriseReturn = summary[3]?.Value,
            SurpriseDuration = summary[4]?.Value,
            SurpriseConstantStandardError = summary[0]?.Error,
            SurpriseVolumeStandardError = volume?.Error,
            SurpriseSignStandardError = summary[2]?.Error,
            SurpriseReturnStandardError = summary[3]?.Error,
            SurpriseDurationStandardError = summary[4]?.Error,
        };
    }

    /// <summary>Forgets the lags, which do not cross a night.</summary>
    public void OpenDay() => _regression.Row.Clear();

    /// <summary>Returns a trade's surprises, and then makes it the first lag.</summary>
    /// <param name="learn">False for a trade that the regression has already seen.</param>
    public (double Sign, double Size) Next(int sign, double logSize, double change, double seconds, bool learn)
    {
        Span<double> row = _regression.Row;
        row[Constant] = 1;
        row[Duration] = seconds;
        double volume = TensorPrimitives.Dot(row[..Regressors], _regression.Coefficients(0));
        double size = TensorPrimitives.Dot(row[..Regressors], _regression.Coefficients(1));

        // A bad print or a long pause among the lags must not predict a size that no trade has had.
        size = Math.Clamp(size, -_largestLogSize, _largestLogSize);
        double expectedSign = ExpectedSign(volume, _squaredSurprises / _regression.Count);
        if (learn && sign != 0)
        {
            Learn(sign, logSize, volume);
        }
        else if (sign != 0)
        {
            _summary?.Add(row[..Regressors], sign * (ReferenceVolume + logSize));
        }

        row[FirstLag..(Regressors - PerLag)].CopyTo(row[(FirstLag + PerLag)..]);
        ReadOnlySpan<double> lag = [sign, sign * logSize, change, seconds];
        lag.CopyTo(row[FirstLag..]);
        return (sign - expectedSign, (sign * logSize) - size);
    }

    /// <summary>The same weights at every lag: of the sign, signed log size, price change and duration.</summary>
    private static double[] Weights(double[] lag) =>
        [.. new double[FirstLag], .. Enumerable.Repeat(lag, Lags).SelectMany(weights => weights)];

    private void Learn(int sign, double logSize, double expectedVolume)
    {
        _largestLogSize = Math.Max(_largestLogSize, Math.Abs(logSize));
        double volume = sign * (ReferenceVolume + logSize);
        double largest = ReferenceVolume + _largestLogSize;
        double surprise = volume - Math.Clamp(expectedVolume, -largest, largest);
        _squaredSurprises += surprise * surprise;
        _regression.Row[Regressors] = volume;
        _regression.Row[Regressors + 1] = sign * logSize;
        _regression.Add();
        _regression.SolveIfStale();
    }
}
