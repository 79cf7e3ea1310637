using System.Runtime.CompilerServices;
using Apache.Arrow.Types;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Turns Arrow's stamps, dates and times of day, which are all counts of some unit, into ticks.</summary>
internal static class ArrowTimes
{
    /// <param name="counts">Overwritten with the ticks. A time beyond the years 1 to 9999 becomes missing.</param>
    public static TimeColumn Read(long[] counts, IArrowType type)
    {
        long origin = type is TimeType ? 0 : DateTime.UnixEpoch.Ticks;
        TimeUnit? unit = (type as TimeBasedType)?.Unit;
        byte[]? finer = unit == TimeUnit.Nanosecond ? SplitNanoseconds(counts) : null;
        long step = unit switch
        {
            TimeUnit.Nanosecond => 1,
            TimeUnit.Microsecond => TimeSpan.TicksPerMicrosecond,
            TimeUnit.Second => TimeSpan.TicksPerSecond,
            _ => type is Date32Type ? TimeSpan.TicksPerDay : TimeSpan.TicksPerMillisecond,
        };
        Scale(counts, origin, step);
        return new TimeColumn(counts, type is TimestampType { IsTimeZoneAware: true }, finer);
    }

    /// <summary>Leaves whole ticks, and returns the rests, or null if there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte[]? SplitNanoseconds(long[] counts)
    {
        byte[]? finer = null;
        for (int row = 0; row < counts.Length; row++)
        {
            if (counts[row] == IntegerColumn.Missing)
            {
                continue;
            }

            (long ticks, long rest) = Math.DivRem(counts[row], TimeSpan.NanosecondsPerTick);
            counts[row] = rest < 0 ? ticks - 1 : ticks;
            if (rest != 0)
            {
                (finer ??= new byte[counts.Length])[row] = (byte)(rest < 0 ? rest + TimeSpan.NanosecondsPerTick : rest);
            }
        }

        return finer;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scale(long[] counts, long origin, long step)
    {
        long least = -origin / step;
        long most = (DateTime.MaxValue.Ticks - origin) / step;
        foreach (ref long count in counts.AsSpan())
        {
            count = count < least || count > most ? TimeColumn.Missing : origin + (count * step);
        }
    }
}
