namespace MarketMicro.Tapes;

/// <summary>+1 for a buy and -1 for a sell. 0 marks an unknown side, which scripts see as null.</summary>
internal sealed class SignColumn(sbyte[] values) : ArrayColumn<sbyte>(values, 0)
{
    private static readonly object Buy = 1;
    private static readonly object Sell = -1;

    public override object? this[int row] => Values[row] switch { > 0 => Buy, < 0 => Sell, _ => null };

    protected override Column Wrap(sbyte[] values) => new SignColumn(values);
}
