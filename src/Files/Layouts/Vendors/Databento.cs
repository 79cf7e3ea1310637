using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>What Databento's records need beyond a declaration, whether they come as text or typed.</summary>
internal static partial class Databento
{
    private const double Scale = 1e9;

    /// <summary>No real price is this large, while a raw one is from ten cents on.</summary>
    private const double SurelyRaw = 1e8;

    /// <summary>Raw, even the ticks of yen futures are multiples of this.</summary>
    private const double RawStep = 50;

    /// <summary>A hundredth of a cent if raw. Few real prices are as high, and those move in smaller steps.</summary>
    private const double LikelyRaw = 1e5;

    private const int ConvincingPrices = 5;

    public static FileTable Edit(FileTable table, ImportOptions options) =>
        !options.Quotes && !options.AllRows && IsSampled(table)
            ? throw TableEditing.HoldsNoTrades("quotes sampled by the second or minute, which repeat the last sale")
            : InCurrency(table, options);

    /// <summary>
    /// In sampled quotes ts_recv ends the interval. Their ts_event is that of the last trade, however long ago, so that
    /// quotes stamped with it would look ahead.
    /// </summary>
    public static IEnumerable<(Field, string?)> Choices(FileTable table) =>
        IsSampled(table) && !table.Has("time") && table.Column("tsrecv") is { } end ? [(Field.Time, end.Name)] : [];

    /// <summary>The record types of cbbo-1s, cbbo-1m, bbo-1s and bbo-1m.</summary>
    private static bool IsSampled(FileTable table) =>
        table.Cells.Count > 0 && Invariant.Text(table.Column("rtype")?.Values[0]) is "192" or "193" or "195" or "196";

    /// <summary>
    /// Raw prices are whole billionths, and the others always have a decimal point. A spreadsheet or an export from
    /// here drops the point of a whole price, so that the values must look raw too.
    /// </summary>
    private static FileTable InCurrency(FileTable table, ImportOptions options)
    {
        Dictionary<string, (NamedColumn Cells, double[] Prices)> samples = table.Sample().Cells.Named
            .Where(column => PriceName().IsMatch(column.Name))
            .ToDictionary(column => column.Name, column => (column, Defined(column.Numbers(options))));
        double[] all = [.. samples.Values.SelectMany(sample => sample.Prices).Where(double.IsFinite)];
        bool inRawSteps = Array.TrueForAll(all, price => price % RawStep == 0);
        bool allRaw = !table.Has("time") && (samples.Values.All(sample => IsWhole(sample.Cells.Values))
            ? inRawSteps || Array.Exists(all, IsSurelyRaw)
            : inRawSteps && !samples.Values.Any(sample => IsPretty(sample.Cells.Values)) && WereRaw(table, all));
        return table with { Cells = TableBuilder.Table(table.Cells.Named.Select(Convert)) };

        NamedColumn Convert(NamedColumn column) =>
            samples.TryGetValue(column.Name, out (NamedColumn Cells, double[] Prices) sample)
            && (allRaw || Array.Exists(sample.Cells.Numbers(options), IsSurelyRaw))
                ? column with { Values = Unscale(column.Numbers(options)) }
                : column;
    }

    /// <summary>
    /// Pandas gives whole numbers a point where their column has a gap, so that 730000.0 may be raw. It is, if the
    /// stamps are raw counts as well, or if several prices move in raw steps.
    /// </summary>
    private static bool WereRaw(FileTable table, double[] prices) =>
        Array.Exists(prices, price => Math.Abs(price) >= LikelyRaw)
        && (prices.Distinct().Count() >= ConvincingPrices
            || (table.Column("tsevent")?.Values is { } stamps and not TimeColumn
                && !Invariant.Text(stamps[0]).Contains(':')));

    /// <summary>Databento itself writes a price in the currency with nine decimals.</summary>
    private static bool IsPretty(Column cells) => Enumerable.Range(0, cells.Count)
        .Any(row => Invariant.Text(cells[row]).EndsWith(".000000000", StringComparison.Ordinal));

    private static bool IsSurelyRaw(double price) => Math.Abs(price) >= SurelyRaw && price % 1 == 0;

    private static bool IsWhole(Column cells) =>
        cells is not NumberColumn
        && Enumerable.Range(0, cells.Count).All(row => cells[row] is not (double or decimal)
            && !Invariant.Text(cells[row]).AsSpan().ContainsAny('.', ','));

    /// <summary>The largest 64-bit number stands for no price.</summary>
    private static double[] Defined(double[] prices) =>
        Array.ConvertAll(prices, price => price < long.MaxValue ? price : double.NaN);

    private static NumberColumn Unscale(double[] raw) => new(Array.ConvertAll(Defined(raw), price => price / Scale));

    [GeneratedRegex("^(price|open|high|low|close|(bid|ask)_px_[0-9]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex PriceName();
}
