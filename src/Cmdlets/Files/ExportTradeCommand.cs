using MarketMicro.Files;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.Export, "Trade", SupportsShouldProcess = true)]
public sealed class ExportTradeCommand : TapeCmdlet
{
    private TapeExport? _export;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter Append { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override Needs Needs { get; } = new();

    private protected override void Prepare()
    {
        string path = FullPath(Path);
        var export = new TapeExport(path, Append, NoClobber);
        _export = ShouldProcess(path, Append ? "Append" : "Write") ? export : null;
    }

    private protected override void Process(Tape tape) =>
        Run($"Writing {Path}", () => _export?.Write(tape, Cancellation));

    private protected override void Finish()
    {
        if (_export is { IsEmpty: true })
        {
            WriteWarning($"There are no rows, so '{Path}' was not written.");
        }

        Run($"Writing {Path}", () => _export?.Commit(Cancellation));
    }

    private protected override void Release() => _export?.Dispose();
}
