using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>A user's own fills, with Time, Price, Size and Side, and what else is known of their orders.</summary>
internal sealed record Blotter(Tape Fills)
{
    public LabelColumn? Names { get; init; }

    public TimeColumn? Arrivals { get; init; }

    public NumberColumn? OrderSizes { get; init; }

    public NumberColumn? Fees { get; init; }

    /// <summary>The orders, by symbol and first fill. Fills without a name make one for each day and side.</summary>
    public List<ParentOrder> Orders(MarketFinder markets)
    {
        List<Series> symbols = Fills.BySymbol();
        return [.. symbols.SelectMany(symbol => Orders(symbol, markets.Find(symbol, symbols.Count)))];
    }

    private IEnumerable<ParentOrder> Orders(Series symbol, Series? market)
    {
        Tape clock = market?.Tape ?? Fills;
        TimeColumn times = Fills.Times!;
        double[] prices = Fills.Numbers(Field.Price)!.Snapped;
        double[] sizes = Fills.Numbers(Field.Size)!.Values;
        sbyte[] sides = Fills.Signs(Field.Side)!.Values;
        return Enumerable.Range(0, symbol.Count).Select(symbol.Row)
            .Select(row => new OwnFill(
                row, Clocks.Convert(times.Values[row], times.IsUtc, Fills.Zone, clock), prices[row], sizes[row],
                Fees?.Values[row] ?? double.NaN))
            .GroupBy(fill => (Side: sides[fill.Row], Key: Names?.Values[fill.Row] is >= 0 and int name
                ? ~(long)name
                : clock.DayStart(fill.Time) + TimeSpan.TicksPerDay))
            .Select(order => Describe(symbol, market, order.Key.Side, [.. order]));
    }

    private ParentOrder Describe(Series symbol, Series? market, int side, OwnFill[] rows)
    {
        Tape clock = market?.Tape ?? Fills;
        OwnFill[] fills = Array.FindAll(rows, fill => fill.Size > 0) is [_, ..] filled ? filled : rows;
        long[] arrivals = [.. rows.Select(fill => Arrival(fill.Row, clock)).OfType<long>().Distinct()];
        long arrival = arrivals is [] ? fills[0].Time : arrivals.Min();
        bool spansDays = clock.DayStart(fills[0].Time) != clock.DayStart(fills[^1].Time);
        LabelColumn? traders = Fills.Labels(Field.Trader);
        int first = rows[0].Row;
        return new ParentOrder(market, side, fills)
        {
            Clock = clock,
            Name = (string?)Names?[first],
            Symbol = symbol.Symbol ?? market?.Symbol,
            Source = Fills.SourceOf(first),
            Trader = Array.TrueForAll(rows, fill => traders?.Values[fill.Row] == traders?.Values[first])
                ? (string?)traders?[first]
                : null,
            Arrival = arrival,
            OrderSize = rows.Max(fill => OrderSizes?.Values[fill.Row].OrNull() is { } size
                ? Math.Abs(size)
                : (double?)null),
            Obstacle = market is null ? ExecutionStatuses.NoSymbol
                : arrival > fills[0].Time ? ExecutionStatuses.LateArrival
                : null,
            Doubt = spansDays && arrivals is not [_] ? ExecutionStatuses.SeveralDays : null,
        };
    }

    /// <summary>A time of day alone is on the date of its fill.</summary>
    private long? Arrival(int row, Tape clock)
    {
        if (Arrivals?.Values[row] is not (>= 0 and long time))
        {
            return null;
        }

        long fill = Arrivals.IsUtc ? Fills.Times!.Values[row] : Fills.WallClock![row];
        long date = time < TimeSpan.TicksPerDay ? fill - (fill % TimeSpan.TicksPerDay) : 0;
        return Clocks.Convert(date + time, Arrivals.IsUtc, Fills.Zone, clock);
    }
}
