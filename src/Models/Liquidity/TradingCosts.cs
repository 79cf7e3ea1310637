using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>
/// What each trade cost, in units of price and NaN where unknown. With sign q, price p, midpoint m and the midpoint m'
/// a horizon later, the effective spread 2q(p - m) is the realised spread 2q(p - m') plus the impact 2q(m' - m).
/// </summary>
/// <remarks>The realised spread and the impact look ahead by the horizon, never beyond the day's last quote.</remarks>
internal sealed class TradingCosts
{
    private readonly Tape _trades;
    private readonly TimeSpan _horizon;
    private readonly double[] _midpoint;
    private readonly double[] _quoted;
    private readonly double[] _effective;
    private readonly double[] _realized;
    private readonly double[] _impact;

    /// <param name="trades">Trades with Bid and Ask. Those without a Sign get Lee and Ready's.</param>
    /// <param name="book">All quotes. Without it, later midpoints are those that later trades carry.</param>
    public TradingCosts(Tape trades, QuoteBook? book, TimeSpan horizon, CancellationToken cancellation)
    {
        (_trades, _horizon, _midpoint) = (trades, horizon, Midpoints(trades));
        (_quoted, _effective) = (new double[trades.Count], new double[trades.Count]);
        (_realized, _impact) = (new double[trades.Count], new double[trades.Count]);

        double[] prices = trades.Numbers(Field.Price)!.Snapped;
        (double[] bids, double[] asks) = (trades.Numbers(Field.Bid)!.Snapped, trades.Numbers(Field.Ask)!.Snapped);
        double[] later = trades.Has(Field.Time) ? LaterMidpoints(book ?? new QuoteBook(trades)) : [];
        sbyte[] inferred = QuoteSigner.SignsOf(trades, cancellation).Values;
        sbyte[] given = trades.Signs(Field.Sign)?.Values ?? inferred;
        for (int row = 0; row < trades.Count; row++)
        {
            int sign = given[row] != 0 ? given[row] : inferred[row];
            (double now, double then) = (_midpoint[row], later.Length > 0 ? later[row] : double.NaN);
            _quoted[row] = double.IsNaN(now) ? double.NaN : Decimals.Difference(asks[row], bids[row]);
            _effective[row] = Spread(sign, prices[row], now);
            _realized[row] = double.IsNaN(now) ? double.NaN : Spread(sign, prices[row], then);
            _impact[row] = Spread(sign, then, now);
        }
    }

    public Tape Annotate() => _trades.Annotate(
        "Costs",
        new("Midpoint", new NumberColumn(_midpoint)),
        new(nameof(LiquiditySummary.QuotedSpread), new NumberColumn(_quoted)),
        new(nameof(LiquiditySummary.EffectiveSpread), new NumberColumn(_effective)),
        new(nameof(LiquiditySummary.RealizedSpread), new NumberColumn(_realized)),
        new(nameof(LiquiditySummary.PriceImpact), new NumberColumn(_impact)));

    public LiquiditySummary Summarize(Series day)
    {
        (Means quoted, Means effective) = (Average(day, _quoted), Average(day, _effective));
        (Means realized, Means impact) = (Average(day, _realized), Average(day, _impact));
        return new LiquiditySummary
        {
            Symbol = day.Symbol,
            Source = day.Source,
            Date = day.Date,
            Count = day.Count,
            QuotedCount = quoted.Count,
            HorizonCount = impact.Count,
            Horizon = _horizon,
            QuotedSpread = quoted.Plain,
            EffectiveSpread = effective.Plain,
            RealizedSpread = realized.Plain,
            PriceImpact = impact.Plain,
            QuotedSpreadBps = quoted.Bps,
            EffectiveSpreadBps = effective.Bps,
            RealizedSpreadBps = realized.Bps,
            PriceImpactBps = impact.Bps,
            WeightedQuotedSpread = quoted.Weighted,
            WeightedEffectiveSpread = effective.Weighted,
            WeightedRealizedSpread = realized.Weighted,
            WeightedPriceImpact = impact.Weighted,
            WeightedQuotedSpreadBps = quoted.WeightedBps,
            WeightedEffectiveSpreadBps = effective.WeightedBps,
            WeightedRealizedSpreadBps = realized.WeightedBps,
            WeightedPriceImpactBps = impact.WeightedBps,
            Status = quoted.Count == 0 ? "No trade has a usable quote"
                : impact.Count == 0 ? "No quote a horizon later"
                : quoted.Weighted is null ? "No sizes to weight by"
                : Statuses.Ok,
        };
    }

    // Adding 0 turns a negative zero, which prints as -0, into a plain one.
    private static double Spread(int sign, double price, double midpoint) =>
        (2 * sign * Decimals.Difference(price, midpoint)) + 0;

    private static double[] Midpoints(Tape tape) =>
    [
        .. tape.Numbers(Field.Bid)!.Snapped.Zip(
            tape.Numbers(Field.Ask)!.Snapped,
            (bid, ask) => QuoteSigner.IsUsable(bid, ask) ? Decimals.Snap((bid + ask) / 2) : double.NaN),
    ];

    private double[] LaterMidpoints(QuoteBook book)
    {
        NumberColumn Later(Field side, int[] rows) => (NumberColumn)book.Quotes.Fields[side].Take(rows);

        // The day's last quote says nothing of the time after it, when the market may be closed.
        int[] rows = book.Find(_trades, _horizon);
        int[] before = book.Find(_trades, _horizon, strict: true);
        HashSet<int> closing = book.ClosingRows(_trades.Zone);
        rows = [.. rows.Select((row, trade) => closing.Contains(before[trade]) ? QuoteBook.NoQuote : row)];
        return Midpoints(Tape.Of(new(Field.Bid, Later(Field.Bid, rows)), new(Field.Ask, Later(Field.Ask, rows))));
    }

    private Means Average(Series day, double[] costs)
    {
        ReadOnlySpan<double> sizes = day.Sizes;
        (int count, double sum, double bps, double volume, double weighted, double weightedBps) = (0, 0, 0, 0, 0, 0);
        for (int i = 0; i < day.Count; i++)
        {
            double cost = costs[day.Row(i)];
            if (!double.IsNaN(cost))
            {
                double relative = Units.BasisPoints * cost / _midpoint[day.Row(i)];
                double size = sizes.IsEmpty || double.IsNaN(sizes[i]) ? 0 : sizes[i];
                (count, sum, bps) = (count + 1, sum + cost, bps + relative);
                (volume, weighted, weightedBps) =
                    (volume + size, weighted + (size * cost), weightedBps + (size * relative));
            }
        }

        return new Means(
            count, (sum / count).OrNull(), (bps / count).OrNull(), (weighted / volume).OrNull(),
            (weightedBps / volume).OrNull());
    }

    private readonly record struct Means(int Count, double? Plain, double? Bps, double? Weighted, double? WeightedBps);
}
