namespace MarketMicro.Tapes;

/// <summary>The values of one column of a tape. Columns never change, so tapes share them freely.</summary>
internal abstract class Column
{
    public abstract int Count { get; }

    /// <summary>The value as a script sees it, or null where it is missing.</summary>
    public abstract object? this[int row] { get; }

    /// <summary>The given rows, in the given order. A row of -1 yields a missing value.</summary>
    public abstract Column Take(ReadOnlySpan<int> rows);

    public virtual IEnumerable<int> MissingRows() => Enumerable.Range(0, Count).Where(row => this[row] is null);

    /// <summary>The values as exact text, independent of culture.</summary>
    public virtual TextColumn ToText() =>
        TextColumn.From(Enumerable.Range(0, Count).Select(row => Invariant.Text(this[row])));

    /// <summary>Stacks columns. Parts of different types keep their values as objects.</summary>
    public static Column Concat(IReadOnlyList<Column> parts) =>
        parts.All(part => part.GetType() == parts[0].GetType())
            ? parts[0].ConcatAlike(parts)
            : new ObjectColumn([.. parts.SelectMany(part => Enumerable.Range(0, part.Count).Select(row => part[row]))]);

    protected abstract Column ConcatAlike(IReadOnlyList<Column> parts);
}
