using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Intensity;

/// <summary>
/// Tomasson's model fitted to one symbol: durations are exponential, with a rate that a gamma filter tracks. The filter
/// does not look ahead, but omega, an estimated start and the daily pattern come from all the durations.
/// </summary>
internal sealed class IntensityModel
{
    /// <summary>The fewest durations to estimate anything from, as in the paper's tables.</summary>
    private const int FewestDurations = 30;
    private const int WaitsInMaximum = 100;

    private readonly Series _trades;
    private readonly IntensitySettings _settings;
    private readonly Durations _durations;
    private readonly IntensityFit? _fit;

    public IntensityModel(Series trades, TradingClock clock, IntensitySettings settings, CancellationToken cancellation)
    {
        (_trades, _settings) = (trades, settings);
        _durations = new Durations(trades, clock, settings.AdjustTimeOfDay);
        double[] durations = _durations.Adjusted;
        if (durations.Length >= (settings.Omega is null || settings.EstimatePrior ? FewestDurations : 1))
        {
            _fit = new OmegaSearch(durations, cancellation).Fit(settings.Omega);
            _fit = settings.EstimatePrior ? new PriorSearch(durations, settings.Omega, cancellation).Fit(_fit) : _fit;
        }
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

        (RateBelief belief, double stretch) = (_fit.Start, _durations.Stretch(_durations.First));
        for (int i = 0; i < _trades.Count; i++)
        {
            (int row, double seconds) = (_trades.Row(i), _durations.ByTrade[i]);
            if (seconds > 0)
            {
                belief = belief.Predict(_fit.Omega);
                columns.Predict(row, belief.Stretch(stretch), _settings.Significance);
                belief = belief.Update(seconds / stretch);
            }

            if (seconds >= 0)
            {
                stretch = _durations.Stretch(i);
                columns.Intensities[row] = belief.Stretch(stretch).Intensity;
            }
        }

        return Status;
    }

    private TradeIntensity AddFit(TradeIntensity sample, IntensityFit fit)
    {
        RateBelief last = fit.Last.Stretch(_durations.Stretch(_durations.Last));
        RateBelief next = last.Predict(fit.Omega);
        RateBelief rest = next.Wait(sample.Elapsed);
        return sample with
        {
            Omega = fit.Omega,
            OmegaStandardError = fit.OmegaError.OrNull(),
            Alpha = last.Alpha,
            Beta = last.Beta,
            Intensity = last.Intensity,
            PriorAlpha = fit.Start.Alpha,
            PriorBeta = fit.Start.Stretch(_durations.Stretch(_durations.First)).Beta,
            LogLikelihood = fit.LogLikelihood + _durations.LogJacobian(skip: fit.Start.IsDiffuse ? 1 : 0),
            LogLikelihoodGain = fit.Gain,
            PValue = fit.PValue,
            Moments = next.Moments,
            Hazard = rest.Intensity,
            ExpectedWait = rest.MeanWait.OrNull(),
            WaitStandardDeviation = rest.WaitDeviation.OrNull(),
            MedianWait = rest.WaitExceeded(0.5).OrNull(),
            LowerWait = rest.WaitExceeded(1 - (_settings.Significance / 2)).OrNull(),
            UpperWait = rest.WaitExceeded(_settings.Significance / 2).OrNull(),
            MedianMaximumWait = next.MedianMaximumWait(WaitsInMaximum).OrNull(),
            Status = sample.Count == 1 ? IntensityStatuses.OneDuration
                : next.Moments == 0 ? IntensityStatuses.NoMean
                : next.Moments == 1 ? IntensityStatuses.NoVariance
                : _settings.Omega is not null || double.IsFinite(fit.OmegaError) ? Statuses.Ok
                : fit.Omega == 1 ? IntensityStatuses.ConstantRate
                : IntensityStatuses.FlatLikelihood,
        };
    }
}
