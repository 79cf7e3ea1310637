namespace MarketMicro.Signing;

/// <summary>The ways in which a day's trades fail to fit a model.</summary>
internal static class SigningStatuses
{
    public const string TooFewTrades = "Too few trades";
    public const string ConstantPrices = "Constant prices";
    public const string SpreadCollapsed = "Half-spread collapsed to 0";
    public const string VarianceCollapsed = "Variance collapsed to 0";
    public const string PositiveAutocovariance = "Autocovariance not negative";
    public const string FlatLikelihood = "Likelihood is flat";
}
