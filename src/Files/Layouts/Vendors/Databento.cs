using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Databento's quotes that are sampled by the second or the minute.</summary>
internal static class Databento
{
    public static FileTable RefuseSamples(FileTable table, ImportOptions options) =>
        !options.Quotes && !options.AllRows && IsSampled(table)
            ? throw TableEditing.HoldsNoTrades("quotes sampled by the second or minute, which repeat the last sale")
            : table;

    /// <summary>
    /// In sampled quotes ts_recv ends the interval. Their ts_event is that of the last trade, however long ago, so that
    /// quotes stamped with it would look ahead.
    /// </summary>
    public static IEnumerable<(Field, string?)> Choices(FileTable table) =>
        IsSampled(table) && !table.Has("time") && table.Column("tsrecv") is { } end ? [(Field.Time, end.Name)] : [];

    /// <summary>The record types of cbbo-1s, cbbo-1m, bbo-1s and bbo-1m.</summary>
    private static bool IsSampled(FileTable table) =>
        table.Cells.Count > 0 && Invariant.Text(table.Column("rtype")?.Values[0]) is "192" or "193" or "195" or "196";
}
