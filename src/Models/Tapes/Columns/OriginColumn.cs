namespace MarketMicro.Tapes;

/// <summary>Where each row's sign came from. A row that says nothing has the input's own.</summary>
internal sealed class OriginColumn(SignOrigin[] values) : ArrayColumn<SignOrigin>(values, SignOrigin.Exchange)
{
    public override object? this[int row] => Values[row];

    protected override Column Wrap(SignOrigin[] values) => new OriginColumn(values);
}
