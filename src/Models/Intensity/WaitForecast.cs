namespace MarketMicro.Intensity;

/// <summary>The distribution of the next wait: the filter's Pareto, corrected where its record calls for it.</summary>
/// <param name="Calibration">Null leaves the Pareto as it is.</param>
/// <param name="StampStep">The seconds in which the stamps move, or 0 for fine stamps.</param>
internal readonly record struct WaitForecast(RateBelief Belief, WaitCalibration? Calibration, double StampStep)
{
    // Beyond this cumulative hazard the record has nothing to say.
    private const double HighestHazard = 200;

    /// <summary>The record of coarse stamps holds whole steps alone, whereas the Pareto knows of none.</summary>
    private double Step => Calibration is null ? 0 : StampStep;

    /// <summary>The probability of a shorter wait. Those of the same whole steps count half.</summary>
    public double Probability(double seconds) =>
        Step == 0 ? AtMost(seconds) : (AtMost(Math.Max(0, seconds - (Step / 2))) + AtMost(seconds + (Step / 2))) / 2;

    /// <summary>The rest of the wait that is exceeded with a probability, once some seconds have passed.</summary>
    public double Exceeded(double probability, double elapsed = 0)
    {
        double hazard = elapsed > 0 ? Belief.CumulativeHazard(elapsed) : 0;
        if (Calibration is not null && hazard < HighestHazard)
        {
            double survival = hazard > 0 ? Calibration.Correct(hazard) : 1;
            probability = Math.Min(1, Calibration.Invert(probability * survival) * Math.Exp(hazard));
        }

        return Belief.Wait(elapsed).WaitExceeded(probability);
    }

    /// <summary>The lower end of the interval, in whole steps, or 1.02 s would rule out 1 s.</summary>
    public double Lower(double significance, double elapsed = 0)
    {
        double wait = Exceeded(1 - (significance / 2), elapsed);
        return Step > 0 && wait > Step ? Step * Math.Floor(wait / Step) : wait;
    }

    public double Median(double elapsed = 0) => AtLeastAStep(0.5, elapsed);

    /// <summary>The upper end of the interval.</summary>
    public double Upper(double significance, double elapsed = 0) => AtLeastAStep(significance / 2, elapsed);

    /// <summary>The median of the longest of several independent waits.</summary>
    public double MedianMaximum(int waits) => Exceeded(1 - Math.Pow(0.5, 1.0 / waits));

    private double AtLeastAStep(double probability, double elapsed) =>
        Math.Max(Step - elapsed, Exceeded(probability, elapsed));

    private double AtMost(double seconds) => Calibration is null
        ? Belief.Probability(seconds)
        : 1 - Calibration.Correct(Belief.CumulativeHazard(seconds));
}
