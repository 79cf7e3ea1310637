using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Databento writes a price either raw, in whole billionths, or in the currency, with a decimal point. A spreadsheet
/// drops the point of a whole price, and pandas adds one where a column has a gap, so the values must tell too.
/// </summary>
internal static partial class DatabentoPrices
{
    private const double Scale = 1e9;

    /// <summary>No real price is this large, while a raw one is from ten cents on.</summary>
    private const double SurelyRaw = 1e8;

    /// <summary>Raw, even the ticks of yen futures are multiples of this.</summary>
    private const double RawStep = 50;

    /// <summary>A hundredth of a cent if raw. Few real prices are as high, and those move in smaller steps.</summary>
    private const double LikelyRaw = 1e5;

    private const int ConvincingPrices = 5;

    public static FileTable InCurrency(FileTable table, ImportOptions options, ReadLog log)
    {
        // An export from here has a Time, and its prices have been through this.
        FileTable sample = table.Sample();
        bool allRaw = !table.Has("time") && AreAllRaw(sample, options, log);
        return table with { Cells = TableBuilder.Table(table.Cells.Named.Select(Convert)) };

        NamedColumn Convert(NamedColumn column) =>
            PriceName().IsMatch(column.Name)
            && (allRaw || Array.Exists(sample.Cells.ByName[column.Name].Numbers(options), IsSurelyRaw))
                ? column with { Values = new NumberColumn([.. Defined(column, options).Select(raw => raw / Scale)]) }
                : column;
    }

    /// <summary>Warns where the way in which the prices are written says one thing, and their size another.</summary>
    private static bool AreAllRaw(FileTable sample, ImportOptions options, ReadLog log)
    {
        NamedColumn[] columns = [.. sample.Cells.Named.Where(column => PriceName().IsMatch(column.Name))];
        double[] prices = [.. columns.SelectMany(column => Defined(column, options)).Where(double.IsFinite)];
        double largest = prices.Select(Math.Abs).DefaultIfEmpty().Max();
        bool lackPoints = Array.TrueForAll(columns, column => LacksPoints(column.Values));
        if (!Array.TrueForAll(prices, price => price % RawStep == 0))
        {
            return lackPoints && Array.Exists(prices, IsSurelyRaw);
        }

        if (!lackPoints && (largest < LikelyRaw || Array.Exists(columns, column => IsPretty(column.Values))))
        {
            return false;
        }

        bool areRaw = lackPoints || WereRaw(sample, prices);
        if (lackPoints ? largest is > 0 and < LikelyRaw : largest < SurelyRaw)
        {
            log.Warn(Doubt(largest, areRaw));
        }

        return areRaw;
    }

    /// <summary>
    /// Whole prices with a point were raw if the stamps are raw counts, or if several prices move in raw steps. Typed
    /// stamps come from Databento's own reader, whose floating-point prices are never raw.
    /// </summary>
    private static bool WereRaw(FileTable sample, double[] prices) =>
        sample.Column("tsevent")?.Values is var stamps and not TimeColumn
        && (prices.Distinct().Count() >= ConvincingPrices
            || (stamps is not null && !Invariant.Text(stamps[0]).Contains(':')));

    private static string Doubt(double price, bool isRaw) =>
        $"It is not clear whether prices such as {Invariant.Text(price)} are Databento's billionths. " + (isRaw
            ? $"They are taken for that, so that this one is {Invariant.Text(price / Scale)}. If they are not, read "
                + "the file with Import-Csv, which scales nothing."
            : "They are read as they stand. If they are billionths, save them as integers.");

    /// <summary>Databento itself writes a price in the currency with nine decimals.</summary>
    private static bool IsPretty(Column cells) => Enumerable.Range(0, cells.Count)
        .Any(row => Invariant.Text(cells[row]).EndsWith(".000000000", StringComparison.Ordinal));

    private static bool IsSurelyRaw(double price) => Math.Abs(price) >= SurelyRaw && price % 1 == 0;

    private static bool LacksPoints(Column cells) =>
        cells is not NumberColumn
        && Enumerable.Range(0, cells.Count).All(row => cells[row] is not (double or decimal)
            && !Invariant.Text(cells[row]).AsSpan().ContainsAny('.', ','));

    /// <summary>The largest 64-bit number stands for no price.</summary>
    private static double[] Defined(NamedColumn column, ImportOptions options) =>
        Array.ConvertAll(column.Numbers(options), price => price < long.MaxValue ? price : double.NaN);

    [GeneratedRegex("^(price|open|high|low|close|(bid|ask)_px_[0-9]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex PriceName();
}
