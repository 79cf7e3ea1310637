namespace MarketMicro.Numerics;

internal static class Units
{
    /// <summary>Basis points in a relative change, or a change of the log price, of 1.</summary>
    public const double BasisPoints = 1e4;
}
