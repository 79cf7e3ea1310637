using MarketMicro.Files;
using MarketMicro.Inventory;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Get, "TraderInventory")]
[OutputType(typeof(TraderInventory))]
public sealed class GetTraderInventoryCommand : MemberCmdlet
{
    [Parameter]
    [TimeOfDay]
    [ValidateNotNullOrEmpty]
    public TimeSpan[]? At { get; set; }

    [Parameter]
    public SwitchParameter Carry { get; set; }

    [Parameter]
    [TimeOfDay]
    public TimeSpan SessionStart { get; set; }

    private protected override TimeSpan DayStart => SessionStart;

    private protected override Needs Needs => At is null ? new() : new(Field.Time);

    private protected override void Process(Member[] members) => WriteEach(members
        .Select(member => new Positions(member, Carry))
        .SelectMany(positions => At is null ? positions.ByTrade() : positions.At(At)));
}
