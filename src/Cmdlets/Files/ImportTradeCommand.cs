using MarketMicro.Files;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.Import, "Trade", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class ImportTradeCommand : ImportCmdlet
{
    [Parameter]
    public SwitchParameter AllRows { get; set; }

    private protected override ImportOptions Wanted => new() { AllRows = AllRows };
}
