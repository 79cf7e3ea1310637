using MarketMicro.Tapes;

namespace MarketMicro.Information;

/// <summary>One day's buys and sells.</summary>
internal readonly record struct DayCount(double Buys, double Sells, bool IsGuessed = false)
{
    public static DayCount Of(Series day)
    {
        ReadOnlySpan<sbyte> signs = day.Signs;
        return new DayCount(signs.Count((sbyte)1), signs.Count((sbyte)-1), day.HasGuessedSigns());
    }

    /// <summary>The counts in the columns Buys and Sells. Rows of one day, such as its hours, are added up.</summary>
    public static List<DayCount> Read(Series rows) => rows.Tape.Has(Field.Time)
        ? rows.Days().ConvertAll(Total)
        : [.. Enumerable.Range(0, rows.Count).Select(row => Total(rows.Slice(row, 1)))];

    private static DayCount Total(Series rows) => new(Total(rows, nameof(Buys)), Total(rows, nameof(Sells)));

    private static double Total(Series rows, string column)
    {
        double total = 0;
        foreach (double count in rows.Gather(((NumberColumn)rows.Tape.Find(column)!).Values))
        {
            total += count >= 0 && double.IsInteger(count) ? count : throw new FaultException(
                Fault.UnsupportedInput,
                FormattableString.Invariant($"Column '{column}' holds {count}, which is not a number of trades."));
        }

        return total;
    }
}
