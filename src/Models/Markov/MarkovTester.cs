using MarketMicro.Numerics;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Markov;

/// <summary>
/// Tests what the Markov property implies for a spread that is observed whenever it moves: given the spread, the
/// next duration is independent of an earlier one (Amaro de Matos and Fernandes, equation 2).
/// </summary>
internal static class MarkovTester
{
    private const int FewestPairs = 30;
    private const int UsualPermutations = 999;
    private const int UsualBootstraps = 99;

    public static MarkovTest Test(Spells spells, int lag, MarkovSettings settings, CancellationToken cancellation)
    {
        DurationSample sample = DurationSample.Of(spells, adjust: !settings.Unadjusted);
        var test = new MarkovTest
        {
            Symbol = spells.Symbol,
            Source = spells.Source,
            Method = settings.Method,
            Count = sample.Pairs(lag).Length,
            Lag = lag,
            Adjusted = sample.IsAdjusted,
        };
        if (Obstacle(spells, test.Count) is { } obstacle)
        {
            return test with { Status = obstacle };
        }

        RandomSource random = new RandomSource(settings.Seed).Stream(spells.Symbol).Stream(lag);
        if (settings.Method == MarkovMethod.Permutation)
        {
            double[] statistics = new PermutationTest(sample, lag, random)
                .Statistics(settings.Replicates ?? UsualPermutations, cancellation);
            return Compare(test with { Statistic = statistics[0] }, statistics[1..], settings.Significance);
        }

        double statistic = KernelStatistic.Of(KernelSample.Of(sample), lag, settings.BandwidthFactor, cancellation);
        if (!double.IsFinite(statistic))
        {
            return test with { Status = MarkovStatuses.NoDensity };
        }

        test = test with { Statistic = statistic };
        if (settings.Method == MarkovMethod.Asymptotic)
        {
            return CompareWithNormal(test, statistic, settings.Significance);
        }

        int size = Math.Min(settings.SampleSize, test.Count);
        var bootstrap = new MarkovBootstrap(sample, size, lag, settings.BandwidthFactor);
        double[] resampled = bootstrap.Statistics(settings.Replicates ?? UsualBootstraps, random, cancellation);
        test = IsCoarse(spells) ? test with { Status = MarkovStatuses.Tied } : test;
        return Compare(test, resampled, settings.Significance);
    }

    /// <summary>Whether a quarter of the durations are equal, so that they have no density to estimate.</summary>
    private static bool IsCoarse(Spells spells) =>
        spells.All.GroupBy(spell => spell.Ticks).Any(equal => equal.Count() > spells.All.Length / 4);

    private static string? Obstacle(Spells spells, int pairs) =>
        spells.Status != Statuses.Ok ? spells.Status
        : pairs < FewestPairs ? MarkovStatuses.TooFew("pairs of durations", FewestPairs)
        : spells.All.All(spell => spell.Ticks == spells.All[0].Ticks) ? MarkovStatuses.EqualDurations
        : null;

    private static MarkovTest CompareWithNormal(MarkovTest test, double statistic, double significance)
    {
        double pValue = Normal.CDF(0, 1, -statistic);
        return test with
        {
            CriticalValue = -Normal.InvCDF(0, 1, significance),
            PValue = pValue,
            Rejected = pValue <= significance,
            Status = MarkovStatuses.Oversized,
        };
    }

    /// <summary>The data count as one more replicate, which keeps the size and keeps the p-value above 0.</summary>
    private static MarkovTest Compare(MarkovTest test, double[] resampled, double significance)
    {
        Array.Sort(resampled);
        double total = resampled.Length + 1;
        double pValue = (1 + resampled.Count(statistic => statistic >= test.Statistic)) / total;
        int rejecting = Enumerable.Range(1, resampled.Length).Count(rank => rank / total <= significance);
        return test with
        {
            CriticalValue = rejecting > 0 ? resampled[^rejecting] : null,
            PValue = pValue,
            Rejected = pValue <= significance,
            Status = rejecting > 0 ? test.Status : MarkovStatuses.FewReplicates,
            Resampled = resampled,
        };
    }
}
