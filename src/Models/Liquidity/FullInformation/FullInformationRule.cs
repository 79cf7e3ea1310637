using MarketMicro.Numerics;

namespace MarketMicro.Liquidity;

/// <summary>
/// Jurkatis (2022), "Inferring trade directions in fast markets". A coarse clock hides which quote a trade met, so the
/// rule looks among all the quotes of the trade's stamp for one whose price and lost size explain it.
/// </summary>
/// <remarks>
/// It looks ahead: a quote's loss is known only from the next quote. docs/quotes.md has the steps.
/// </remarks>
internal sealed class FullInformationRule
{
    private readonly QuoteMatching _matching;
    private readonly SideSearch _asks;
    private readonly SideSearch _bids;

    private FullInformationRule(StampedDay day, QuoteMatching matching)
    {
        _matching = matching;
        _asks = new SideSearch(day.Asks, matching);
        _bids = new SideSearch(day.Bids, matching);
    }

    /// <summary>What the quotes say of each trade of the day.</summary>
    public static Verdict[] Judge(StampedDay day, QuoteMatching matching, CancellationToken cancellation)
    {
        var rule = new FullInformationRule(day, matching);
        var verdicts = new Verdict[day.Stamps.Length];
        for (int trade = 0; trade < verdicts.Length; trade++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (day.IsFirstOfStamp(trade))
            {
                rule._asks.MoveTo(day.Stamps[trade]);
                rule._bids.MoveTo(day.Stamps[trade]);
            }

            double price = day.Prices[trade];
            verdicts[trade] = rule.ByMatch(price, day.Sizes[trade]) ?? rule.BySweep(price) ?? rule.ByPosition(price);
        }

        return verdicts;
    }

    private Verdict? ByMatch(double price, double size)
    {
        int? ask = _asks.Match(price, size);
        int? bid = _bids.Match(price, size);
        Verdict? verdict = Earlier(ask, bid, SignRule.Match);
        if (verdict is { Sign: not 0 and var sign })
        {
            SideSearch winner = sign > 0 ? _asks : _bids;
            int quote = (sign > 0 ? ask : bid)!.Value;
            winner.Reach(quote);
            if (ask is not null && bid is not null)
            {
                winner.Take(quote, size);
            }
        }

        return verdict;
    }

    private Verdict? BySweep(double price) => _matching != QuoteMatching.Aggregated
        ? null
        : Earlier(_asks.SweptTo(price), _bids.SweptTo(price), SignRule.Sweep)
            ?? Earlier(_asks.SweptPast(price), _bids.SweptPast(price), SignRule.Sweep);

    /// <summary>A hidden order, presumably: a buy above 70% of the spread, and a sell below 30%.</summary>
    private Verdict ByPosition(double price)
    {
        double aboveBid = Decimals.Difference(price, _bids.Reference);
        double belowAsk = Decimals.Difference(_asks.Reference, price);
        bool decides = _bids.Reference < _asks.Reference
            && Decimals.Snap(7 * Math.Min(aboveBid, belowAsk)) < Decimals.Snap(3 * Math.Max(aboveBid, belowAsk));
        return decides ? new Verdict((sbyte)aboveBid.CompareTo(belowAsk), SignRule.Quote) : Verdict.Undecided;
    }

    /// <summary>The side that has a quote, or the one whose quote came first. Null if neither has one.</summary>
    private Verdict? Earlier(int? ask, int? bid, SignRule rule) => (ask, bid) switch
    {
        (null, null) => null,
        (_, null) => new Verdict(1, rule),
        (null, _) => new Verdict(-1, rule),
        _ => _bids.Side.RankTime(bid.Value).CompareTo(_asks.Side.RankTime(ask.Value)) is not 0 and var order
            ? new Verdict((sbyte)Math.Sign(order), rule)
            : Verdict.Undecided,
    };
}
