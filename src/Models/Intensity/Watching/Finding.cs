namespace MarketMicro.Intensity;

/// <summary>A stretch of trading that a judge holds improbable, as <see cref="IntensityAlert"/> reports it.</summary>
/// <param name="Start">The ticks of the trade at which it began.</param>
internal sealed record Finding(
    IntensityAlertKind Kind, long Start, int Count, double Observed, double Expected, double Probability);
