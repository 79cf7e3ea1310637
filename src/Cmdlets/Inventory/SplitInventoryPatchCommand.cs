using MarketMicro.Files;
using MarketMicro.Inventory;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Split, "InventoryPatch")]
[OutputType(typeof(InventoryPatch))]
public sealed class SplitInventoryPatchCommand : MemberCmdlet
{
    private static readonly PatchSettings Defaults = new();

    [Parameter(Position = 0)]
    public PatchMethod Method { get; set; } = Defaults.Method;

    [Parameter]
    [ValidateRange(1e-12, 0.5)]
    public double Significance { get; set; } = Defaults.Significance;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    [OnlyWith(nameof(Method), PatchMethod.Order, PatchMethod.Likelihood, PatchMethod.Composite)]
    public int MinimumGap { get; set; } = Defaults.MinimumGap;

    [Parameter]
    [ValidateRange(0.5, 1.0)]
    public double MinimumShare { get; set; } = Defaults.MinimumShare;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinimumTrades { get; set; } = Defaults.MinimumTrades;

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override Needs Needs { get; } = new();

    private protected override void Process(Member[] members)
    {
        var settings = new PatchSettings
        {
            Method = Method,
            Significance = Significance,
            MinimumGap = MinimumGap,
            MinimumShare = MinimumShare,
            MinimumTrades = MinimumTrades,
        };
        InventoryPatch[][] patches = Compute("Finding patches", members, member =>
            PatchFinder.Split(member, settings, Cancellation).Where(patch => All || patch.IsDirected).ToArray());
        WriteEach(patches.SelectMany(member => member));
    }
}
