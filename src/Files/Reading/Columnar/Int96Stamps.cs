using MarketMicro.Tapes;
using ParquetSharp;

namespace MarketMicro.Files;

/// <summary>
/// Reads the stamps of Spark and Impala: nanoseconds into a Julian day, in UTC. Arrow would either cut them to
/// microseconds or wrap the years beyond 2262 around.
/// </summary>
internal static class Int96Stamps
{
    private const int JulianDayOfYearOne = 1_721_426;
    private const int BlockRows = 1 << 12;

    /// <returns>Up to <paramref name="rows"/> times.</returns>
    public static TimeColumn Read(ColumnReader<Int96> reader, int rows)
    {
        long[] ticks = new long[rows];
        byte[] finer = new byte[rows];
        var stamps = new Int96[BlockRows];
        short[] levels = new short[BlockRows];
        short present = reader.ColumnDescriptor.MaxDefinitionLevel;
        int row = 0;
        for (long count = 1; row < rows && count > 0;)
        {
            count = reader.ReadBatch(Math.Min(BlockRows, rows - row), levels, [], stamps, out _);
            for (int i = 0, next = 0; i < count; i++, row++)
            {
                (ticks[row], finer[row]) = levels[i] == present ? Split(stamps[next++]) : (TimeColumn.Missing, default);
            }
        }

        return new TimeColumn(ticks[..row], isUtc: true, finer.AsSpan().ContainsAnyExcept((byte)0) ? finer : null);
    }

    private static (long Ticks, byte Finer) Split(Int96 stamp)
    {
        (ulong clock, ulong rest) =
            Math.DivRem(((ulong)(uint)stamp.B << 32) | (uint)stamp.A, TimeSpan.NanosecondsPerTick);
        Int128 ticks = (((Int128)stamp.C - JulianDayOfYearOne) * TimeSpan.TicksPerDay) + clock;
        bool isInCalendar = ticks >= 0 && ticks <= DateTime.MaxValue.Ticks;
        return isInCalendar ? ((long)ticks, (byte)rest) : (TimeColumn.Missing, default);
    }
}
