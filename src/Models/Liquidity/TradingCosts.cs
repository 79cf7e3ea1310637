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
    private readonly double[] _realized;
    private readonly double[] _impact;

    /// <param name="trades">Trades with Bid and Ask, which sign those that have no sign, or one from prices.</param>
    /// <param name="book">All quotes. Without it, later midpoints are those that later trades carry.</param>
    /// <param name="horizon">Null to leave the realised spread and the impact unknown.</param>
    /// <param name="lag">How late the trades' stamps are on the clock of the quotes.</param>
    public TradingCosts(Tape trades, QuoteBook? book, TimeSpan? horizon, TimeSpan lag, CancellationToken cancellation)
    {
        _trades = trades;
        _horizon = horizon.GetValueOrDefault();
        Midpoints = new double[trades.Count];
        Quoted = new double[trades.Count];
        Effective = new double[trades.Count];
        _realized = new double[trades.Count];
        _impact = new double[trades.Count];
        Signed = BestSigns.Of(trades, cancellation, fillGaps: true);

        double[] prices = trades.Numbers(Field.Price)!.Snapped;
        double[] bids = trades.Numbers(Field.Bid)!.Snapped;
        double[] asks = trades.Numbers(Field.Ask)!.Snapped;
        sbyte[]? signs = Signed.Signs(Field.Sign)?.Values;
        bool looksAhead = horizon is not null && trades.Has(Field.Time);
        double[] later = LaterMidpoints(
            looksAhead ? (book ?? new QuoteBook(trades)).Match(trades, cancellation) : [], lag - _horizon);
        for (int row = 0; row < trades.Count; row++)
        {
            int sign = signs?[row] ?? 0;
            double now = Midpoints[row] = Midpoint(bids[row], asks[row]);
            Quoted[row] = double.IsNaN(now) ? double.NaN : Decimals.Difference(asks[row], bids[row]);
            Effective[row] = Spread(sign, prices[row], now);
            _realized[row] = double.IsNaN(now) ? double.NaN : Spread(sign, prices[row], later[row]);
            _impact[row] = Spread(sign, later[row], now);
        }
    }

    /// <summary>The trades with the signs that the costs rest on.</summary>
    public Tape Signed { get; }

    public double[] Midpoints { get; }

    public double[] Quoted { get; }

    public double[] Effective { get; }

    private bool HasOwnSigns => _trades.Has(Field.Sign) || _trades.Find(nameof(Field.Sign)) is not null;

    /// <summary>One trade's cost in basis points of its midpoint.</summary>
    public double InBps(double[] costs, int row) => Units.BasisPoints * costs[row] / Midpoints[row];

    /// <summary>A Sign that the trades came with stays, and the one that the costs rest on is then UsedSign.</summary>
    public Tape Annotate() => (HasOwnSigns ? _trades : Signed).Annotate(
        "Costs",
        new("Midpoint", new NumberColumn(Midpoints)),
        new(nameof(LiquiditySummary.QuotedSpread), new NumberColumn(Quoted)),
        new(nameof(LiquiditySummary.EffectiveSpread), new NumberColumn(Effective)),
        new(nameof(LiquiditySummary.RealizedSpread), new NumberColumn(_realized)),
        new(nameof(LiquiditySummary.PriceImpact), new NumberColumn(_impact)),
        new(HasOwnSigns ? "UsedSign" : "Sign", Signed.Signs(Field.Sign) ?? new SignColumn(new sbyte[_trades.Count])),
        new(nameof(LiquiditySummary.QuotedSpreadBps), InBps(Quoted)),
        new(nameof(LiquiditySummary.EffectiveSpreadBps), InBps(Effective)),
        new(nameof(LiquiditySummary.RealizedSpreadBps), InBps(_realized)),
        new(nameof(LiquiditySummary.PriceImpactBps), InBps(_impact)));

    /// <summary>The costs in each interval of a day that has trades.</summary>
    public List<LiquiditySummary> Summarize(Series day, TimeSpan interval) =>
        new TimeGrid(day, interval, day.Tape.Hours).Occupied().ConvertAll(part =>
            Summarize(day.Slice(part.First, part.Count)) with
            {
                Start = day.Tape.Times!.ToTime(part.Start),
                End = day.Tape.Times.ToTime(part.End),
            });

    public LiquiditySummary Summarize(Series day)
    {
        Means quoted = Average(day, Quoted);
        Means effective = Average(day, Effective);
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

    private NumberColumn InBps(double[] costs) =>
        new([.. Enumerable.Range(0, costs.Length).Select(row => InBps(costs, row).OrNull() ?? double.NaN)]);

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
                double relative = InBps(costs, day.Row(i));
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
