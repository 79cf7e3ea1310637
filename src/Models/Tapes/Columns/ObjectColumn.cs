namespace MarketMicro.Tapes;

/// <summary>Whatever values a script brought, carried through untouched.</summary>
internal sealed class ObjectColumn(object?[] values) : ArrayColumn<object?>(values, null)
{
    public override object? this[int row] => Values[row];

    protected override Column Wrap(object?[] values) => new ObjectColumn(values);
}
