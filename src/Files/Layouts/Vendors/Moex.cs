using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The Moscow Exchange's logs of orders, in which a trade is two lines: one for each of its orders.</summary>
internal static class Moex
{
    /// <summary>One line a trade. Orders are numbered as they arrive, so the higher number took liquidity.</summary>
    public static FileTable Trades(FileTable table, ImportOptions options)
    {
        if (options.AllRows || table.Words("tradeno", "iddeal") is not { } trades
            || table.Words("buysell", "type") is not { } sides
            || table.Words("orderno", "id") is not { } orders)
        {
            return table;
        }

        var firstLegs = new Dictionary<int, int>();
        int[] signs = new int[trades.Count];
        for (int row = 0; row < trades.Count; row++)
        {
            if (trades[row] is not null && !firstLegs.TryAdd(trades.Values[row], row))
            {
                int first = firstLegs[trades.Values[row]];
                signs[first] = sides[Number(row) > Number(first) ? row : first] switch { "B" => 1, "S" => -1, _ => 0 };
            }
        }

        return table.WithSigns(row => signs[row])
            .Where(row => firstLegs.GetValueOrDefault(trades.Values[row], -1) == row);

        decimal Number(int row) =>
            decimal.TryParse((string?)orders[row], CultureInfo.InvariantCulture, out decimal number) ? number : 0;
    }

    /// <summary>The column called price is the order's limit.</summary>
    public static IEnumerable<(Field, string?)> Choices(FileTable table)
    {
        if (table.Column("tradeprice pricedeal") is { } price)
        {
            yield return (Field.Price, price.Name);
        }

        if (table.Column("moment") is { } time && !table.Has("time"))
        {
            yield return (Field.Time, time.Name);
        }
    }
}
