namespace MarketMicro.Impact;

/// <summary>The ways in which a symbol's trades fall short of what the model needs.</summary>
internal static class ImpactStatuses
{
    public const string TooFewTrades = "Too few trades";
    public const string ConstantPrices = "Constant prices";
    public const string NoSigns = "No signs";
    public const string OneSidedFlow = "One-sided flow";
    public const string EqualSizes = "Equal sizes";
    public const string NoSizes = "No sizes";
    public const string WithinWarmUp = "Shorter than the warm-up";
    public const string Collinear = "Collinear order flow";
    public const string NoTimes = "No time passes";
    public const string OneDay = "One day: no overnight";
    public const string TooFewDays = "Too few days for volatility";
    public const string NoDurations = "No durations";
}
