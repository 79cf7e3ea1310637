using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>Times, lists and caveats in words.</summary>
internal static class Phrases
{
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

    /// <summary>"over 5 days", or "on 4 June 2024" where that is the only one.</summary>
    public static string Over(IEnumerable<DateTime?> dates) => dates.Distinct().ToList() switch
    {
        [{ Year: > 1 } date] => $"on {Day(date)}",
        var days => $"over {Words.Count(days.Count, "day")}",
    };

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

    /// <summary>A finding with the sentences that limit it, where there are any.</summary>
    public static string Then(this string finding, params IEnumerable<string?> limits) => Join([finding, .. limits]);

    /// <summary>A sentence on what a chart leaves out, or null where it has all.</summary>
    /// <param name="rule">Words that follow "the 6 of 20 symbols".</param>
    public static string? Picked(int most, int count, string noun, string rule) => count <= most
        ? null
        : Words.Of($"The chart has the {most} of {Words.Count(count, noun)} {rule}, and leaves out {count - most:N0}.");

    /// <summary>A sentence on a status, or null where that is OK.</summary>
    public static string? Doubt(string status) => status == Statuses.Ok ? null : $"Status: {status}.";

    /// <summary>The separate doubts in a status. None where that is OK.</summary>
    public static string[] DoubtsIn(string? status) =>
        status is null or Statuses.Ok ? [] : status.TrimEnd('.').Split("; ");

    /// <summary>The commonest doubt, and how many results have another. Null where all are OK.</summary>
    public static string? Doubts(IEnumerable<string> statuses, string noun)
    {
        List<string> all = [.. statuses];
        if (all.Count == 1 || all.TrueForAll(status => status == Statuses.Ok))
        {
            return all.Select(Doubt).FirstOrDefault();
        }

        (string commonest, int count) = all.SelectMany(DoubtsIn).CountBy(doubt => doubt).MaxBy(doubt => doubt.Value);
        string share = count == all.Count ? "all" : Words.Of($"{count:N0} of");
        int others = all.Count(status => Array.Exists(DoubtsIn(status), doubt => doubt != commonest));
        return Join(
            $"Status of {share} {Words.Count(all.Count, noun)}: {commonest}.",
            others == 0 ? null : Words.Of($"{others:N0} {(others == 1 ? "has" : "have")} another doubt."));
    }
}
