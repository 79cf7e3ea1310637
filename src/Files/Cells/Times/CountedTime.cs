using System.Globalization;

namespace MarketMicro.Files;

/// <summary>A count of units since an origin: Unix epochs, time after midnight, and spreadsheet serials.</summary>
/// <param name="Name">The format's name in <c>-TimeFormat</c>.</param>
/// <param name="Unit">One unit, in nanoseconds.</param>
/// <param name="Origin">The ticks at a count of 0, or 0 for a count from midnight.</param>
internal sealed record CountedTime(string Name, long Unit, long Origin) : TimeFormat
{
    private const long Second = 1_000_000_000;
    private const long Day = 86_400 * Second;

    private static readonly long LatestTicks = new DateTime(2300, 1, 1).Ticks;

    public static readonly CountedTime Excel = new("Excel", Day, new DateTime(1899, 12, 30).Ticks);
    public static readonly CountedTime Seconds = new("Seconds", Second, 0);

    public static readonly IReadOnlyList<CountedTime> FromMidnight =
        [Seconds, new("Milliseconds", 1_000_000, 0), new("Microseconds", 1_000, 0), new("Nanoseconds", 1, 0)];

    public static readonly IReadOnlyList<CountedTime> Epochs =
        [.. FromMidnight.Select(unit => new CountedTime($"Unix{unit.Name}", unit.Unit, DateTime.UnixEpoch.Ticks))];

    public static readonly IReadOnlyList<CountedTime> All = [.. Epochs, .. FromMidnight, Excel];

    public override string Description => Origin == 0 ? $"{Name} after midnight" : Name;

    /// <summary>Smaller counts are not in this format: a stray 0, or a stamp in a coarser unit.</summary>
    public decimal Minimum { get; init; }

    public double InSeconds(double count) => count * Unit / Second;

    /// <summary>The number in a cell that has nothing but digits, a decimal mark and an exponent.</summary>
    public static decimal? Count(ReadOnlySpan<byte> cell)
    {
        const int LongestCount = 40;
        if (cell.Length is 0 or > LongestCount)
        {
            return null;
        }

        Span<byte> text = stackalloc byte[cell.Length];
        cell.Replace(text, (byte)',', (byte)'.');
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out decimal count) ? count : null;
    }

    public override Stamp? Parse(ReadOnlySpan<byte> cell)
    {
        var origin = new Stamp(Origin, HasDate: Origin > 0, Offset: Origin == DateTime.UnixEpoch.Ticks ? 0 : null);
        long limit = long.MaxValue / Unit;
        Stamp stamp;
        if (long.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out long whole))
        {
            if (whole < Minimum || whole > limit)
            {
                return null;
            }

            stamp = origin.Plus(whole * Unit);
        }
        else if (Count(cell) is decimal count && count >= Minimum && count < limit)
        {
            // A spreadsheet keeps milliseconds; a serial's further digits are binary noise.
            stamp = origin.Plus(Unit == Day ? 1_000_000 * (long)Math.Round(count * 86_400_000) : (long)(count * Unit));
            stamp = Unit == Day && count < 1 ? new Stamp(stamp.Ticks - Origin, HasDate: false) : stamp;
        }
        else
        {
            return null;
        }

        return stamp.Ticks < LatestTicks ? stamp : null;
    }
}
