namespace MarketMicro.Tapes;

/// <summary>A column held in one array, in which one value stands for a missing cell.</summary>
internal abstract class ArrayColumn<T>(T[] values, T missing) : Column
{
    public T[] Values { get; } = values;

    public override int Count => Values.Length;

    public override Column Take(ReadOnlySpan<int> rows) => Wrap(Pick(rows));

    public override IEnumerable<int> MissingRows()
    {
        for (int row = NextMissing(0); row >= 0; row = NextMissing(row + 1))
        {
            yield return row;
        }
    }

    protected abstract Column Wrap(T[] values);

    /// <summary>The first row from this one on that has no value, or -1.</summary>
    protected virtual int NextMissing(int row) => Array.IndexOf(Values, missing, row);

    protected override Column ConcatAlike(IReadOnlyList<Column> parts) => Wrap(Stack(parts));

    protected T[] Pick(ReadOnlySpan<int> rows)
    {
        var picked = new T[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            picked[i] = rows[i] < 0 ? missing : Values[rows[i]];
        }

        return picked;
    }

    protected static T[] Stack(IReadOnlyList<Column> parts)
    {
        var stacked = new T[parts.Sum(part => part.Count)];
        int offset = 0;
        foreach (ArrayColumn<T> part in parts.Cast<ArrayColumn<T>>())
        {
            part.Values.CopyTo(stacked, offset);
            offset += part.Count;
        }

        return stacked;
    }
}
