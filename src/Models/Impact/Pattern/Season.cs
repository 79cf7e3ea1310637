namespace MarketMicro.Impact;

/// <summary>How a trade at one time of day differs from the day's average trade.</summary>
/// <param name="Variance">The factor on the variance of the fundamental value's step.</param>
/// <param name="Duration">The factor on the time since the previous trade.</param>
/// <param name="LogSize">The shift in the log size.</param>
internal readonly record struct Season(double Variance, double Duration, double LogSize)
{
    public static Season Average => new(1, 1, 0);
}
