using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace MarketMicro.Tapes;

/// <summary>Values as exact text that does not depend on the machine's culture or zone.</summary>
internal static class Invariant
{
    /// <summary>The room that <see cref="WriteTime"/> needs.</summary>
    public const int MaxTimeLength = 28;

    /// <summary>Turns <see cref="EightDigits"/> into text.</summary>
    public const ulong Zeros = 0x3030_3030_3030_3030;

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
        (ulong total, ulong fraction) = Math.DivRem((ulong)time.Ticks % TimeSpan.TicksPerDay, TimeSpan.TicksPerSecond);
        (uint minutes, uint second) = Math.DivRem((uint)total, 60);
        (uint hour, uint minute) = Math.DivRem(minutes, 60);
        int at = 0;
        if (time.Ticks >= TimeSpan.TicksPerDay)
        {
            (int year, int month, int day) = time;
            Put((uint)((year * 10_000) + (month * 10)), "0000-00-"u8, text);
            Put((uint)day * 1_000_000, "00T00000"u8, text[8..]);
            at = "yyyy-MM-ddT".Length;
        }

        Put((hour * 1_000_000) + (minute * 1000) + second, "00:00:00"u8, text[at..]);
        return at + 8 + WriteFraction((uint)fraction, time.Kind == DateTimeKind.Utc, text[(at + 8)..]);
    }

    /// <summary>Writes what follows the whole seconds of a time, and returns its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteFraction(uint ticks, bool isUtc, Span<byte> text)
    {
        Put(ticks, ".0000000"u8, text);
        int length = ticks % 10 == 0 ? 7 : 8;
        text[length] = (byte)'Z';
        return length + (isUtc ? 1 : 0);
    }

    /// <summary>The digits of a number below 10^8, one in each byte, and the first in the lowest.</summary>
    /// <remarks>Each step halves all groups at once. It divides by 100 and by 10 as a product and a shift.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong EightDigits(uint number)
    {
        (ulong first, ulong last) = Math.DivRem(number, 10_000);
        ulong fours = first | (last << 32);
        ulong hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
        ulong pairs = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((pairs - (10 * tens)) << 8);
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
            text[i - 2] = (byte)('0' + tens);
            text[i - 1] = (byte)('0' + ones);
        }

        if (i > 0)
        {
            (value, ulong digit) = Math.DivRem(value, 10);
            text[0] = (byte)('0' + digit);
        }

        return value;
    }

    /// <summary>Writes eight characters. The number has a 0 wherever the pattern has a mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(uint number, ReadOnlySpan<byte> pattern, Span<byte> text) =>
        BinaryPrimitives.WriteUInt64LittleEndian(
            text, EightDigits(number) + BinaryPrimitives.ReadUInt64LittleEndian(pattern));
}
