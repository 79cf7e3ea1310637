namespace MarketMicro.Intensity;

internal sealed record IntensitySettings
{
    /// <summary>The value to hold, or null to estimate it.</summary>
    public double? Omega { get; init; }

    /// <summary>The paper's method alone: every new stamp ends a wait, and the forecasts are never corrected.</summary>
    public bool AsPrinted { get; init; }

    public bool EstimatePrior { get; init; }

    public bool AdjustTimeOfDay { get; init; }

    /// <summary>The trading time that has passed since the last trade.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The probability that a wait falls outside its prediction interval.</summary>
    public double Significance { get; init; } = 0.05;
}
