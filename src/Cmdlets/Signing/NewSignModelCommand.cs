using MarketMicro.Files;
using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.New, "SignModel", SupportsShouldProcess = true)]
[OutputType(typeof(SignModel))]
public sealed class NewSignModelCommand : QuotesCmdlet
{
    private readonly KnownSigns _known = new();
    private SignWeights? _start;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Position = 1)]
    public PSObject[]? Quote { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Model { get; set; }

    [Parameter]
    public int Seed { get; set; } = RandomSource.DefaultSeed;

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private protected override Needs Needs => HasQuotes ? new(Field.Time, Field.Price) : new(Field.Price);

    private protected override void Prepare()
    {
        AtomicFile.CheckTarget(FullPath(Path), NoClobber);
        _start = Model is null ? SignWeights.Default : SignModelFile.Load(FullPath(Model));
        ReadOptionalQuotes(Quote);
    }

    private protected override void Process(Tape tape)
    {
        // Simulated trades keep their signs under this name, from which no signer takes them.
        SignColumn? simulated = tape.Find("TrueSign") is { } truth && !Options.Columns.ContainsKey(Field.Sign)
            ? LabelCells.Signs(truth.ToText())
            : null;
        _known.Add(Book is null ? tape : Join(tape).Trades, simulated);
    }

    private protected override void Finish()
    {
        base.Finish();
        if (_known.Trades == 0)
        {
            WriteWarning($"There are no trades, so '{Path}' was not written.");
            return;
        }

        WriteVerbose(_known.ToString());
        Adaptation adaptation = _known.Count >= Adaptation.FewestSigns
            ? new Adaptation([.. _known.Lessons()])
            : throw new FaultException(
                Fault.MissingColumn,
                $"A model needs {Adaptation.FewestSigns} trades whose sign is known, and the input has {_known.Count}. "
                + "Name a column of true signs with -Column @{ Sign = 'name' }, or give -Quote. Signs that were "
                + "guessed from prices do not count.");
        (SignWeights weights, SignModel report) =
            Compute("Training", () => adaptation.Run(_start!, Seed, Cancellation));
        string path = FullPath(Path);
        bool saves = ShouldProcess(path, "Write");
        if (saves)
        {
            AtomicFile.CheckTarget(path, NoClobber);
            SignModelFile.Save(path, weights);
        }

        WriteObject(report with { Path = saves ? path : null, Source = _known.Source });
    }
}
