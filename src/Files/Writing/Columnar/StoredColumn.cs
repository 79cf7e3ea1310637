using Apache.Arrow.Types;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>A column of a Parquet or Arrow export, and the narrowest type that holds all its values so far.</summary>
internal sealed record StoredColumn(string Name, StoredColumn.Kind Type)
{
    internal enum Kind
    {
        Integer,
        Number,
        Time,
        UtcTime,
        Text,
    }

    /// <summary>Columns that hold what these do, and the tape too.</summary>
    public static List<StoredColumn> Widen(IEnumerable<StoredColumn> columns, Tape tape) =>
    [
        .. columns.Concat(tape.Named.Select(column => new StoredColumn(column.Name, KindOf(column.Values))))
            .GroupBy(column => column.Name, column => column.Type, StringComparer.OrdinalIgnoreCase)
            .Select(kinds => new StoredColumn(kinds.Key, kinds.Aggregate(Wider))),
    ];

    public Apache.Arrow.Field Declare(string? zone) => new(
        Name,
        Type switch
        {
            Kind.Integer => Int64Type.Default,
            Kind.Number => DoubleType.Default,
            Kind.Text => StringType.Default,
            _ => new TimestampType(TimeUnit.Nanosecond, Type == Kind.UtcTime ? zone ?? "UTC" : null),
        },
        nullable: true);

    /// <summary>Stamps count nanoseconds in 64 bits. Times beyond them, or without a date, are text.</summary>
    private static Kind KindOf(Column column) => column switch
    {
        IntegerColumn or SignColumn => Kind.Integer,
        NumberColumn => Kind.Number,
        TimeColumn times when FitStamps(times.Values) => times.IsUtc ? Kind.UtcTime : Kind.Time,
        _ => Kind.Text,
    };

    private static bool FitStamps(ReadOnlySpan<long> ticks)
    {
        const long Reach = (long.MaxValue / TimeSpan.NanosecondsPerTick) - 1;
        long epoch = DateTime.UnixEpoch.Ticks;
        while (ticks.IndexOfAnyExceptInRange(epoch - Reach, epoch + Reach) is >= 0 and int row)
        {
            if (ticks[row] != TimeColumn.Missing)
            {
                return false;
            }

            ticks = ticks[(row + 1)..];
        }

        return true;
    }

    private static Kind Wider(Kind one, Kind other) =>
        one == other ? one : one <= Kind.Number && other <= Kind.Number ? Kind.Number : Kind.Text;
}
