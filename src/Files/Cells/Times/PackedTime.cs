using MarketMicro.Numerics;

namespace MarketMicro.Files;

/// <summary>Digits without separators: 20240102, 20240102093000123, 093000 or 93000.5.</summary>
/// <param name="HasDate">Whether the digits start with yyyyMMdd.</param>
/// <param name="ClockDigits">
/// The digits of HHmmss and its fraction. Spreadsheets drop a leading zero of the hour.
/// </param>
internal sealed record PackedTime(bool HasDate, int ClockDigits) : TimeFormat
{
    private const int DateDigits = 8;

    public override string Description =>
        (HasDate ? "yyyyMMdd" : "") + "HHmmssfffffffff"[..ClockDigits];

    public override Stamp? Parse(ReadOnlySpan<byte> cell)
    {
        int mark = cell.IndexOfAny((byte)'.', (byte)',');
        ReadOnlySpan<byte> digits = mark < 0 ? cell : cell[..mark];
        ReadOnlySpan<byte> decimals = mark < 0 ? default : cell[(mark + 1)..];
        if (Digits.Value(digits[..Math.Min(digits.Length, HasDate ? DateDigits : 1)]) is not long date
            || (HasDate ? digits.Length != DateDigits + ClockDigits : digits.Length > ClockDigits)
            || (ClockDigits != 6 && decimals.ContainsAnyExcept((byte)'0')))
        {
            return null;
        }

        long? day = HasDate ? Stamp.Date(date / 10_000, date / 100 % 100, date % 100) : 0;
        long? clock = ClockDigits == 0 ? 0 : Digits.Value(HasDate ? digits[DateDigits..] : digits);
        return day is null || clock is null || Digits.Nanoseconds(decimals) is not long fraction
            || Unpack(clock.Value, ClockDigits) is not (long ticks, long nanoseconds)
            ? null
            : new Stamp(day.Value + ticks, HasDate).Plus(nanoseconds + fraction);
    }

    /// <summary>Splits HHmm, or HHmmss and up to nine decimals.</summary>
    public static (long Ticks, long Nanoseconds)? Unpack(long clock, int digits)
    {
        const long Second = 1_000_000_000;
        long full = clock * (long)Decimals.PowersOfTen[15 - digits];
        long whole = full / Second;
        return Stamp.Clock(whole / 10_000, whole / 100 % 100, whole % 100) is long ticks
            ? (ticks, full % Second)
            : null;
    }
}
