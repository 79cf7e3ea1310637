using System.Globalization;
using System.Runtime.CompilerServices;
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

    /// <summary>The text in a Unicode form, or as it is if it is not valid Unicode.</summary>
    public static string Normalized(this string text, NormalizationForm form)
    {
        try
        {
            return Ascii.IsValid(text) ? text : text.Normalize(form);
        }
        catch (ArgumentException)
        {
            return text;
        }
    }

    public static string Text(DateTime time)
    {
        Span<byte> text = stackalloc byte[MaxTimeLength];
        return Encoding.ASCII.GetString(text[..WriteTime(time, text)]);
    }

    /// <summary>
    /// Writes ISO 8601 with six decimals, or seven where the last is needed, and returns its length.
    /// A time of day that has no date is written without one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int WriteTime(DateTime time, Span<byte> text)
    {
        time = time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time;
        (ulong seconds, ulong fraction) = Math.DivRem((ulong)time.TimeOfDay.Ticks, TimeSpan.TicksPerSecond);
        int length = 0;
        if (time.Ticks >= TimeSpan.TicksPerDay)
        {
            (int year, int month, int day) = time;
            length = Put(text, length, (ulong)year, 4, '-');
            length = Put(text, length, (ulong)month, 2, '-');
            length = Put(text, length, (ulong)day, 2, 'T');
        }

        length = Put(text, length, seconds / 3600, 2, ':');
        length = Put(text, length, seconds / 60 % 60, 2, ':');
        length = Put(text, length, seconds % 60, 2, '.');
        length = fraction % 10 == 0 ? Put(text, length, fraction / 10, 6, 'Z') : Put(text, length, fraction, 7, 'Z');
        return length - (time.Kind == DateTimeKind.Utc ? 0 : 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Put(Span<byte> text, int at, ulong value, int digits, char mark)
        {
            WriteDigits(value, text.Slice(at, digits));
            text[at + digits] = (byte)mark;
            return at + digits + 1;
        }
    }

    /// <summary>Fills the text with a number's last digits, and returns what is left of the number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong WriteDigits(ulong value, Span<byte> text)
    {
        // Two digits at a time halves the chain of divisions.
        int i = text.Length;
        for (; i >= 2; i -= 2)
        {
            (value, ulong pair) = Math.DivRem(value, 100);
            (uint tens, uint ones) = Math.DivRem((uint)pair, 10);
            (text[i - 2], text[i - 1]) = ((byte)('0' + tens), (byte)('0' + ones));
        }

        if (i > 0)
        {
            (value, ulong digit) = Math.DivRem(value, 10);
            text[0] = (byte)('0' + digit);
        }

        return value;
    }
}
