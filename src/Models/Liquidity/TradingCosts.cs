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

    /// <param name="trades">Trades with Bid and Ask, which sign those that have no sign, or one from prices.</param>
    /// <param name="book">All quotes. Without it, later midpoints are those that later trades carry.</param>
    /// <param name="lag">How late the trades' stamps are on the clock of the quotes.</param>
    public TradingCosts(Tape trades, QuoteBook? book, TimeSpan horizon, TimeSpan lag, CancellationToken cancellation)
    {
        _trades = trades;
        _horizon = horizon;
        _midpoint = new double[trades.Count];
        _quoted = new double[trades.Count];
        _effective = new double[trades.Count];
        _realized = new double[trades.Count];
        _impact = new double[trades.Count];
        Signed = BestSigns.Of(trades, cancellation, fillGaps: true);

        double[] prices = trades.Numbers(Field.Price)!.Snapped;
        double[] bids = trades.Numbers(Field.Bid)!.Snapped;
        double[] asks = trades.Numbers(Field.Ask)!.Snapped;
        sbyte[]? signs = Signed.Signs(Field.Sign)?.Values;
        double[] later = LaterMidpoints(
            trades.Has(Field.Time) ? (book ?? new QuoteBook(trades)).Match(trades, cancellation) : [], lag - horizon);
        for (int row = 0; row < trades.Count; row++)
        {
            int sign = signs?[row] ?? 0;
            double now = _midpoint[row] = Midpoint(bids[row], asks[row]);
            _quoted[row] = double.IsNaN(now) ? double.NaN : Decimals.Difference(asks[row], bids[row]);
            _effective[row] = Spread(sign, prices[row], now);
            _realized[row] = double.IsNaN(now) ? double.NaN : Spread(sign, prices[row], later[row]);
            _impact[row] = Spread(sign, later[row], now);
        }
    }

    /// <summary>The trades with the signs that the costs rest on.</summary>
    public Tape Signed { get; }

    public Tape Annotate() => _trades.Annotate(
        "Costs",
        new("Midpoint", new NumberColumn(_midpoint)),
        new(nameof(LiquiditySummary.QuotedSpread), new NumberColumn(_quoted)),
        new(nameof(LiquiditySummary.EffectiveSpread), new NumberColumn(_effective)),
        new(nameof(LiquiditySummary.RealizedSpread), new NumberColumn(_realized)),
        new(nameof(LiquiditySummary.PriceImpact), new NumberColumn(_impact)));

    public LiquiditySummary Summarize(Series day)
    {
        Means quoted = Average(day, _quoted);
        Means effective = Average(day, _effective);
        Means realized = Average(day, _realized);
        Means impact = Average(day, _impact);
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
                : effective.Plain < 0 || effective.Weighted < 0
                    ? "Negative effective spread: check the signs and the timing of the quotes"
                : _trades.Marks.GetValueOrDefault(Mark.QuoteDoubt)?[day.Row(0)] is string doubt ? doubt
                : impact.Count == 0 ? "No quote a horizon later"
                : quoted.Weighted is null ? "No sizes to weight by"
                : Statuses.Ok,
        };
    }

    // Adding 0 turns a negative zero, which prints as -0, into a plain one.
    private static double Spread(int sign, double price, double midpoint) =>
        (2 * sign * Decimals.Difference(price, midpoint)) + 0;

    private static double Midpoint(double bid, double ask) =>
        QuoteRule.IsUsable(bid, ask) ? Decimals.Snap((bid + ask) / 2) : double.NaN;

    private double[] LaterMidpoints(QuotedDay[] days, TimeSpan lag)
    {
        double[] midpoints = NumberColumn.Blank(_trades.Count);
        foreach (QuotedDay day in days)
        {
            int[] found = day.Find(new QuoteLag(lag));
            int[] before = day.Find(new QuoteLag(lag, Strict: true));

            // The day's last quote says nothing of the time after it, when the market may be closed.
            for (int trade = 0; trade < found.Length && before[trade] < day.Quotes.Count - 1; trade++)
            {
                (double bid, double ask) = day.Quote(found[trade]);
                midpoints[day.Trades.Row(trade)] = Midpoint(bid, ask);
            }
        }

        return midpoints;
    }

    private Means Average(Series day, double[] costs)
    {
        ReadOnlySpan<double> sizes = day.Sizes;
        int count = 0;
        double sum = 0;
        double bps = 0;
        double volume = 0;
        double weighted = 0;
        double weightedBps = 0;
        for (int i = 0; i < day.Count; i++)
        {
            double cost = costs[day.Row(i)];
            if (!double.IsNaN(cost))
            {
                double relative = Units.BasisPoints * cost / _midpoint[day.Row(i)];
                double size = sizes.IsEmpty || double.IsNaN(sizes[i]) ? 0 : sizes[i];
                count++;
                sum += cost;
                bps += relative;
                volume += size;
                weighted += size * cost;
                weightedBps += size * relative;
            }
        }

        return new Means(
            count, (sum / count).OrNull(), (bps / count).OrNull(), (weighted / volume).OrNull(),
            (weightedBps / volume).OrNull());
    }

    private readonly record struct Means(int Count, double? Plain, double? Bps, double? Weighted, double? WeightedBps);
}
