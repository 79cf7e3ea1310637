using MarketMicro.Inventory;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.Compare, "InventoryPatch")]
[OutputType(typeof(PatchComparison))]
public sealed class CompareInventoryPatchCommand : MarketCmdlet
{
    private readonly List<PSObject> _difference = [];

    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyCollection]
    public PSObject[]? ReferenceObject { get; set; }

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    public PSObject[]? DifferenceObject { get; set; }

    private protected override void Receive() => _difference.AddRange(DifferenceObject ?? []);

    private protected override void End() => WriteEach(PatchComparer.Compare(
        PatchExtents.Read(ReferenceObject ?? [], nameof(ReferenceObject), Cancellation),
        PatchExtents.Read(_difference, nameof(DifferenceObject), Cancellation)));
}
