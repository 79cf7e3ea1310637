using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>MetaTrader 5's ticks, from the terminal's export or from its Python package.</summary>
internal static class MetaTrader
{
    [Flags]
    private enum Tick
    {
        Last = 8,
        Volume = 16,
        Buy = 32,
        Sell = 64,
        Trade = Last | Volume | Buy | Sell,
    }

    /// <summary>The terminal leaves a quote's last price empty. Python repeats it, and only flags tell.</summary>
    public static FileTable Trades(FileTable table, ImportOptions options)
    {
        if (options.Quotes || table.Column("last")?.Numbers(options) is not { } prices)
        {
            return table;
        }

        if (!Array.Exists(prices, price => price != 0 && !double.IsNaN(price)))
        {
            throw TableEditing.HoldsNoTrades("bids and asks");
        }

        LabelColumn lasts = table.Words("last")!;
        Tick[] flags = Array.ConvertAll(table.Column("flags")?.Numbers(options) ?? [], number => (Tick)(int)number);
        bool flagged = Array.Exists(flags, tick => (tick & Tick.Trade) != 0);

        // Some exchanges' trades have both flags, where the side is not known.
        table = !Array.Exists(flags, tick => (tick & (Tick.Buy | Tick.Sell)) != 0) ? table : table.WithSigns(
            row => (flags[row].HasFlag(Tick.Buy) ? 1 : 0) - (flags[row].HasFlag(Tick.Sell) ? 1 : 0));
        return table.Where(
            row => lasts[row] is not null && (!flagged || options.AllRows || (flags[row] & Tick.Trade) != 0));
    }

    /// <summary>The plain volume is rounded to whole lots.</summary>
    public static IEnumerable<(Field, string?)> Choices(FileTable table) =>
        table.Column("volumereal") is { } exact && !table.Has("size") ? [(Field.Size, exact.Name)] : [];
}
