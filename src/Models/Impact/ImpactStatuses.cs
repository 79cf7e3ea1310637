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
    public const string TooFewOrders = "Too few orders";
    public const string NearZero = "Cannot be told from zero";
    public const string Contradicted = "Contradicts the response";
    public const string AgainstSigns = "Prices move against the signs";

    /// <summary>Adds a doubt to a status. The doubt comes first, where a narrow table still shows it.</summary>
    public static string Join(string status, string doubt) =>
        status == Statuses.Ok ? doubt : $"{doubt}, {char.ToLowerInvariant(status[0])}{status[1..]}";
}
