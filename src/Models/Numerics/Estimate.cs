namespace MarketMicro.Numerics;

/// <summary>A number from a sample, and its standard error.</summary>
internal readonly record struct Estimate(double Value, double Error)
{
    /// <summary>Whether the value lies more than so many standard errors from another.</summary>
    public bool Differs(double from, double errors) => Math.Abs(Value - from) > errors * Error;
}
