using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using MarketMicro.Files;
using MarketMicro.Reports;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.Export, "MarketReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportMarketReportCommand : TapeCmdlet
{
    private readonly MixedRows _rows = new();

    [Parameter(Position = 0)]
    [Alias("LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string Path { get; set; } = "MarketReport.html";

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Title { get; set; } = "Market report";

    [Parameter]
    public SwitchParameter Show { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override Needs Needs { get; } = new();

    private protected override Reach Scope => Reach.AsGiven;

    private protected override bool TakesResults => true;

    private MarketReport Page => field ??= new MarketReport(Options.Zone);

    private protected override void Prepare() => AtomicFile.CheckTarget(FullPath(Path), NoClobber);

    private protected override void AddRow(PSObject row) => _rows.Add(row);

    private protected override void Process(Tape tape)
    {
        tape = ColumnTypes.Infer(tape, decimalMark: null, Cancellation);
        Page.Add(MarketReport.CanDraw(tape) ? tape : throw new ColumnRecognition(tape.Columns).Missing(Field.Price));
    }

    private protected override void Finish()
    {
        _rows.Results.ForEach(Page.Add);
        _rows.Tapes(table => Read(table, Needs)).FindAll(tape => tape.Count > 0).ForEach(Process);
        string path = FullPath(Path);
        if (Page.IsEmpty)
        {
            WriteWarning($"There is nothing to draw, so '{Path}' was not written.");
        }
        else if (ShouldProcess(path, "Write"))
        {
            string text = Compute("Drawing", () => Draw(path));
            AtomicFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(text)), NoClobber);
            WriteEach(InvokeProvider.Item.Get([path], force: true, literalPath: true));
            Open(path);
        }
    }

    private string Draw(string path) => !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)
        ? Page.ToHtml(Title, Provenance.Inputs, Cancellation)
        : Page.ToSvg() ?? throw Errors.InvalidParameter("These results make tables but no chart. Write a .html file.");

    private void Open(string path)
    {
        try
        {
            using var viewer = Show
                ? System.Diagnostics.Process.Start(new ProcessStartInfo(path) { UseShellExecute = true })
                : null;
        }
        catch (Win32Exception)
        {
            WriteWarning($"No program here opens '{path}'. Open it in a browser.");
        }
    }
}
