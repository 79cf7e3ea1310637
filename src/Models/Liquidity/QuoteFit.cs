using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>
/// Whether a day's trades and the quotes joined to them tell one story, judged by the first trade of each stamp. In
/// step, most lie within their quotes, and either most are at the bid or the ask, or the price tends to rise with
/// trades above the midpoint and to fall with those below it.
/// </summary>
internal static class QuoteFit
{
    /// <summary>The <see cref="Distance"/> that no delay within a day is likely to explain.</summary>
    public const double FarApart = 0.2;

    // Of the price changes. In step, real tapes reach 0.68 to 0.95; unrelated quotes give 0.5.
    private const double LeastAgreement = 0.65;
    private const int SampledTrades = 2000;

    // Every lag is tried on a few trades, and the best on more.
    private const int SampledForHeats = 24;
    private const int Finalists = 12;
    private const int SampledForFinal = 200;

    // Every zone's offset from another, and delays of reporting.
    private static readonly QuoteLag[] Lags =
    [
        .. from milliseconds in ((int[])[0, 10, 100, 250, 500, 1000, 2000, 5000, 10_000, 15_000, 30_000, 60_000])
               .Concat(Enumerable.Range(1, 14 * 4).Select(quarters => quarters * 900_000))
           from direction in (int[])[1, -1]
           from strict in (bool[])[false, true]
           select new QuoteLag(TimeSpan.FromMilliseconds(direction * milliseconds), strict),
    ];

    /// <summary>From a price to the midpoint, as a share of the larger. NaN where the quote lacks a side.</summary>
    public static double Distance(double price, double bid, double ask)
    {
        double midpoint = (bid + ask) / 2;
        return price == midpoint ? 0 : Math.Abs(price - midpoint) / Math.Max(Math.Abs(price), Math.Abs(midpoint));
    }

    /// <summary>What is amiss, or null.</summary>
    /// <param name="found">Each trade's quote.</param>
    public static Misfit? Judge(QuotedDay day, int[] found)
    {
        int[] firsts = Sample([.. Enumerable.Range(0, found.Length).Where(day.IsFirstOfStamp)], SampledTrades);
        Tally tally = Count(day, firsts, trade => found[trade]);
        bool outside = FallsShort(tally.Within, tally.Quoted, 0.5);
        bool unrelated = FallsShort(tally.AtQuote, tally.Quoted, 0.5)
            && FallsShort(tally.Agreeing, tally.Moves, LeastAgreement);
        bool unquoted = day.Quotes.Count > 0 && FallsShort(tally.Quoted, tally.Count, 0.5);
        bool far = 2 * tally.Far > tally.Quoted;
        if (!far && !outside && !unrelated && !unquoted)
        {
            return null;
        }

        return BetterLag(day, Sample(firsts, SampledForFinal), found) is { } lag ? Misfit.CuredBy(lag)
            : far ? Misfit.FarApart
            : outside || unrelated ? Misfit.Incurable
            : null;
    }

    /// <summary>The lag that fits best, if it fits well and far better than the quotes found.</summary>
    private static QuoteLag? BetterLag(QuotedDay day, int[] sample, int[] found)
    {
        Tally present = Count(day, sample, trade => found[trade]);
        int[] few = Sample(sample, SampledForHeats);
        (QuoteLag lag, Tally best) = Lags.Distinct()
            .OrderByDescending(lag => Count(day, few, trade => day.Find(trade, lag)).Score)
            .Take(Finalists)
            .Select(lag => (Lag: lag, Tally: Count(day, sample, trade => day.Find(trade, lag))))
            .MaxBy(tried => tried.Tally.Score);
        return 2 * best.Within > best.Count && 2 * (best.Score - present.Score) > best.Count ? lag : null;
    }

    private static int[] Sample(int[] trades, int most) => trades.Length <= most
        ? trades
        : [.. Enumerable.Range(0, most).Select(i => trades[(long)i * trades.Length / most])];

    /// <summary>Whether a share lies more than three standard errors below a bound.</summary>
    private static bool FallsShort(int hits, int count, double bound) =>
        hits < (bound * count) - (3 * Math.Sqrt(count * bound * (1 - bound)));

    private static Tally Count(QuotedDay day, int[] trades, Func<int, int> quoteOf)
    {
        double[] prices = day.Trades.Tape.Numbers(Field.Price)!.Snapped;
        var tally = new Tally { Count = trades.Length };
        foreach (int trade in trades)
        {
            (double bid, double ask) = day.Quote(quoteOf(trade));
            if (QuoteRule.IsUsable(bid, ask))
            {
                double price = prices[day.Trades.Row(trade)];
                int move = price.CompareTo(prices[day.Trades.Row(Math.Max(trade - 1, 0))]);
                int agreement = move * QuoteRule.Side(price, bid, ask);
                bool within = bid <= price && price <= ask;
                tally.Quoted++;
                tally.Within += within ? 1 : 0;
                tally.AtQuote += price == bid || price == ask ? 1 : 0;
                tally.Far += !within && Distance(price, bid, ask) > FarApart ? 1 : 0;
                tally.Moves += agreement != 0 ? 1 : 0;
                tally.Agreeing += agreement > 0 ? 1 : 0;
            }
        }

        return tally;
    }

    private record struct Tally(int Count, int Quoted, int Within, int AtQuote, int Far, int Moves, int Agreeing)
    {
        public readonly int Score => Within + AtQuote;
    }
}
