namespace MarketMicro.Impact;

/// <summary>The ways in which a symbol's trades fall short of what the model needs.</summary>
internal static class ImpactStatuses
{
    public const string TooFewTrades = "Too few trades: 30 must follow another on the same day";
    public const string ConstantPrices = "Constant prices";
    public const string NoSigns = "No signs: order flow is left out";
    public const string OneSidedFlow = "One-sided flow: the effect of a trade's side is unknown";
    public const string EqualSizes = "Equal sizes: the effect of size is unknown";
    public const string NoSizes = "No sizes";
    public const string WithinWarmUp = "Fewer trades than the warm-up of 250: estimates are rough and look ahead";
    public const string Collinear = "Collinear order flow: some coefficients are unknown";
    public const string NoTimes = "No time passes: the drift is unknown";
    public const string OneDay = "One day: no overnight return";
    public const string TooFewDays = "Too few days: volatility needs 5 on which the price moves";
    public const string NoDurations = "Only first trades: no duration";
}
