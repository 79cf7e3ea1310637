using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Reads files into tapes of trades or of quotes, in which every field has its standard name.</summary>
internal sealed class TapeImport(ImportOptions options, CancellationToken cancellation)
{
    private readonly HashSet<string> _pairsRead = [];

    /// <summary>
    /// The tables in a file. Of two files that belong together, either stands for both, but only once.
    /// </summary>
    public List<InputFile> Find(InputFile file) =>
        Guard(file, () => file.Rereadable().Unpack().SelectMany(Redirect).ToList());

    /// <returns>Null for a table without rows.</returns>
    public Tape? Read(InputFile file, ReadLog log) => Guard(file, () =>
    {
        FileTable table = FileTable.Read(file, options, log, cancellation);
        if (table.Cells.Count == 0)
        {
            return null;
        }

        LayoutRule? rule = KnownLayouts.Find(table, file.Name, options);
        string? symbol = !table.HasHeader && rule?.Names(file.Name).Groups["symbol"] is { Success: true } name
            ? name.Value
            : null;
        table = Prepare(file, options.Header is null ? table : table.WithHeader(options.Header), rule, log);
        FileTable? events = options.Quotes ? EventLines.Quotes(table) : EventLines.Trades(table, log);
        Tape tape = Parse(file, events ?? table, rule, log);
        tape = symbol is null || tape.Has(Field.Symbol) ? tape : tape.WithSymbol(symbol.ToUpperInvariant());
        tape = options.Quotes
            ? Consolidate(tape, oneSided: rule is { OneSided: true } || (events is not null && LacksSides(tape)), log)
            : tape;
        return new Tape(tape.Named, tape.Fields, tape) { Source = file.Path };
    });

    /// <summary>Whatever a damaged file makes a library throw becomes an error that names the file.</summary>
    private static T Guard<T>(InputFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FaultException exception)
        {
            throw new FaultException(
                exception.Fault, $"Cannot read '{file.Path}'. {exception.Message}", exception.InnerException);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            string cause = exception is EndOfStreamException ? "It is truncated" : exception.Message.TrimEnd('.');
            throw new FaultException(Fault.FileUnreadable, $"Cannot read '{file.Path}'. {cause}.", exception);
        }
    }

    private static bool LacksSides(Tape quotes) =>
        quotes.Fields[Field.Bid].MissingRows().Any() || quotes.Fields[Field.Ask].MissingRows().Any();

    private static InputFile Partner(InputFile file, string part, string otherPart)
    {
        string name = file.Name.Replace(part, otherPart, StringComparison.OrdinalIgnoreCase);
        return (name == file.Name ? null : file.Sibling(name))?.Unpack()[0] ?? throw new FaultException(
            Fault.FileNotFound, $"It needs the file of the same name with {otherPart} for {part} beside it.");
    }

    private IEnumerable<InputFile> Redirect(InputFile file)
    {
        if (KnownLayouts.Candidates(file.Name, options).First() is not { Pair: var (events, book) } rule
            || !rule.Names(file.Name).Success)
        {
            return [file];
        }

        (string wanted, string other) = options.Quotes ? (book, events) : (events, book);
        file = file.Name.Contains(other, StringComparison.OrdinalIgnoreCase) ? Partner(file, other, wanted) : file;
        return _pairsRead.Add(file.Path) ? [file] : [];
    }

    private FileTable Prepare(InputFile file, FileTable table, LayoutRule? rule, ReadLog log)
    {
        if (rule is null)
        {
            return table.HasHeader || options.Cells.Columns.Count > 0 ? table : throw new FaultException(
                Fault.MissingColumn,
                $"It has no header. Name its {table.Cells.Named.Count} columns with -Header, as in -Header Time, "
                + $"Price, Size, or its vendor with -Layout: {string.Join(", ", Enum.GetNames<Layout>())}.");
        }

        log.Note($"The layout is {rule.Layout}.");
        if (rule.Quotes == !options.Quotes)
        {
            throw new FaultException(
                Fault.MissingColumn,
                $"In the layout {rule.Layout} it holds "
                + $"{(options.Quotes ? "trades: use Import-Trade" : "quotes: use Import-Quote")}.");
        }

        if (options.Quotes && !table.HasHeader && rule.Pair is var (events, book))
        {
            Tape times = FileTable.Read(Partner(file, book, events), options, new ReadLog(), cancellation).Cells;
            string[] best = rule.Header!.Split(' ');
            NamedColumn[] columns =
                [new(Field.Time, times.Named[0].Values), .. table.WithHeader(best).Cells.Named.Take(best.Length)];
            return times.Count == table.Cells.Count
                ? table with { Cells = TableBuilder.Table(columns) }
                : throw new InvalidDataException(
                    $"It has {table.Cells.Count} rows, but its file of events has {times.Count}");
        }

        return rule.Prepare(table, options.Quotes);
    }

    private Tape Parse(InputFile file, FileTable table, LayoutRule? rule, ReadLog log)
    {
        ReadOptions cells = rule?.Complete(options.Cells, table.Cells) ?? options.Cells;
        Needs needs = new(Field.Price) { AnyPrice = true };
        if (options.Quotes)
        {
            // A price beside a quote is some trade's, and must not turn the quotes into trades.
            needs = new Needs(Field.Bid, Field.Ask);
            var columns = new Dictionary<Field, string[]>(cells.Columns) { [Field.Price] = [], [Field.Size] = [] };
            cells = cells with { Columns = columns };
        }

        // The log outlives the table, and must not keep it in memory.
        (Func<int, long> number, string unit) = (table.Number, table.Unit);
        log.Locate = row => (number(row), $"{unit} {number(row)} of '{file.Path}'");
        var reading = new TapeReading(table.Cells, needs, cells, log);
        Tape tape = ColumnTypes.Infer(reading.Read(cancellation), reading.DecimalMark, cancellation);
        tape = NamedDate.Apply(rule?.Unscale(tape) ?? tape, file.Name, log);
        HashSet<string> inputs = new(tape.Inputs, StringComparer.OrdinalIgnoreCase);
        return tape.Annotate(
            null,
            [
                .. from field in tape.Fields
                   where tape.Find($"{field.Key}") is not { } shown
                       || (shown != field.Value && !inputs.Contains($"{field.Key}"))
                   select new NamedColumn(field.Key, field.Value),
            ]);
    }

    private Tape Consolidate(Tape tape, bool oneSided, ReadLog log)
    {
        // Quotes that are the best already may name the venue that set them.
        if (options.ByVenue || tape.Find($"Input{Field.Bid}") is not null
            || tape.Inputs.Any(name => ColumnRecognition.Key(name) is ['b', 'e', 's', 't', ..] or ['n', 'b', _]))
        {
            return tape;
        }

        if (oneSided)
        {
            log.Note("Each line has one side. The other is carried over from earlier lines.");
            return BestQuotes.FromSides(tape, cancellation);
        }

        string? venue = new ColumnRecognition(tape.Columns).First(UsualNames.Venue);
        if (venue is null || LabelCells.Labels(tape.Find(venue)!.ToText()) is not { Labels.Count: > 1 } venues)
        {
            return tape;
        }

        log.Note($"Column '{venue}' names {venues.Labels.Count} venues. Bid and Ask are the best over all of them.");
        return BestQuotes.FromVenues(tape, venues, cancellation);
    }
}
