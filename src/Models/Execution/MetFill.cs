namespace MarketMicro.Execution;

/// <summary>A fill with what it met in the market.</summary>
/// <param name="Role">+1 if it took liquidity, -1 if it rested, and 0 if that cannot be told.</param>
/// <param name="Obstacle">Why it cannot be of this market, if it cannot.</param>
internal readonly record struct MetFill(OwnFill Fill, Touch Touch, int Role, bool IsPrinted, string? Obstacle)
{
    public static MetFill Of(OwnFill fill, int side, SymbolMarket market)
    {
        if (market.DayOf(fill.Time) is not { } day)
        {
            return new MetFill(fill, Touch.None, 0, false, ExecutionStatuses.NoDay);
        }

        int? print = day.Trades.PrintOf(fill);
        Touch touch = day.Touches.Facing(fill.Time);
        int aggressor = print is { } known ? day.Trades.KnownSign(known) : 0;
        if (aggressor == 0 && touch.Exists)
        {
            aggressor = touch.IsQuoted || print is null
                ? fill.Price.CompareTo(touch.Midpoint)
                : day.Touches.Guess(print.Value);
        }

        // Nothing precedes a day's opening trade, which so pays no spread.
        return new MetFill(
            fill, touch.Exists ? touch : touch with { Midpoint = fill.Price }, side * aggressor, print is not null,
            print is null && fill.Size > 0 ? day.Trades.Obstacle(fill) : null);
    }

    /// <summary>The mean by size, over the fills that have a value.</summary>
    public static double Mean(MetFill[] fills, Func<MetFill, double> measure)
    {
        double sum = 0;
        double size = 0;
        foreach (MetFill met in fills)
        {
            if (measure(met) is var value && !double.IsNaN(value))
            {
                sum += met.Fill.Size * value;
                size += met.Fill.Size;
            }
        }

        return sum / size;
    }

    public static double? TakerShare(MetFill[] fills) =>
        fills.Where(met => met.Role != 0 && met.Fill.Size > 0).Average(met => (double?)Math.Max(0, met.Role));
}
