namespace MarketMicro;

/// <summary>How <c>Measure-PriceImpact</c> fits the model.</summary>
public enum ImpactMethod
{
    Particle,
    Kalman,
    Auto,
}
