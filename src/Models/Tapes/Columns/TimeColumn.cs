namespace MarketMicro.Tapes;

/// <summary>Times as <see cref="DateTime"/> ticks of 100 ns, either all UTC or all wall-clock time.</summary>
/// <remarks>Times of day without a date lie on the first day of year 1.</remarks>
internal sealed class TimeColumn(long[] ticks, bool isUtc, byte[]? nanoseconds = null)
    : ArrayColumn<long>(ticks, Missing)
{
    public const long Missing = -1;

    public bool IsUtc { get; } = isUtc;

    /// <summary>What finer stamps hold beyond a tick, 0 to 99. It only orders rows.</summary>
    public byte[]? Nanoseconds { get; } = nanoseconds;

    public override object? this[int row] => Values[row] == Missing ? null : ToTime(Values[row]);

    public DateTime ToTime(long ticks) => new(ticks, IsUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified);

    public override Column Take(ReadOnlySpan<int> rows)
    {
        byte[]? finer = Nanoseconds is null ? null : new byte[rows.Length];
        for (int i = 0; finer is not null && i < rows.Length; i++)
        {
            finer[i] = rows[i] < 0 ? default : Nanoseconds![rows[i]];
        }

        return new TimeColumn(Pick(rows), IsUtc, finer);
    }

    protected override Column Wrap(long[] values) => new TimeColumn(values, IsUtc);

    protected override Column ConcatAlike(IReadOnlyList<Column> parts)
    {
        TimeColumn[] times = [.. parts.Cast<TimeColumn>()];
        if (times.Any(part => part.IsUtc != IsUtc))
        {
            throw new FaultException(
                Fault.AmbiguousTime,
                "Some of the input has UTC times and some has wall-clock times. Process the two kinds separately.");
        }

        byte[]? finer = times.All(part => part.Nanoseconds is null)
            ? null
            : [.. times.SelectMany(part => part.Nanoseconds ?? new byte[part.Count])];
        return new TimeColumn(Stack(parts), IsUtc, finer);
    }
}
