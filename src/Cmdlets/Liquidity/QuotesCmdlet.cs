using MarketMicro.Files;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command that matches its trades with the quotes in -Quote, or in the files of -QuotePath.</summary>
public abstract class QuotesCmdlet : SessionCmdlet
{
    private static readonly Needs QuoteNeeds =
        new(Field.Time, Field.Bid, Field.Ask) { Optional = [Field.BidSize, Field.AskSize] };

    private readonly JoinReport _report = new();
    private QuoteShelf? _shelf;
    private QuoteJoiner? _joiner;

    private protected QuotesCmdlet()
    {
    }

    [Parameter]
    [Duration(AllowNegative = true)]
    public TimeSpan Lag { get; set; }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public virtual string[]? QuotePath { get; set; }

    /// <summary>The quotes for the trades that are being processed, or null if none were given.</summary>
    private protected QuoteBook? Book => _joiner?.Book;

    /// <summary>Whether the user said which quote counts, rather than leave it to the data.</summary>
    private protected bool IsTimingStated => IsGiven(nameof(Lag)) || IsGiven(nameof(Strict));

    /// <summary>Whether quotes are given apart from the trades, as objects or as files.</summary>
    private protected bool HasQuotes => IsGiven("Quote") || QuotePath is not null;

    // -Column names the trades' columns. Import-Quote takes its own.
    private ReadOptions QuoteOptions => Options with { Columns = new Dictionary<Field, string[]>() };

    private QuoteLag? StatedLag => IsTimingStated ? new QuoteLag(Lag, Strict) : null;

    /// <summary>Reads the quotes in -Quote, or else those in -QuotePath.</summary>
    private protected void ReadQuotes(PSObject[]? quotes)
    {
        if (QuotePath is null)
        {
            List<Tape> tapes = ReadEach(quotes ?? [], QuoteNeeds, QuoteOptions);
            Use(new QuoteBook(tapes.Count > 0 ? tapes : throw Errors.InvalidParameter("-Quote holds no quotes.")));
        }
        else if (IsGiven("Quote"))
        {
            throw Errors.InvalidParameter("Give the quotes with -Quote or with -QuotePath, not with both.");
        }
        else
        {
            Shelve([.. QuotePath.SelectMany(path => Resolve(path, literal: false))]);
        }
    }

    /// <summary>For a command that can also use the quotes which its trades carry.</summary>
    private protected void ReadOptionalQuotes(PSObject[]? quotes)
    {
        if (HasQuotes)
        {
            ReadQuotes(quotes);
        }
        else if (IsTimingStated)
        {
            throw Errors.InvalidParameter(
                "-Lag and -Strict choose among the quotes in -Quote, which is missing. Give it, or -QuotePath.");
        }
    }

    private protected (Tape Trades, JoinedDay[] Days) Join(Tape trades)
    {
        (Tape joined, JoinedDay[] days) = Compute("Joining quotes", () => _joiner!.Join(trades, Cancellation));
        _report.Add(days);
        return (joined, days);
    }

    /// <summary>Trades that carry a quote keep it, unless the user asks for another.</summary>
    private protected Tape WithQuotes(Tape trades) =>
        trades.Has(Field.Bid) && trades.Has(Field.Ask) && !IsTimingStated ? trades : Join(trades).Trades;

    private protected override void Finish() => _report.Write(this, withTiming: !IsTimingStated);

    private protected sealed override IEnumerable<int[]?> Portions(Tape batch) =>
        _shelf is null ? base.Portions(batch) : WithTheirQuotes(_shelf, batch);

    private protected override void Release() => _shelf?.Dispose();

    private void Use(QuoteBook book)
    {
        _joiner ??= new QuoteJoiner(book, StatedLag);
        _joiner.Book = book;
    }

    private void Shelve(List<string> paths)
    {
        var import = new TapeImport(new ImportOptions { Quotes = true, Cells = QuoteOptions }, Cancellation);
        _shelf = new QuoteShelf(new PartSizes(), IsPooled);
        IEnumerable<Tape> parts = paths
            .SelectMany(path => Compute($"Opening {path}", () => import.Find(InputFile.OnDisk(path))))
            .SelectMany(file => ReadParts(import, file));
        foreach (Tape part in parts)
        {
            _shelf.Add(Read(part, QuoteNeeds, QuoteOptions).Only(QuoteNeeds.Fields));
        }

        InstrumentNotes.Write(this, _shelf.Sorter);
        if (_shelf.IsEmpty)
        {
            throw Errors.InvalidParameter("-QuotePath holds no quotes.");
        }
    }

    /// <summary>Before each portion of the trades is processed, its quotes are taken from the shelf.</summary>
    private IEnumerable<int[]?> WithTheirQuotes(QuoteShelf shelf, Tape trades)
    {
        foreach (QuoteShelf.Portion portion in shelf.Divide(trades, wholeSymbols: Scope != Reach.WholeDays))
        {
            Use(Compute("Fetching quotes", () => shelf.Fetch(portion.Quotes)));
            yield return portion.Rows;

            // They must not stay in memory beside the next ones.
            Use(shelf.Fetch([]));
        }
    }
}
