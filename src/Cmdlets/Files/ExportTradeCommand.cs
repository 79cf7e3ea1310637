using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.Export, "Trade", SupportsShouldProcess = true)]
public sealed class ExportTradeCommand : TapeCmdlet
{
    private readonly SortedSet<string> _nameless = new(StringComparer.OrdinalIgnoreCase);
    private TapeExport? _export;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter Append { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override Needs Needs { get; } = new();

    private protected override Reach Scope => Reach.AsGiven;

    private protected override bool TakesResults => true;

    private protected override void Prepare()
    {
        string path = FullPath(Path);
        var export = new TapeExport(path, Append, NoClobber);
        _export = ShouldProcess(path, Append ? "Append" : "Write") ? export : null;
    }

    private protected override void Process(Tape tape)
    {
        _nameless.UnionWith(tape.Has(Field.Symbol) ? [] : Sources.Of(tape).Select(file => new FileTitle(file).Name));
        Run($"Writing {Path}", () => _export?.Write(tape, Cancellation));
    }

    private protected override void Finish()
    {
        if (_export is { IsEmpty: true })
        {
            WriteWarning($"There are no rows, so '{Path}' was not written.");
        }

        if (_nameless.Count > 1)
        {
            WriteWarning(
                $"The files {string.Join(" and ", _nameless.Take(2))} have no symbols, so in '{Path}' their rows count "
                + "as one instrument's. If they are not, import each with its -Symbol.");
        }

        if (_export is { HasMixedZones: true })
        {
            WriteWarning($"The rows differ in their time zones, so '{Path}' records none. Write a file for each zone.");
        }

        Run($"Writing {Path}", () => _export?.Commit());
    }

    private protected override void Release() => _export?.Dispose();
}
