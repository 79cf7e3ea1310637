namespace MarketMicro.Surveillance;

/// <summary>Compares what a day's members did with the most that any member did on other days.</summary>
internal static class MemberTests
{
    private const int FewestTrades = 20;
    private const double LeastPatchScale = 0.3;
    private const double LeastShareScale = 0.03;

    /// <summary>A day without a patch counts as one of so many ordinary trades, which is the least that shows.</summary>
    private const int SmallestPatch = 10;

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

    private static Comparison Patch(DayProfile day, DayProfile[] others)
    {
        Comparison patch = Compare(AnomalyKind.Patch, day, others, members => members.Patch);
        double[] logs = Array.ConvertAll(others, other => Math.Log(Math.Max(
            Math.Abs(other.Members!.Patch.Value), SmallestPatch * other.Total.Volume / other.Total.Trades)));
        return patch.Observed == 0 ? patch : patch.Judged(Baseline.Of(logs, LeastPatchScale), Math.Log(patch.Observed));
    }

    /// <summary>On the scale of the arcsine, a share of n equal trades has the deviation 1 / (2 sqrt n).</summary>
    private static Comparison Share(
        AnomalyKind kind, DayProfile day, DayProfile[] others, Func<MemberProfile, Extreme> read)
    {
        Comparison share = Compare(kind, day, others, read);
        double usualTrades = Baseline.Median(Array.ConvertAll(others, other => other.Members!.EffectiveTrades));
        double trades = Math.Max(day.Members!.EffectiveTrades, Math.Min(usualTrades, day.Total.Trades));
        double noise = Math.Max(LeastShareScale, 0.5 / Math.Sqrt(trades));
        return share.Judged(Baseline.Of(Array.ConvertAll(share.History, Arcsine), noise), Arcsine(share.Observed));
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
