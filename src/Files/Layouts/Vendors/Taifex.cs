using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The Taiwan Futures Exchange's daily files of trades in futures.</summary>
internal static class Taifex
{
    /// <summary>A contract is a product and a month, and the volume counts both the buyer's and the seller's.</summary>
    public static FileTable Trades(FileTable table, ImportOptions options)
    {
        if (table.Words("商品代號") is not { } products || table.Words("到期月份") is not { } months
            || table.Column("成交數量")?.Numbers(options) is not { } bothSides || table.Has("symbol size"))
        {
            return table;
        }

        IEnumerable<string> contracts =
            Enumerable.Range(0, months.Count).Select(row => $"{products[row]}_{months[row]}");
        return table.With(
            new NamedColumn(Field.Symbol, LabelColumn.From(contracts)),
            new NamedColumn(Field.Size, new NumberColumn(Array.ConvertAll(bothSides, volume => volume / 2))));
    }
}
