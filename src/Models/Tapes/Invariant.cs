using System.Globalization;
using System.Text;

namespace MarketMicro.Tapes;

/// <summary>Values as exact text that does not depend on the machine's culture or zone.</summary>
internal static class Invariant
{
    /// <summary>The room that <see cref="WriteTime"/> needs.</summary>
    public const int MaxTimeLength = 28;

    public static string Text(object? value) => value switch
    {
        null or DBNull => "",
        DateTime time => Text(time),
        DateTimeOffset time => Text(time.UtcDateTime),
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("O", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ => value.ToString() ?? "",
    };

    public static string Text(DateTime time)
    {
        Span<byte> text = stackalloc byte[MaxTimeLength];
        return Encoding.ASCII.GetString(text[..WriteTime(time, text)]);
    }

    /// <summary>
    /// Writes ISO 8601 with six decimals, or seven where the last is needed, and returns its length.
    /// A time of day that has no date is written without one.
    /// </summary>
    public static int WriteTime(DateTime time, Span<byte> text)
    {
        const int DateLength = 11;
        time = time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time;
        time.TryFormat(text, out int length, "O", CultureInfo.InvariantCulture);
        if (time.Ticks % 10 == 0)
        {
            text[26] = (byte)'Z'; // Beyond the end unless the time is UTC.
            length--;
        }

        if (time.Ticks >= TimeSpan.TicksPerDay)
        {
            return length;
        }

        text[DateLength..length].CopyTo(text);
        return length - DateLength;
    }
}
