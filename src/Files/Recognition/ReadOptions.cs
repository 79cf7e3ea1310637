using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>What the user said about the input. Anything left unsaid is detected.</summary>
internal sealed record ReadOptions
{
    /// <summary>
    /// The columns named for a field. Time may have a date and a time column, or date, hour, minute and second. No
    /// names at all turns the field off.
    /// </summary>
    public IReadOnlyDictionary<Field, string[]> Columns { get; init; } = new Dictionary<Field, string[]>();

    public string? TimeFormat { get; init; }

    public TimeZoneInfo? Zone { get; init; }

    public CultureInfo? Culture { get; init; }

    /// <summary>The date of times that have none.</summary>
    public DateTime? Date { get; init; }
}
