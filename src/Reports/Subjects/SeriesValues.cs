using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>A series' columns as arrays to draw, in which NaN is no value.</summary>
internal static class SeriesValues
{
    /// <summary>All NaN where the tape has no numbers of that name.</summary>
    public static double[] Values(this Series series, string column) => series.Tape.Find(column) switch
    {
        NumberColumn numbers => [.. series.Gather(numbers.Values)],
        IntegerColumn integers => [.. series.Gather(integers.ToNumbers().Values)],
        _ => NumberColumn.Blank(series.Count),
    };

    public static double[] Only(this double[] values, Func<int, bool> keep) =>
        [.. values.Select((value, index) => keep(index) ? value : double.NaN)];

    public static IEnumerable<double> Known(this IEnumerable<double> values) => values.Where(double.IsFinite);

    public static double[] Values<T>(this IEnumerable<T> results, Func<T, double?> value) =>
        [.. results.Select(result => value(result) ?? double.NaN)];
}
