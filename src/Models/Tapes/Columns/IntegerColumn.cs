namespace MarketMicro.Tapes;

/// <summary>Whole numbers, such as counts and identifiers.</summary>
internal sealed class IntegerColumn(long[] values) : ArrayColumn<long>(values, Missing)
{
    public const long Missing = long.MinValue;

    public override object? this[int row] => Values[row] == Missing ? null : Values[row];

    public NumberColumn ToNumbers() => new(Array.ConvertAll(Values, value => value == Missing ? double.NaN : value));

    protected override Column Wrap(long[] values) => new IntegerColumn(values);
}
