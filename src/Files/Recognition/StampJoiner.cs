using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Parses times in known formats, gives them their dates, and brings them onto one clock.</summary>
internal sealed class StampJoiner(
    TextColumn clocks, TimeFormat clockFormat, TextColumn? dates, TimeFormat? dateFormat, ReadOptions options)
{
    private readonly long[] _ticks = GC.AllocateUninitializedArray<long>(clocks.Count);
    private readonly byte[] _nanoseconds = new byte[clocks.Count];
    private readonly bool[] _isUtc = new bool[clocks.Count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TimeColumn Join(string name, CancellationToken cancellation)
    {
        Cell.ForEachBlock(clocks, ParseRows, cancellation);
        bool isUtc = _isUtc.Contains(true);

        // A time of day among full stamps cannot be placed.
        bool dated = _ticks.AsSpan().ContainsAnyExceptInRange(TimeColumn.Missing, 1000 * TimeSpan.TicksPerDay);
        bool isMixed = (dated && _ticks.AsSpan().ContainsAnyInRange(0, TimeSpan.TicksPerDay))
            || (isUtc && _isUtc.Contains(false));
        for (int row = 0; isMixed && row < _ticks.Length; row++)
        {
            if (dated && _ticks[row] <= TimeSpan.TicksPerDay)
            {
                _ticks[row] = TimeColumn.Missing;
            }
            else if (isUtc && !_isUtc[row] && _ticks[row] != TimeColumn.Missing)
            {
                _ticks[row] = ZoneClock.ToUtc(_ticks[row], options.Zone ?? throw new FaultException(
                    Fault.AmbiguousTime,
                    $"In column '{name}', some times have a zone and others, such as "
                    + $"{Cell.Quote(clocks.GetString(row))}, have none. Give the zone of those with -TimeZone."));
            }
        }

        return new TimeColumn(_ticks, isUtc, _nanoseconds.ContainsAnyExcept((byte)0) ? _nanoseconds : null);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ParseRows(TextColumn.Block cells, int first)
    {
        ReadOnlySpan<byte> lastDate = default;
        long? day = dates is null ? options.Date?.Date.Ticks ?? 0 : null;

        // Most ISO stamps of a large file differ from the one before only in their decimals.
        ReadOnlySpan<byte> second = default;
        long secondTicks = 0;
        for (int row = first; row < first + cells.Count; row++)
        {
            if (dates is not null && !dates.Cell(row).SequenceEqual(lastDate))
            {
                lastDate = dates.Cell(row);
                second = default;
                day = dateFormat!.Parse(Cell.Trim(lastDate)) is { HasDate: true } date
                    ? date.Ticks - (date.Ticks % TimeSpan.TicksPerDay)
                    : null;
            }

            ReadOnlySpan<byte> cell = Cell.Trim(cells[row - first]);
            bool isUtc = cell is [.., (byte)'Z'];
            if (!second.IsEmpty && cell.StartsWith(second)
                && Digits.NanosecondsFrom(cell[..^(isUtc ? 1 : 0)], second.Length) is long nanoseconds)
            {
                (uint ticks, uint finer) = Math.DivRem((uint)nanoseconds, 100);
                _ticks[row] = secondTicks + ticks;
                _nanoseconds[row] = (byte)finer;
                _isUtc[row] = isUtc;
            }
            else if (clockFormat is WrittenTime && WrittenTime.ParseIso(cell) is { } iso)
            {
                second = Put(row, iso, day) ? cell[..(cell.IndexOf((byte)'.') + 1)] : default;
                secondTicks = _ticks[row] - (_ticks[row] % TimeSpan.TicksPerSecond);
            }
            else if (clockFormat.Parse(cell) is { } stamp)
            {
                Put(row, stamp, day);
            }
            else
            {
                _ticks[row] = TimeColumn.Missing;
            }
        }
    }

    /// <returns>Whether the stamp makes a time.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Put(int row, in Stamp stamp, long? day)
    {
        long ticks = ((stamp.HasDate ? 0 : day) + stamp.Ticks - (stamp.Offset ?? 0)) ?? TimeColumn.Missing;
        bool isTime = ticks >= 0 && ticks <= DateTime.MaxValue.Ticks;
        _ticks[row] = isTime ? ticks : TimeColumn.Missing;
        _nanoseconds[row] = isTime ? stamp.Nanoseconds : default;
        _isUtc[row] = isTime && stamp.Offset is not null;
        return isTime;
    }
}
