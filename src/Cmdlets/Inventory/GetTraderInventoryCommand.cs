using MarketMicro.Files;
using MarketMicro.Inventory;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Get, "TraderInventory")]
[OutputType(typeof(TraderInventory))]
public sealed class GetTraderInventoryCommand : MemberDayCmdlet
{
    [Parameter]
    [TimeOfDay]
    [ValidateNotNullOrEmpty]
    public TimeSpan[]? At { get; set; }

    [Parameter]
    public SwitchParameter Carry { get; set; }

    private protected override Needs Needs => At is null ? new() : new(Field.Time);

    private protected override void Process(Member[] members) => WriteEach(members
        .Select(member => new Positions(member, Carry))
        .SelectMany(positions => At is null ? positions.ByTrade() : positions.At(At)));
}
