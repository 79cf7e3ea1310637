namespace MarketMicro.Intensity;

/// <summary>Why some of a symbol's figures are undefined or doubtful.</summary>
internal static class IntensityStatuses
{
    public const string NoTradesInSession = "No trades in the session";
    public const string NoDurations = "No durations";
    public const string TooFewDurations = "Under 30 durations";
    public const string OneDuration = "One duration";
    public const string ConstantRate = "Constant rate";
    public const string NoMean = "Wait has no mean";
    public const string NoVariance = "Wait has no variance";
    public const string OmegaAtLimit = "Omega is at its limit";
    public const string CoarseStamps = "Stamps are too coarse";
    public const string FlatLikelihood = "Likelihood is flat";
}
