using System.Globalization;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The zone that a time column's name gives: <c>Gmt time</c>, <c>time_kst</c>, <c>Time (UTC+8)</c>.</summary>
internal static partial class HeaderZone
{
    public static TimeZoneInfo? Of(string name)
    {
        if (Offset().Match(name) is { Success: true } match)
        {
            var offset = new TimeSpan(Number("hours"), Number("minutes"), 0);
            return TimeZoneInfo.CreateCustomTimeZone(
                match.Value, match.Groups["sign"].Value == "-" ? -offset : offset, match.Value, match.Value);
        }

        // Tick History marks GMT with [G].
        string? id = name.EndsWith("[G]", StringComparison.Ordinal) ? "UTC"
            : Place().Match(name) is { Success: true } place ? place.Value
            : ColumnRecognition.Words($"{name} _").Select(IdOf).FirstOrDefault(id => id is not null);
        return id is not null && TimeZoneInfo.TryFindSystemTimeZoneById(id, out TimeZoneInfo? zone) ? zone : null;

        int Number(string group) => int.Parse($"0{match.Groups[group].Value}", CultureInfo.InvariantCulture);
    }

    /// <summary>Wall-clock times as UTC. Without dates, only the offset of UTC itself is known.</summary>
    public static ParsedField Apply(ParsedField field, TimeZoneInfo? zone)
    {
        if (zone is null || field.Values is not TimeColumn { IsUtc: false } times)
        {
            return field;
        }

        bool isUtc = zone.HasSameRules(TimeZoneInfo.Utc);
        if (!isUtc && times.Values.Max() <= TimeSpan.TicksPerDay)
        {
            return field;
        }

        long[] ticks = isUtc
            ? times.Values
            : Array.ConvertAll(times.Values, time => time == TimeColumn.Missing ? time : ZoneClock.ToUtc(time, zone));
        return field with
        {
            Values = new TimeColumn(ticks, true, times.Nanoseconds),
            Format = $"{field.Format ?? "times"}, in {zone.Id}",
            Zone = isUtc ? null : zone,
        };
    }

    // In a header EST stands for New York's time all year. CST and IST each name several zones.
    private static string? IdOf(string word) => word switch
    {
        "utc" or "gmt" => "UTC",
        "et" or "est" or "edt" or "eastern" => "America/New_York",
        "ct" or "cdt" => "America/Chicago",
        "cet" or "cest" => "Europe/Berlin",
        "eet" or "eest" => "Europe/Helsinki",
        "msk" => "Europe/Moscow",
        "jst" => "Asia/Tokyo",
        "kst" => "Asia/Seoul",
        "hkt" => "Asia/Hong_Kong",
        "sgt" => "Asia/Singapore",
        _ => null,
    };

    [GeneratedRegex("(?i:UTC|GMT) ?(?<sign>[-+])(?<hours>1[0-3]|0?[0-9])(:?(?<minutes>[0-5][0-9]))?(?![0-9])")]
    private static partial Regex Offset();

    [GeneratedRegex("(Africa|America|Asia|Australia|Europe|Pacific|US)(/[A-Za-z_]+)+")]
    private static partial Regex Place();
}
