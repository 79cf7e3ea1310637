using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using MarketMicro.Numerics;
using Number = MarketMicro.Files.WrittenParts.Number;

namespace MarketMicro.Files;

/// <summary>
/// Times with separators or words: ISO 8601 and the regional spellings, with or without date or clock.
/// </summary>
/// <param name="DayFirst">
/// How to read a date such as 03/04/2024. A year of four digits in front needs no telling.
/// </param>
internal sealed partial record WrittenTime(bool? DayFirst) : TimeFormat
{
    public override string Description => DayFirst switch
    {
        true => "day, month, year",
        false => "month, day, year",
        null => "date and time as written",
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Stamp? Parse(ReadOnlySpan<byte> cell) => ParseIso(cell) ?? Parse(Cell.Normalize(cell));

    /// <summary>The fast path for what most files hold: [yyyy-MM-dd ]H:mm:ss[.fffffffff][Z].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Stamp? ParseIso(ReadOnlySpan<byte> cell)
    {
        bool hasDate = cell is [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _, (byte)'T' or (byte)' ', ..];
        bool isUtc = cell is [.., (byte)'Z'];
        long day = !hasDate ? 0
            : Stamp.Date((100 * Pair(cell, 0)) + Pair(cell, 2), Pair(cell, 5), Pair(cell, 8)) ?? -1;
        cell = cell[(hasDate ? 11 : 0)..^(isUtc ? 1 : 0)];

        int colon = cell is [_, (byte)':', ..] ? 1 : 2;
        ReadOnlySpan<byte> rest = cell[Math.Min(colon, cell.Length)..];
        if (day < 0 || rest is not [(byte)':', _, _, (byte)':', _, _, ..] || (rest.Length > 6 && rest[6] != '.'))
        {
            return null;
        }

        long clock = Stamp.Clock(colon == 1 ? Digit(cell[0]) : Pair(cell, 0), Pair(rest, 1), Pair(rest, 4)) ?? -1;
        long nanoseconds = Digits.Nanoseconds(rest[Math.Min(7, rest.Length)..]) ?? -1;
        if ((clock | nanoseconds) < 0)
        {
            return null;
        }

        (long ticks, long finer) = Math.DivRem(nanoseconds, 100);
        return new Stamp(day + clock + ticks, hasDate, (byte)finer, isUtc ? 0 : null);

        // Anything but a digit makes any number that it is part of negative.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Digit(byte letter) => char.IsAsciiDigit((char)letter) ? letter - '0' : -10_000;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Pair(ReadOnlySpan<byte> text, int at) => (10 * Digit(text[at])) + Digit(text[at + 1]);
    }

    [GeneratedRegex(@"^(?<time>.+[0-9Z])[ \[](?<zone>[A-Z][A-Za-z]+(/[A-Z][A-Za-z_]+){1,2})\]?$")]
    private static partial Regex WithZoneName();

    private Stamp? Parse(string text) =>
        WrittenParts.Split(text) is { } parts ? Assemble(parts)
        : WithZoneName().Match(text) is { Success: true } match
            && Parse(match.Groups["time"].Value) is { HasDate: true } stamp
            && TimeZoneInfo.TryFindSystemTimeZoneById(match.Groups["zone"].Value, out TimeZoneInfo? zone)
            ? stamp with { Offset = stamp.Offset ?? zone.GetUtcOffset(new DateTime(stamp.Ticks)).Ticks }
            : null;

    private Stamp? Assemble(WrittenParts parts)
    {
        const long Million = 1_000_000;
        Number[] date = [.. parts.Numbers.Take(parts.DateLength)];
        Number[] clock = [.. parts.Numbers.Skip(parts.DateLength)];
        if (date is [{ Length: 14 } both])
        {
            date = [new Number(both.Value / Million, 8, ' ')];
            clock = [new Number(both.Value % Million, 6, ' '), .. clock];
        }

        if (Date(date, parts.Month) is not long day || Clock(clock) is not (long ticks, long nanoseconds)
            || (date.Length == 0 && clock is not [_, { Before: ':' }, ..]))
        {
            return null;
        }

        if (parts.IsAfternoon is bool afternoon)
        {
            const long HalfDay = TimeSpan.TicksPerDay / 2;
            if (clock.Length == 0 || (!afternoon && ticks >= HalfDay + TimeSpan.TicksPerHour))
            {
                return null;
            }

            ticks = (ticks % HalfDay) + (afternoon ? HalfDay : 0);
        }

        return new Stamp(day + ticks, date.Length > 0, 0, parts.Offset).Plus(nanoseconds);
    }

    private long? Date(Number[] numbers, int? namedMonth) => (numbers, namedMonth) switch
    {
        ([], _) => 0,
        ([var packed], _) => Stamp.Date(packed.Value / 10_000, packed.Value / 100 % 100, packed.Value % 100),
        ([{ Length: 4 } year, var day], int month) => Stamp.Date(year.Value, month, day.Value),
        ([var day, var year], int month) => Stamp.Date(Year(year), month, day.Value),
        ([{ Length: 4 } year, var month, var day], _) => Stamp.Date(year.Value, month.Value, day.Value),
        ([var day, var month, var year], _) when DayFirst == true => Stamp.Date(Year(year), month.Value, day.Value),
        ([var month, var day, var year], _) when DayFirst == false => Stamp.Date(Year(year), month.Value, day.Value),
        _ => null,
    };

    private static long Year(Number year) => year.Value + (year.Length > 2 ? 0 : year.Value < 70 ? 2000 : 1900);

    private static (long Ticks, long Nanoseconds)? Clock(Number[] numbers) => numbers switch
    {
        [] => (0, 0),
        [{ Length: 4 or (>= 6 and <= 15) } packed] => PackedTime.Unpack(packed.Value, packed.Length),
        [{ Length: 6 } packed, var decimals] => WithDecimals(PackedTime.Unpack(packed.Value, 6)?.Ticks, decimals),
        [var hour, var minute] => WithDecimals(Stamp.Clock(hour.Value, minute.Value, 0), default),

        // 30:00.5 is minutes and seconds, all that a spreadsheet left of the time.
        [_, { Before: ':' }, { Before: '.' or ',' }] => null,
        [var hour, var minute, var second] =>
            WithDecimals(Stamp.Clock(hour.Value, minute.Value, second.Value), default),
        [var hour, var minute, var second, { Before: '.' or ',' or ':' } decimals] =>
            WithDecimals(Stamp.Clock(hour.Value, minute.Value, second.Value), decimals),
        _ => null,
    };

    private static (long, long)? WithDecimals(long? ticks, Number decimals)
    {
        long scale = (long)Decimals.PowersOfTen[Math.Abs(9 - decimals.Length)];
        return ticks is null
            ? null
            : (ticks.Value, decimals.Length <= 9 ? decimals.Value * scale : decimals.Value / scale);
    }
}
