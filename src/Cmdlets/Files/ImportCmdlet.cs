using MarketMicro.Files;

namespace MarketMicro.Cmdlets;

/// <summary>
/// A command that reads files. One that cannot be read is an error that leaves the others to be read.
/// </summary>
public abstract class ImportCmdlet : ReadingCmdlet
{
    private const int LongTape = 4_000_000;

    private TapeImport? _import;
    private SymbolChoice? _symbols;

    private protected ImportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public Layout? Layout { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Header { get; set; }

    [Parameter]
    [IsoDate]
    public DateTime? Date { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Symbol { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    [Parameter]
    [EncodingName]
    [ValidateNotNullOrEmpty]
    public string? Encoding { get; set; }

    [Parameter]
    public SwitchParameter AsTape { get; set; }

    [Parameter]
    public SwitchParameter Stream { get; set; }

    /// <summary>What the command itself asks for.</summary>
    private protected abstract ImportOptions Wanted { get; }

    private protected sealed override void Prepare()
    {
        if (Delimiter is '"' or (not '\t' and (< ' ' or > '~')))
        {
            throw Errors.InvalidParameter("-Delimiter must be a tab, a blank, or an ASCII mark other than the quote.");
        }

        ImportOptions options = Wanted with
        {
            Cells = Options with { Date = Date },
            Symbols = Symbol?.Any(symbol => symbol.AsSpan().ContainsAny("*?`")) == true ? null : Symbol,
            Layout = Layout,
            Header = Header is [var line] ? line.Split(',') : Header,
            Delimiter = Delimiter,
            Encoding = Encoding is null ? null : EncodingNames.Find(Encoding) ?? throw Errors.InvalidParameter(
                $"-Encoding '{Encoding}' is not known. Use a name such as utf8, windows-1251 or gb2312, or a code "
                + "page's number."),
        };
        _import = new TapeImport(options, Cancellation);
        _symbols = Symbol is null ? null : new SymbolChoice(Symbol);
    }

    private protected sealed override void Receive()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        foreach (string given in literal ? LiteralPath : Path)
        {
            foreach (string path in Try(given, () => Resolve(given, literal)) ?? [])
            {
                Try(path, () => Compute($"Opening {path}", () => _import!.Find(InputFile.OnDisk(path))))?.ForEach(
                    Stream ? ImportInParts : Import);
            }
        }
    }

    private protected sealed override void End() => _symbols?.Warn(this);

    private static bool ConcernsOneFile(FaultException exception) =>
        exception.Fault is Fault.FileNotFound or Fault.FileUnreadable or Fault.LimitExceeded;

    private void Import(InputFile file)
    {
        var log = new ReadLog();
        Tape? tape = Try(file.Path, () => Compute($"Reading {file.Path}", () => _import!.Read(file, log)));
        Report(log);

        // The file's cells as text are garbage now, and larger than the tape. Collected, they leave their room to the
        // next commands, which is cheaper than memory fresh from the system.
        if (tape?.Count > LongTape)
        {
            GC.Collect();
        }

        Emit(tape);
    }

    /// <summary>
    /// A failure after the first tape ends the pipeline, lest a later command take some of the file for all of it.
    /// </summary>
    private void ImportInParts(InputFile file)
    {
        bool hasBegun = false;
        try
        {
            foreach (Tape part in ReadParts(_import!, file))
            {
                hasBegun = true;
                Emit(part);
            }
        }
        catch (FaultException exception) when (!hasBegun && ConcernsOneFile(exception))
        {
            WriteError(exception.ToRecord(file.Path));
        }
    }

    private void Emit(Tape? tape)
    {
        if (tape is not null && (_symbols?.Apply(tape) ?? tape) is { Count: > 0 } chosen)
        {
            WriteEach<object>(AsTape || Stream ? [chosen] : chosen.GetRows());
        }
    }

    private T? Try<T>(string path, Func<T?> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (FaultException exception) when (ConcernsOneFile(exception))
        {
            WriteError(exception.ToRecord(path));
            return null;
        }
    }
}
