namespace MarketMicro.Surveillance;

/// <summary>Compares what a day's members did with the most that any member did on other days.</summary>
internal static class MemberTests
{
    private const int FewestTrades = 20;
    private const double LeastPatchScale = 0.3;
    private const double LeastShareScale = 0.03;

    /// <summary>How many standard deviations the farthest of several members drifts by chance.</summary>
    private const double ChanceDrifts = 2;

    public static Comparison[] Of(DayProfile day, DayProfile[] others)
    {
        DayProfile[] named = Array.FindAll(others, other => other.Members is not null);
        return day.Members is null || day.Total.Trades < FewestTrades || named.Length < Baseline.Fewest
            ? []
            :
            [
                Patch(day, named),
                Share(AnomalyKind.MemberShare, day, named, members => members.Share),
                Share(AnomalyKind.SelfTrading, day, named, members => members.SelfTrading),
            ];
    }

    /// <summary>A patch may be large in itself, or for the volume of its day.</summary>
    private static Comparison Patch(DayProfile day, DayProfile[] others)
    {
        Comparison patch = Compare(AnomalyKind.Patch, day, others, members => members.Patch);
        if (patch.Observed <= patch.Usual)
        {
            return patch;
        }

        double[] sizes = Array.ConvertAll(others, PatchSize);
        Comparison bySize =
            patch.Judged(Baseline.Of(Array.ConvertAll(sizes, Math.Log), LeastPatchScale), Math.Log(patch.Observed));
        double[] shares = [.. sizes.Zip(others, (size, other) => size / other.Total.Volume)];
        Comparison byShare = JudgeShare(patch, patch.Observed / day.Total.Volume, shares);
        Comparison clearer = bySize.Probability < byShare.Probability ? bySize : byShare;
        return clearer with { Probability = Math.Min(1, 2 * clearer.Probability) };
    }

    /// <summary>
    /// A day counts with at least what chance alone gives. Buying and selling at random, a party to the share s of n
    /// equal trades drifts by sqrt(s / n) of the volume.
    /// </summary>
    private static double PatchSize(DayProfile day)
    {
        MemberProfile members = day.Members!;
        double drift = day.Total.Volume * Math.Sqrt(members.Share.Value / members.EffectiveTrades);
        return Math.Max(Math.Abs(members.Patch.Value), ChanceDrifts * drift);
    }

    private static Comparison Share(
        AnomalyKind kind, DayProfile day, DayProfile[] others, Func<MemberProfile, Extreme> read)
    {
        Comparison test = Compare(kind, day, others, read);
        return JudgeShare(test, test.Observed, test.History);
    }

    /// <summary>On the scale of the arcsine, a share of n equal trades has the deviation 1 / (2 sqrt n).</summary>
    private static Comparison JudgeShare(Comparison test, double share, double[] history)
    {
        double usualTrades = Baseline.Median(Array.ConvertAll(test.Others, other => other.Members!.EffectiveTrades));
        double trades = Math.Max(test.Day.Members!.EffectiveTrades, Math.Min(usualTrades, test.Day.Total.Trades));
        double noise = Math.Max(LeastShareScale, 0.5 / Math.Sqrt(trades));
        return test.Judged(Baseline.Of(Array.ConvertAll(history, Arcsine), noise), Arcsine(share));
    }

    private static double Arcsine(double share) => Math.Asin(Math.Sqrt(Math.Min(share, 1)));

    private static Comparison Compare(
        AnomalyKind kind, DayProfile day, DayProfile[] others, Func<MemberProfile, Extreme> read)
    {
        Extreme today = read(day.Members!);
        double[] history = Array.ConvertAll(others, other => Math.Abs(read(other.Members!).Value));
        return new Comparison(kind, day, today.When, Math.Abs(today.Value), others, history)
        {
            Trader = today.Trader,
            Direction = Math.Sign(today.Value),
        };
    }
}
