using System.Globalization;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Gives times of day the date in their file's name.</summary>
internal static partial class NamedDate
{
    public static Tape Apply(Tape tape, string fileName, ReadLog log)
    {
        if (tape.Times is not { Values: [< 2 * TimeSpan.TicksPerDay, ..] } times
            || DateInName().Matches(fileName) is not [var found]
            || !DateTime.TryParseExact(
                found.Result("$1$2$3"), "yyyyMMdd", CultureInfo.InvariantCulture, default, out DateTime date))
        {
            return tape;
        }

        log.Note($"The date is {Invariant.Text(DateOnly.FromDateTime(date))}, from the file's name.");
        date = date.AddDays(Midnight.BeginsOnEve(times.Values.Max() - TimeSpan.TicksPerDay) ? -1 : 0);
        return tape.Replace(
            Field.Time,
            new TimeColumn(
                Array.ConvertAll(times.Values, ticks => date.Ticks + ticks), times.IsUtc, times.Nanoseconds));
    }

    [GeneratedRegex(@"(?<![0-9])((?:19|20)[0-9]{2})[-_.]?([01][0-9])[-_.]?([0-3][0-9])(?![0-9])")]
    private static partial Regex DateInName();
}
