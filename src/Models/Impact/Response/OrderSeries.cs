using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>A symbol's <see cref="Orders"/> as trades: each is its last fill, with the size of all its fills.</summary>
internal static class OrderSeries
{
    private static readonly Field[] Kept = [Field.Time, Field.Price, Field.Sign];

    /// <returns>The very series, where each trade is an order.</returns>
    public static Series Of(Series trades, bool useSigns)
    {
        Orders orders = Orders.Of(trades, useSigns);
        if (orders.Count == trades.Count)
        {
            return trades;
        }

        int[] bounds = orders.Bounds;
        int[] lastFills = [.. bounds.Skip(1).Select(end => trades.Row(end - 1))];
        Dictionary<Field, Column> fields = Kept.Where(trades.Tape.Has)
            .ToDictionary(field => field, field => trades.Tape.Fields[field].Take(lastFills));
        if (trades.Tape.Has(Field.Size))
        {
            fields[Field.Size] = new NumberColumn(Totals(trades.Sizes, bounds));
        }

        var tape = new Tape([], fields, trades.Tape) { Marks = new Dictionary<Mark, Column>() };
        return new Series(tape, order: null, start: 0, orders.Count);
    }

    /// <summary>A fill without a size adds nothing.</summary>
    private static double[] Totals(ReadOnlySpan<double> sizes, int[] bounds)
    {
        double[] totals = new double[bounds.Length - 1];
        for (int order = 0; order < totals.Length; order++)
        {
            foreach (double size in sizes[bounds[order]..bounds[order + 1]])
            {
                totals[order] += size > 0 ? size : 0;
            }
        }

        return totals;
    }
}
