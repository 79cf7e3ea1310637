using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>Sorts fills into the groups of a summary, by their own columns or by facts about their orders.</summary>
internal sealed class OrderGroups
{
    private readonly Func<OrderCosts, OwnFill, object?>[] _keys;

    /// <param name="fills">The user's own fills, or null for the orders of a floorsheet.</param>
    public OrderGroups(IEnumerable<string> columns, Tape? fills) =>
        _keys = [.. columns.Select(name => KeyOf(name, fills))];

    /// <summary>The part of an order that lies in each group. Without columns there is one, unnamed.</summary>
    public (string? Group, OrderExecution Result)[] Measure(OrderCosts costs) =>
    [
        .. Enumerable.Range(0, costs.Order.Fills.Length)
            .GroupBy(fill => _keys is []
                ? null
                : string.Join(", ", _keys.Select(key => Invariant.Text(key(costs, costs.Order.Fills[fill])))))
            .Select(group => (group.Key, costs.Measure([.. group]))),
    ];

    private static Func<OrderCosts, OwnFill, object?> KeyOf(string name, Tape? fills) => name.ToUpperInvariant() switch
    {
        "SIDE" => (costs, _) => costs.Order.Side > 0 ? "Buy" : "Sell",
        _ when fills?.Find(name) is { } column => (_, fill) => column[fill.Row],
        "SYMBOL" => (costs, _) => costs.Order.Symbol,
        "TRADER" => (costs, _) => costs.Order.Trader,
        "DATE" => (costs, _) => FormattableString.Invariant($"{costs.Order.Date:yyyy-MM-dd}"),
        "STYLE" => (costs, _) => costs.Style,
        _ => throw new FaultException(
            Fault.MissingColumn,
            $"-GroupBy names '{name}', which is none of "
            + $"{string.Join(", ", (fills?.Columns ?? []).Union(["Symbol", "Trader", "Side", "Date", "Style"]))}."),
    };
}
