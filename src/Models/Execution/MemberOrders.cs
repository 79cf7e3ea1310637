using MarketMicro.Inventory;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>Draws orders from floorsheets. A trade with one member on both sides is no fill.</summary>
internal sealed class MemberOrders
{
    private readonly List<(Series Symbol, Member Member)> _members;

    /// <param name="traders">The members wanted, or null for all.</param>
    public MemberOrders(IEnumerable<Tape> floorsheets, string[]? traders) => _members =
    [
        .. from tape in floorsheets
           let floorsheet = new Floorsheet(tape)
           from symbol in tape.BySymbol()
           from member in floorsheet.Members(symbol, traders)
           select (symbol, member),
    ];

    /// <summary>Each member's day on one side.</summary>
    public List<ParentOrder> Daily() =>
    [
        .. from one in _members
           from day in one.Member.Days()
           from side in day.Legs.Where(leg => !leg.IsCross).GroupBy(leg => leg.Side)
           select Order(one.Symbol, one.Member, side.Key, side),
    ];

    /// <summary>Each patch's trades in its own direction. A patch without a direction is no order.</summary>
    public List<ParentOrder> Of(IEnumerable<PatchExtent> patches)
    {
        var byName = _members.ToLookup(one => (one.Symbol.Symbol, (string?)one.Member.Name));
        List<ParentOrder> orders = [];
        foreach (PatchExtent patch in patches)
        {
            (Series symbol, Member member, Leg[] legs) = byName[(patch.Symbol, patch.Trader)]
                .Select(one => (one.Symbol, one.Member, Legs: Within(one.Member.Legs, patch.Steps)))
                .FirstOrDefault(one => one.Legs.Length == patch.TradeCount);
            if (legs is null && patch.TradeCount > 0)
            {
                throw new FaultException(
                    Fault.InvalidParameter,
                    $"-Market does not hold the {patch.TradeCount} trades of the patch of trader '{patch.Trader}' "
                    + $"from index {patch.Steps.Start}. Give the very floorsheet in which the patches were found, "
                    + "with the same trading hours.");
            }

            int side = Math.Sign(legs?.Sum(leg => leg.Side * Fill(symbol, leg).Size) ?? 0);
            if (side != 0)
            {
                ParentOrder order = Order(symbol, member, side, legs!.Where(leg => leg.Side == side));
                orders.Add(order with { Name = $"{member.Name}@{patch.Steps.Start}" });
            }
        }

        return orders;
    }

    private static Leg[] Within(Leg[] legs, Stretch stretch) =>
    [
        .. legs.Skip(Bisection.CountWhile(legs.Length, leg => legs[leg].Trade < stretch.Start))
            .TakeWhile(leg => leg.Trade < stretch.End).Where(leg => !leg.IsCross),
    ];

    private static ParentOrder Order(Series symbol, Member member, int side, IEnumerable<Leg> legs) =>
        new(symbol, side, [.. legs.Select(leg => Fill(symbol, leg))]) { Clock = symbol.Tape, Trader = member.Name };

    private static OwnFill Fill(Series symbol, Leg leg)
    {
        int row = symbol.Row(leg.Trade);
        Tape tape = symbol.Tape;
        return new OwnFill(
            row, tape.Times!.Values[row], tape.Numbers(Field.Price)!.Snapped[row],
            tape.Numbers(Field.Size)!.Values[row].OrNull() ?? 0);
    }
}
