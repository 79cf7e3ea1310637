using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>FINRA's standard TRACE, which gives a large trade only a lower bound in millions, such as 5MM+.</summary>
internal static class FinraTrace
{
    public static FileTable Sizes(FileTable table, ImportOptions options)
    {
        if (table.Column("asciirptdvoltx") is not { } volumes || table.Has("size entrdvolqt"))
        {
            return table;
        }

        double?[] caps = [.. Enumerable.Range(0, table.Cells.Count).Select(row => Cap(volumes.Values[row]))];
        double[] sizes = [.. volumes.Numbers(options).Zip(caps, (size, cap) => cap ?? size)];
        return table.With(
            new NamedColumn(Field.Size, new NumberColumn(sizes)),
            new NamedColumn("IsCapped", new ObjectColumn([.. caps.Select(cap => (object)cap.HasValue)])));
    }

    private static double? Cap(object? cell) =>
        Invariant.Text(cell).Trim() is [.. var count, 'M', 'M', '+']
        && int.TryParse(count, CultureInfo.InvariantCulture, out int millions)
            ? millions * 1e6
            : null;
}
