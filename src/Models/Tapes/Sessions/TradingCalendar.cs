using System.Globalization;

namespace MarketMicro.Tapes;

/// <summary>The dates on which a market should trade: days of the week and single dates, less the holidays.</summary>
internal sealed class TradingCalendar
{
    private const int Week = 7;

    private readonly HashSet<DayOfWeek> _weekdays = [];
    private readonly HashSet<DateTime> _extraDays = [];
    private readonly HashSet<DateTime> _holidays = [];

    private TradingCalendar()
    {
    }

    /// <summary>The calendar that -TradingDay and -Holiday describe, or null if neither is given.</summary>
    /// <param name="continuous">Whether holidays alone leave every other day, and not only Monday to Friday.</param>
    public static TradingCalendar? From(string[]? tradingDays, string[]? holidays, bool continuous)
    {
        if (tradingDays is null && holidays is null)
        {
            return null;
        }

        var calendar = new TradingCalendar();
        foreach (string entry in Entries(tradingDays ?? [continuous ? "Mon-Sun" : "Mon-Fri"]))
        {
            calendar.AddTradingDays(entry);
        }

        foreach (string entry in Entries(holidays ?? []))
        {
            calendar._holidays.Add(ParseDate(entry) ?? throw new FaultException(
                Fault.InvalidParameter, $"-Holiday '{entry}' is not a date with its year first. Write 2024-12-25."));
        }

        return calendar;
    }

    public bool IsTradingDay(DateTime date) =>
        !_holidays.Contains(date.Date) && (_weekdays.Contains(date.DayOfWeek) || _extraDays.Contains(date.Date));

    /// <summary>A scheduler's command line passes a list as one text, and a file of dates may have comments.</summary>
    private static IEnumerable<string> Entries(string[] texts) => texts.SelectMany(text =>
        text.Split('#')[0].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    private static DateTime? ParseDate(string text) =>
        DateTime.TryParseExact(text, ["yyyy-MM-dd", "yyyyMMdd"], CultureInfo.InvariantCulture, default, out var date)
            ? date
            : null;

    private static DayOfWeek ParseWeekday(string name, string entry) =>
        Enum.GetValues<DayOfWeek>().Where(day => $"{day}".StartsWith(name, StringComparison.OrdinalIgnoreCase))
            .ToList() is [var only]
            ? only
            : throw new FaultException(
                Fault.InvalidParameter,
                $"-TradingDay '{entry}' names no days. Write Mon-Fri, Saturday or 2024-02-04.");

    private void AddTradingDays(string entry)
    {
        if (ParseDate(entry) is { } date)
        {
            _extraDays.Add(date);
            return;
        }

        string[] ends = entry.Split('-', 2, StringSplitOptions.TrimEntries);
        int first = (int)ParseWeekday(ends[0], entry);
        int count = (((int)ParseWeekday(ends[^1], entry) - first + Week) % Week) + 1;
        _weekdays.UnionWith(Enumerable.Range(first, count).Select(day => (DayOfWeek)(day % Week)));
    }
}
