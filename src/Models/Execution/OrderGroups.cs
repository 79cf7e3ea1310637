using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>Sorts fills into the groups of a summary, by their own columns or by facts about their orders.</summary>
internal sealed class OrderGroups
{
    private readonly Func<ParentOrder, OwnFill, object?>[] _keys;

    /// <param name="fills">The user's own fills, or null for the orders of a floorsheet.</param>
    public OrderGroups(IEnumerable<string> columns, Tape? fills) =>
        _keys = [.. columns.Select(name => KeyOf(name, fills))];

    /// <summary>The places of an order's fills in each group. Without columns there is one, which has no name.</summary>
    public IEnumerable<(string? Group, int[] Fills)> Split(ParentOrder order) => Enumerable.Range(0, order.Fills.Length)
        .GroupBy(fill => _keys is []
            ? null
            : string.Join(", ", _keys.Select(key => Invariant.Text(key(order, order.Fills[fill])))))
        .Select(group => (group.Key, group.ToArray()));

    private static Func<ParentOrder, OwnFill, object?> KeyOf(string name, Tape? fills) => name.ToUpperInvariant() switch
    {
        "SIDE" => (order, _) => order.Side > 0 ? "Buy" : "Sell",
        _ when fills?.Find(name) is { } column => (_, fill) => column[fill.Row],
        "SYMBOL" => (order, _) => order.Symbol,
        "TRADER" => (order, _) => order.Trader,
        "DATE" => (order, _) => FormattableString.Invariant($"{order.Date:yyyy-MM-dd}"),
        _ => throw new FaultException(
            Fault.MissingColumn,
            $"-GroupBy names '{name}', which is none of "
            + $"{string.Join(", ", (fills?.Columns ?? []).Union(["Symbol", "Trader", "Side", "Date"]))}."),
    };
}
