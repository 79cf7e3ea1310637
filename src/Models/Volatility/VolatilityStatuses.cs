namespace MarketMicro.Volatility;

internal static class VolatilityStatuses
{
    public const string TooFewTrades = "Too few trades";
    public const string OnePrice = "The price never moves";
    public const string FewMoves = "Rough: under 30 price moves";
    public const string NegativeKernel = "The kernel is negative";
    public const string NegativeEstimate = "A negative estimate is left out";
    public const string WideBandwidth = "A bandwidth does not fit the day";
    public const string FewReturns = "Too few returns for the grid";
    public const string Disagreement = "Kernel and grid differ widely";
    public const string ManyZeros = "Zero returns bias the jump test";
    public const string TooFewDays = "Under 42 days with a volatility";
    public const string NoOverlap = "Too few trades at the same time";
    public const string BeyondOne = "Correlation past 1: try Grid";
    public const string GridDiffers = "The grid disagrees: try Grid";
}
