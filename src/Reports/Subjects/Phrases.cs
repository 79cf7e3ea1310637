namespace MarketMicro.Reports;

/// <summary>Times and lists inside a sentence.</summary>
internal static class Phrases
{
    /// <summary>The time on the exchange's clock, which is that of the charts.</summary>
    public static DateTime OnClock(this DateTime time, TimeZoneInfo? zone) =>
        zone is not null && time.Kind == DateTimeKind.Utc ? TimeZoneInfo.ConvertTimeFromUtc(time, zone) : time;

    public static string Day(DateTime date) => Words.Of($"{date:d MMMM yyyy}");

    public static string Clock(TimeSpan time) =>
        time.Seconds == 0 ? Words.Of($@"{time:hh\:mm}") : Words.Of($@"{time:hh\:mm\:ss}");

    /// <summary>"on 4 June 2024", or "at 11:30 on 4 June 2024".</summary>
    public static string When(DateTime time, TimeZoneInfo? zone)
    {
        DateTime shown = time.OnClock(zone);
        string clock = $"at {Clock(shown.TimeOfDay)}{(shown.Kind == DateTimeKind.Utc ? " UTC" : "")}";
        return shown.Year == 1 ? clock : shown.TimeOfDay == default ? $"on {Day(shown)}" : $"{clock} on {Day(shown)}";
    }

    public static string Length(double seconds) => seconds switch
    {
        < 60 => $"{Words.Number(seconds, 3)} s",
        < 7200 => $"{Words.Number(seconds / 60, 3)} min",
        _ => $"{Words.Number(seconds / 3600, 3)} h",
    };

    public static string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [.. var first, var last] when first.Length > 0 => $"{string.Join(", ", first)} and {last}",
        var few => string.Concat(few),
    };

    /// <summary>Sentences in a row, without the empty ones.</summary>
    public static string Join(params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));

    /// <summary>A sentence on what a chart leaves out, or null where it has all.</summary>
    public static string? Picked(int most, int count, string rule) =>
        count <= most ? null : Words.Of($"The chart has the {most} {rule}, which leaves out {count - most:N0}.");

    /// <summary>A sentence on a status, or null where that is OK.</summary>
    public static string? Doubt(string status) => status == Statuses.Ok ? null : $"Status: {status}.";
}
