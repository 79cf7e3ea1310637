using System.Runtime.CompilerServices;

namespace MarketMicro.Intensity;

/// <summary>Follows one symbol's rate from trade to trade with fitted parameters, reading nothing later.</summary>
/// <param name="asPrinted">Whether it is the paper's filter alone, which neither calibrates nor counts ties.</param>
/// <param name="stretch">That of the first trade: see <see cref="Durations.Stretch"/>.</param>
internal sealed class IntensityFilter(IntensityFit fit, bool asPrinted, double stretch)
{
    private RateBelief _belief = fit.Start;
    private double _stretch = stretch;

    public WaitCalibration Calibration { get; } = new();

    public StampCounter Stamps { get; } = new();

    /// <summary>Arrivals a second, or trades a second where the stamps are too coarse to tell arrivals apart.</summary>
    public double Intensity => Stamps.IsBusy ? Stamps.Intensity : _belief.Stretch(_stretch).Intensity;

    public WaitForecast Next =>
        new(_belief.Predict(fit.Omega).Stretch(_stretch), Calibration.IsActive ? Calibration : null, Stamps.Step);

    /// <summary>The filter after all the trades.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static IntensityFilter After(Durations durations, IntensityFit fit, bool asPrinted)
    {
        var filter = new IntensityFilter(fit, asPrinted, durations.Stretch(durations.First));
        double[] waits = durations.ByTrade;
        for (int i = 0; i < waits.Length; i++)
        {
            if (waits[i] >= 0)
            {
                filter.Add(waits[i], durations.Stretch(i));
            }
        }

        return filter;
    }

    /// <summary>Takes a trade, with the wait that it ended (0 for a tie) and the stretch at its time of day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double seconds, double stretchNow)
    {
        if (seconds > 0)
        {
            RateBelief predicted = _belief.Predict(fit.Omega);
            double adjusted = seconds / _stretch;
            if (!asPrinted && !predicted.IsDiffuse)
            {
                Calibration.Add(predicted.CumulativeHazard(adjusted));
            }

            _belief = predicted.Update(adjusted);
        }

        if (!asPrinted)
        {
            Stamps.Add(seconds);
        }

        _stretch = stretchNow;
    }
}
