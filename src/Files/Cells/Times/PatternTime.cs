using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>A .NET date and time pattern from <c>-TimeFormat</c>, or else any spelling that a culture knows.</summary>
internal sealed partial record PatternTime(string? Pattern, CultureInfo Culture) : TimeFormat
{
    private const DateTimeStyles Style =
        DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault;

    public override string Description => Pattern ?? $"the formats of {Culture.Name}";

    public override Stamp? Parse(ReadOnlySpan<byte> cell)
    {
        string text = Encoding.UTF8.GetString(cell);
        if (Parse(text) is { } stamp)
        {
            return stamp;
        }

        // Patterns end at seven decimals, and people leave the decimals out of a pattern.
        Match decimals = Decimals().Match(text);
        return decimals.Success && Parse(text.Remove(decimals.Index, decimals.Length)) is { } whole
            ? whole.Plus(Digits.Nanoseconds(Encoding.ASCII.GetBytes(decimals.Value[1..])) ?? 0)
            : null;
    }

    [GeneratedRegex("(?<=:[0-9][0-9])[.,][0-9]{1,18}")]
    private static partial Regex Decimals();

    private Stamp? Parse(string text) =>
        (Pattern is null
            ? DateTime.TryParse(text, Culture, Style, out DateTime time)
            : DateTime.TryParseExact(text, Pattern, Culture, Style, out time))
            ? new Stamp(time.Ticks, time.Ticks >= TimeSpan.TicksPerDay, 0, time.Kind == DateTimeKind.Utc ? 0 : null)
            : null;
}
