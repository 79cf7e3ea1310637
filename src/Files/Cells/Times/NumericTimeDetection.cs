using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Tells apart the formats that write a time as one number, by its size and its digits.</summary>
internal sealed class NumericTimeDetection(string column, List<string> cells, bool besideDate)
{
    private const double SecondsInDay = 86_400;

    // A few stray cells must not decide the format.
    private const double NearlyAll = 0.98;

    private readonly double[] _values =
        [.. cells.Select(cell => (double)CountedTime.Count(Encoding.UTF8.GetBytes(cell))!.Value).Order()];

    private double Median => _values[_values.Length / 2];

    private double Low => _values[(int)((1 - NearlyAll) * _values.Length)];

    private double High => _values[(int)(NearlyAll * _values.Length)];

    private int MostDecimals =>
        cells.Max(cell => cell.Split('.', ',') is [_, var decimals] ? decimals.TrimEnd('0').Length : 0);

    private bool IsPadded => cells.Exists(cell => cell is ['0', >= '0' and <= '9', ..]);

    public TimeFormat Detect() =>
        PackedDate() ?? Serial() ?? RecentEpoch() ?? TimeOfDay() ?? Epoch(1973) ?? throw Ambiguous();

    private PackedTime? PackedDate()
    {
        int clockDigits = WholeDigits(Median) - 8;
        var format = new PackedTime(HasDate: true, clockDigits);
        return clockDigits is 0 or 4 or (>= 6 and <= 15) && !(besideDate && clockDigits < 6)
            && TimeDetection.Fits(format, cells, clockDigits == 4 ? NearlyAll : 0.5)
            ? format
            : null;
    }

    /// <summary>The serials of 1970 to 2100 could also be seconds after midnight, from 07:06 to 20:17.</summary>
    private CountedTime? Serial()
    {
        if (High < 1 && MostDecimals > 3)
        {
            return CountedTime.Excel;
        }

        if (besideDate || Low < 25_569 || High > 73_050 || column.Contains("sec", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        // Seconds have at most nine decimals, and rows too dense to span years do not span thousands of days.
        bool named = column.Contains("date", StringComparison.OrdinalIgnoreCase)
            || column.Contains("day", StringComparison.OrdinalIgnoreCase);
        return named || (High - Low < 3_650 && (MostDecimals > 9 || (High - Low < 1 && MostDecimals > 3)))
            ? CountedTime.Excel
            : High - Low < 3_650 && MostDecimals is not (3 or 6 or 9) ? throw Ambiguous() : null;
    }

    // Stamps since 2001 have 10, 13, 16 or 19 digits, which no time of day has.
    private CountedTime? RecentEpoch() => WholeDigits(Median) is 10 or 13 or 16 or 19 ? Epoch(2001) : null;

    private CountedTime? Epoch(int firstYear)
    {
        double earliest = (new DateTime(firstYear, 1, 1) - DateTime.UnixEpoch).TotalSeconds;
        const double Latest = 3.6e9;
        return CountedTime.Epochs.FirstOrDefault(
            unit => unit.InSeconds(Median) >= earliest && unit.InSeconds(Median) < Latest)
            is { } epoch
            ? epoch with { Minimum = (decimal)(Median / 100) }
            : null;
    }

    private TimeFormat? TimeOfDay()
    {
        int width = Math.Max(WholeDigits(High), cells.Min(cell => cell.Split('.', ',')[0].Length));
        if (width is 7 or 8 && Hundredths(width) is { } hundredths)
        {
            return hundredths;
        }

        var packed = new PackedTime(HasDate: false, width is 3 or 4 && besideDate ? 4 : 3 * ((width + 2) / 3));
        bool couldBePacked = packed.ClockDigits is 4 or (>= 6 and <= 15) && packed.ClockDigits - width < 2
            && (width > 4 || besideDate) && TimeDetection.Fits(packed, cells, NearlyAll);

        // A count that would put the whole tape in the first hour of the day is more likely something else.
        CountedTime? counted = CountedTime.FromMidnight.FirstOrDefault(unit => unit.InSeconds(High) <= SecondsInDay);
        counted = counted == CountedTime.Seconds || counted?.InSeconds(High) >= 3_600 ? counted : null;
        if (!couldBePacked || counted is null)
        {
            return couldBePacked ? packed : counted;
        }

        // Counts have no leading zeros, and do not keep dodging the values 60 to 99 for long.
        return IsPadded || Distinct(packed.ClockDigits - 4) >= 10 || packed.ClockDigits == 4 ? packed
            : MostDecimals > 0 ? counted
            : packed.Parse(Encoding.UTF8.GetBytes(cells[0]))?.Ticks < 6 * TimeSpan.TicksPerHour ? counted
            : throw Ambiguous();
    }

    /// <summary>HHmmssff could also be Hmmssfff or a count of milliseconds, either in the small hours.</summary>
    private PackedTime? Hundredths(int width)
    {
        var format = new PackedTime(HasDate: false, 8);
        return !TimeDetection.Fits(format, cells, NearlyAll) ? null
            : (IsPadded && width == 8) || Distinct(4) >= 10 || (Distinct(4) > 1 && Distinct(2) >= 20) ? format
            : width == 8 ? throw Ambiguous()
            : null;
    }

    /// <summary>How many values differ before their last digits.</summary>
    private int Distinct(int lastDigits) =>
        _values.Select(value => (long)(value / Math.Pow(10, lastDigits))).Distinct().Count();

    private static int WholeDigits(double value) => value < 1 ? 1 : (int)Math.Log10(value) + 1;

    /// <summary>The error shows what each format that fits would make of a cell, so that the user can tell.</summary>
    private FaultException Ambiguous()
    {
        string cell = cells[cells.Count / 2];
        int digits = cell.Split('.', ',')[0].Length;
        IEnumerable<(string Name, TimeFormat Format)> formats =
        [
            .. from width in (int[])[4, 6, 8, 9, 12, 15]
               where width - digits is 0 or 1
               let packed = new PackedTime(HasDate: false, width)
               select (packed.Description, (TimeFormat)packed),
            .. CountedTime.All.Select(counted => (counted.Name, (TimeFormat)counted)),
        ];
        List<string> readings =
        [
            .. from format in formats
               let stamp = format.Format.Parse(Encoding.UTF8.GetBytes(cell))
               where stamp is { HasDate: true } dated
                   ? new DateTime(dated.Ticks).Year > 1970
                   : stamp?.Ticks is >= TimeSpan.TicksPerMinute and <= TimeSpan.TicksPerDay
               select $"{format.Name} reads it as {Invariant.Text(new DateTime(stamp!.Value.Ticks))}",
        ];
        return new FaultException(
            Fault.AmbiguousTime,
            $"In column '{column}', it is not clear what times such as {Cell.Quote(cell)} count. Settle it with "
            + (readings is []
                ? $"-TimeFormat: a pattern, or one of {string.Join(", ", CountedTime.All.Select(f => f.Name))}."
                : $"-TimeFormat: {string.Join("; ", readings)}.")
            + " If they are no times, name the right column with -Column @{ Time = 'name' }.");
    }
}
