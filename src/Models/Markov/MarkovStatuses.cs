namespace MarketMicro.Markov;

internal static class MarkovStatuses
{
    public const string NoQuotes = "No usable quotes: all are crossed, locked or one-sided";
    public const string OutOfHours = "Nothing lies within the session";
    public const string Constant = "The spread is constant";
    public const string ConstantSeries = "The series is constant";
    public const string NoDurations = "The spread never moves by the threshold between two times of one day";
    public const string EqualDurations = "All durations are equal";
    public const string NoDensity = "The kernel statistic is undefined for these durations";
    public const string Oversized = "Unreliable: rejects far too many Markov processes";
    public const string Tied = "Unreliable: many durations are tied";
    public const string FewReplicates = "Too few replicates to reject at this significance";
    public const string NoNoise = "The series moves without noise, or only at its end";
    public const string LongLag = "The lag is as long as the series";

    public static string TooFew(string things, int fewest) => $"Fewer than {fewest} {things}";
}
