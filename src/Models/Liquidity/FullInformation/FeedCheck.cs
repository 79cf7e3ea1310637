using MarketMicro.Numerics;

namespace MarketMicro.Liquidity;

/// <summary>
/// Whether a day's quotes can serve the full-information rule. On a complete feed in the trades' unit, the best quote
/// mostly loses just the size of a fill, or of an order's fills at one price. Otherwise it does so only by chance.
/// </summary>
internal static class FeedCheck
{
    public const string Unfit =
        "The quotes seldom lose the size that was traded. They may be sampled, on another clock, or in other units "
        + "such as lots. Give FullInformation every change of the quotes in the trades' unit, or use -Method LeeReady";

    private const int SampledStamps = 2000;
    private const int FewestStamps = 20;

    // Complete real feeds reach 0.39 to 0.97. With every tenth quote they stay under 0.27, and in lots near 0.
    private const double LeastShare = 0.3;

    /// <summary><see cref="Statuses.Ok"/> or <see cref="Unfit"/>, by the first trades of a sample of stamps.</summary>
    public static string Judge(StampedDay day)
    {
        int[] firsts = [.. Enumerable.Range(0, day.Stamps.Length).Where(day.IsFirstOfStamp)];
        int[] sample = [.. firsts.Where((_, index) => index % (1 + (firsts.Length / SampledStamps)) == 0)];
        int explained = sample.Count(trade => IsExplained(day, trade));
        return sample.Length >= FewestStamps && explained < LeastShare * sample.Length ? Unfit : Statuses.Ok;
    }

    private static bool IsExplained(StampedDay day, int first)
    {
        long stamp = day.Stamps[first];
        double price = day.Prices[first];
        HashSet<double> losses = [.. LossesAt(day.Asks, stamp, price), .. LossesAt(day.Bids, stamp, price)];
        double filled = 0;
        for (int i = first; i < day.Stamps.Length && day.Stamps[i] == stamp && day.Prices[i] == price; i++)
        {
            filled = Decimals.Snap(filled + day.Sizes[i]);
            if (losses.Contains(filled))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<double> LossesAt(BookSide side, long stamp, double price)
    {
        (int start, int end, _) = side.During(stamp);
        return Enumerable.Range(start, end - start)
            .Where(quote => side.Price(quote) == price)
            .Select(quote => side.Losses[quote]);
    }
}
