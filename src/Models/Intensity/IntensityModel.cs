using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Intensity;

/// <summary>
/// Tomasson's model fitted to one symbol: durations are exponential, with a rate that a gamma filter tracks. The filter
/// does not look ahead, but an estimated omega, the moment that goes with it, an estimated start and the daily pattern
/// come from all the durations.
/// </summary>
internal sealed class IntensityModel
{
    /// <summary>The fewest durations to estimate anything from, as in the paper's tables.</summary>
    private const int FewestDurations = 30;
    private const int WaitsInMaximum = 100;

    // A tape prints fills if under this share of its trades end a wait.
    private const double MostlyOrders = 0.9;

    private readonly Series _trades;
    private readonly IntensitySettings _settings;
    private readonly Arrivals? _arrivals;
    private readonly Durations _durations;
    private readonly IntensityFit? _fit;
    private readonly bool _isClustered;

    public IntensityModel(Series trades, TradingClock clock, IntensitySettings settings, CancellationToken cancellation)
    {
        _trades = trades;
        _settings = settings;
        _arrivals = settings.AsPrinted ? null : Arrivals.Of(trades, causal: settings.Omega is not null);
        _durations = new Durations(trades, _arrivals, clock, settings.AdjustTimeOfDay);
        double[] durations = _durations.Adjusted;
        if (durations.Length < (settings.Omega is null || settings.EstimatePrior ? FewestDurations : 1))
        {
            return;
        }

        var search = new OmegaSearch(durations, cancellation);
        _fit = search.Fit(settings.Omega);
        _isClustered = settings.Omega is null && _fit.Omega < QuasiLikelihood.LowestOmega && IsClustered(_fit);
        if (_isClustered)
        {
            (double omega, double error) = new QuasiLikelihood(durations, cancellation).Estimate();

            // Whether the rate is constant is still a question for the paper's best fit.
            IntensityFit fit = search.Fit(omega) with { PValue = _fit.PValue };
            _fit = WithStart(fit, omega) with { OmegaError = error };
        }
        else
        {
            _fit = WithStart(_fit, settings.Omega);
        }

        IntensityFit WithStart(IntensityFit diffuse, double? held) =>
            settings.EstimatePrior ? new PriorSearch(durations, held, cancellation).Fit(diffuse) : diffuse;
    }

    private string Status =>
        _fit is not null ? Statuses.Ok
        : _durations.Last < 0 ? IntensityStatuses.NoTradesInSession
        : _durations.Positive.Length == 0 ? IntensityStatuses.NoDurations
        : IntensityStatuses.TooFewDurations;

    public TradeIntensity Summarize()
    {
        var sample = new TradeIntensity
        {
            Symbol = _trades.Symbol,
            Source = _trades.Source,
            Time = _durations.Last < 0 ? null : _trades.Time(_durations.Last),
            Count = _durations.Positive.Length,
            TradeCount = _durations.TradeCount,
            OrderGap = _arrivals?.Moment.TotalSeconds,
            MeanDuration = ArrayStatistics.Mean(_durations.Positive).OrNull(),
            DurationStandardDeviation = ArrayStatistics.StandardDeviation(_durations.Positive).OrNull(),
            Elapsed = _settings.Elapsed.TotalSeconds,
            Status = Status,
        };
        return _fit is null ? sample : AddFit(sample, _fit);
    }

    /// <summary>Puts each trade's figures into the columns of the whole tape.</summary>
    /// <returns><see cref="Statuses.Ok"/>, or why there is no fit and the trades got only their durations.</returns>
    public string Annotate(IntensityColumns columns)
    {
        _trades.Scatter<double>(_durations.ByTrade, columns.Durations);
        if (_fit is null)
        {
            return Status;
        }

        var filter = new IntensityFilter(_fit, _settings.AsPrinted, _durations.Stretch(_durations.First));
        for (int i = 0; i < _trades.Count; i++)
        {
            int row = _trades.Row(i);
            double seconds = _durations.ByTrade[i];
            if (seconds > 0)
            {
                columns.Predict(row, filter.Next, _settings.Significance);
            }

            if (seconds >= 0)
            {
                filter.Add(seconds, _durations.Stretch(i));
                columns.Intensities[row] = filter.Intensity;
            }
        }

        return Status;
    }

    /// <summary>Whether the tape prints fills, or its waits contradict the fit.</summary>
    private bool IsClustered(IntensityFit fit) =>
        _arrivals is not null
        && (_arrivals.Moment > TimeSpan.Zero
            || _durations.Positive.Length < MostlyOrders * (_durations.TradeCount - 1)
            || IntensityFilter.After(_durations, fit, asPrinted: false).Calibration.IsActive);

    private TradeIntensity AddFit(TradeIntensity sample, IntensityFit fit)
    {
        IntensityFilter filter = IntensityFilter.After(_durations, fit, _settings.AsPrinted);
        RateBelief last = fit.Last.Stretch(_durations.Stretch(_durations.Last));
        WaitForecast forecast = filter.Next;
        RateBelief next = forecast.Belief;
        RateBelief rest = next.Wait(sample.Elapsed);
        return sample with
        {
            Omega = fit.Omega,
            Estimator = _settings.Omega is not null ? null : _isClustered ? "QuasiLikelihood" : "Likelihood",
            OmegaStandardError = fit.OmegaError.OrNull(),
            Alpha = last.Alpha,
            Beta = last.Beta,
            Intensity = filter.Intensity,
            Unit = _settings.AsPrinted ? "Stamps" : filter.Stamps.IsBusy ? "Trades" : "Orders",
            Calibrated = filter.Calibration.IsActive,
            PriorAlpha = fit.Start.Alpha,
            PriorBeta = fit.Start.Stretch(_durations.Stretch(_durations.First)).Beta,
            LogLikelihood = fit.LogLikelihood + _durations.LogJacobian(skip: fit.Start.IsDiffuse ? 1 : 0),
            LogLikelihoodGain = fit.Gain,
            PValue = fit.PValue,
            Moments = next.Moments,
            Hazard = rest.Intensity,
            ExpectedWait = rest.MeanWait.OrNull(),
            WaitStandardDeviation = rest.WaitDeviation.OrNull(),
            MedianWait = forecast.Median(sample.Elapsed).OrNull(),
            LowerWait = forecast.Lower(_settings.Significance, sample.Elapsed).OrNull(),
            UpperWait = forecast.Upper(_settings.Significance, sample.Elapsed).OrNull(),
            MedianMaximumWait = forecast.MedianMaximum(WaitsInMaximum).OrNull(),
            Status = sample.Count == 1 ? IntensityStatuses.OneDuration
                : next.Moments == 0 ? IntensityStatuses.NoMean
                : next.Moments == 1 ? IntensityStatuses.NoVariance
                : filter.Stamps.IsBusy && forecast.Median() < 1.5 * forecast.StampStep ? IntensityStatuses.CoarseStamps
                : _settings.Omega is not null || double.IsFinite(fit.OmegaError) ? Statuses.Ok
                : _isClustered ? IntensityStatuses.OmegaAtLimit
                : fit.Omega == 1 ? IntensityStatuses.ConstantRate
                : IntensityStatuses.FlatLikelihood,
        };
    }
}
