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
    public const string PersistentFlow = "Flow too persistent: use Auto";
    public const string FewBounces = "Few bounces";
    public const string LeansOnEarlierDays = "Few bounces: leans on earlier days";
    public const string SweepsUnseen = "No times: swept depth left out";
    public const string CoarseStamps = "Whole seconds: may be too high";
    public const string NewsHidesSpread = "Prices move more than they bounce";
}
