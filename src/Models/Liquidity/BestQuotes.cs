using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>
/// Turns quotes that tell part of the market into the best bid and offer after each line, day by day.
/// </summary>
/// <remarks>What the line itself said stays, as InputBid and so on.</remarks>
internal static class BestQuotes
{
    private static readonly (Field Price, Field Size, int Better)[] Sides =
        [(Field.Bid, Field.BidSize, 1), (Field.Ask, Field.AskSize, -1)];

    /// <summary>Where a line lacks a side, the side stands as it was.</summary>
    public static Tape FromSides(Tape tape, CancellationToken cancellation)
    {
        List<Series> days = tape.BySymbolAndDay();
        var added = new List<NamedColumn>();
        foreach ((Field price, Field size, _) in Sides)
        {
            double[] prices = tape.Numbers(price)!.Values;
            int[] latest = new int[tape.Count];
            foreach (Series day in days)
            {
                cancellation.ThrowIfCancellationRequested();
                for (int i = 0, last = -1; i < day.Count; i++)
                {
                    latest[day.Row(i)] = last = double.IsNaN(prices[day.Row(i)]) ? last : day.Row(i);
                }
            }

            added.AddRange(
                ((Field[])[price, size]).Where(tape.Has).Select(f => new NamedColumn(f, tape.Fields[f].Take(latest))));
        }

        return tape.Annotate(null, added);
    }

    /// <summary>
    /// A line replaces its venue's whole quote, so a missing side is withdrawn. The size at the best price is the sum
    /// over the venues that quote it.
    /// </summary>
    public static Tape FromVenues(Tape tape, LabelColumn venues, CancellationToken cancellation)
    {
        List<Series> days = tape.BySymbolAndDay();
        var added = new List<NamedColumn>();
        foreach ((Field price, Field size, int better) in Sides)
        {
            double[] prices = tape.Numbers(price)!.Snapped;
            double[]? sizes = tape.Numbers(size)?.Values;
            double[] best = new double[tape.Count];
            double[] depth = new double[tape.Count];
            Work.For(days.Count, index => Consolidate(days[index]), cancellation);
            added.Add(new NamedColumn(price, new NumberColumn(best)));
            added.AddRange(sizes is null ? [] : [new NamedColumn(size, new NumberColumn(depth))]);

            void Consolidate(Series day)
            {
                var standing = new Dictionary<int, int>();
                for (int i = 0; i < day.Count; i++)
                {
                    int row = day.Row(i);
                    standing[venues.Values[row]] = row;
                    best[row] = double.NaN;
                    depth[row] = double.NaN;
                    foreach (int quote in standing.Values)
                    {
                        double lead = better * (prices[quote] - best[row]);
                        if (lead >= 0 || (double.IsNaN(best[row]) && !double.IsNaN(prices[quote])))
                        {
                            best[row] = prices[quote];
                            depth[row] = (lead == 0 ? depth[row] : 0) + (sizes?[quote] ?? 0);
                        }
                    }
                }
            }
        }

        return tape.Annotate(null, added);
    }
}
