using MarketMicro.Files;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.Import, "Quote", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Quote), typeof(Tape))]
public sealed class ImportQuoteCommand : ImportCmdlet
{
    [Parameter]
    public SwitchParameter ByVenue { get; set; }

    private protected override ImportOptions Wanted => new() { Quotes = true, ByVenue = ByVenue };
}
