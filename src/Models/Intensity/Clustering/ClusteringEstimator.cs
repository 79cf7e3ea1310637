using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>Fits a model of clustering to all of one symbol's arrivals, and judges the fit.</summary>
internal sealed record ClusteringEstimator(ClusteringMethod Method = ClusteringMethod.Hawkes)
{
    public const double DefaultSignificance = 0.01;

    public const string TooFewArrivals = "Too few arrivals";
    public const string NoClustering = "No clustering";
    public const string NotStationary = "Not stationary";
    public const string CoarseStamps = "Coarse time stamps";
    public const string Correlated = "Residuals still cluster";
    public const string Misshapen = "Residuals are not exponential";

    private const int FewestWaits = 50;

    /// <summary>Where more waits than this last one step of the clock, it hides the bursts.</summary>
    private const double CoarseShare = 0.1;

    public WaitDistribution Distribution { get; init; }

    /// <summary>Whether each new time stamp is an arrival, and not each order.</summary>
    public bool AsPrinted { get; init; }

    public double Significance { get; init; } = DefaultSignificance;

    private bool IsHawkes => Method == ClusteringMethod.Hawkes;

    /// <param name="trades">On a tape whose hours are found.</param>
    public TradeClustering Measure(Series trades, CancellationToken cancellation) =>
        Measure(Waits.Of(trades, AsPrinted, fromOpen: IsHawkes), cancellation) with
        {
            Source = trades.Source,
            Symbol = trades.Symbol,
            Count = trades.Count,
        };

    public TradeClustering Measure(Waits waits, CancellationToken cancellation)
    {
        var result = new TradeClustering
        {
            Method = Method,
            Distribution = IsHawkes ? null : Distribution,
            Observations = waits.Seconds.Length,
        };
        if (waits.Seconds.Length < FewestWaits || waits.Mean == 0)
        {
            return result with { Status = TooFewArrivals };
        }

        IClusteringModel model = IsHawkes ? new HawkesModel(waits) : new AcdModel(waits, Distribution);
        LikelihoodFit fit = new MaximumLikelihood(model, cancellation).Fit(model.Starts);
        bool isCoarse = waits.ShareOfShortest() > CoarseShare;

        // With two more parameters, chance gains more than x in log-likelihood with probability exp(-x).
        string? failure = !(model.Gain(fit, cancellation) > -Math.Log(Significance))
            ? (isCoarse ? CoarseStamps : NoClustering)
            : model.Feedback(fit.Point) >= 1 ? NotStationary
            : fit.IsInterior ? null : LikelihoodFit.OnBoundary;
        return failure is null
            ? Judge(model.Describe(fit, result), model.Residuals(fit.Point), isCoarse) with
            {
                LogLikelihood = fit.LogLikelihood,
            }
            : result with { Status = failure };
    }

    private TradeClustering Judge(TradeClustering result, double[] residuals, bool isCoarse)
    {
        (double ljungBox, double independent) = ResidualTests.LjungBox(residuals);
        (double distance, double exponential) = ResidualTests.KolmogorovSmirnov(residuals);

        // The exponential ACD estimates the expected wait rightly whatever the waits' distribution.
        bool needsShape = IsHawkes || Distribution == WaitDistribution.Weibull;
        return result with
        {
            LjungBox = ljungBox.OrNull(),
            LjungBoxPValue = independent.OrNull(),
            KolmogorovSmirnov = distance,
            KolmogorovSmirnovPValue = exponential,
            Status = isCoarse && needsShape ? CoarseStamps
                : independent < Significance ? Correlated
                : exponential < Significance && needsShape ? Misshapen
                : Statuses.Ok,
        };
    }
}
