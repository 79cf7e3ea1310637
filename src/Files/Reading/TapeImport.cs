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
        table = Prepare(file, options.Header is null ? table : table.WithHeader(options.Header), rule, log);
        Tape? tape = options.Quotes ? ReadQuotes(file, table, rule, log) : ReadTrades(file, table, rule, log);
        if (tape is null)
        {
            log.Warn($"'{file.Path}' has rows, but no {(options.Quotes ? "quotes" : "trades")} among them.");
            return null;
        }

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

        return rule.Prepare(table, options with { Cells = Dated(file, rule) });
    }

    private ReadOptions Dated(InputFile file, LayoutRule? rule) =>
        options.Cells with { Date = options.Cells.Date ?? rule?.DateIn(file.Name) };

    private Tape? ReadTrades(InputFile file, FileTable table, LayoutRule? rule, ReadLog log)
    {
        if (options.AllRows || rule?.Trades is not null)
        {
            return Parse(file, table, rule, log);
        }

        table = Revisions.Apply(table, log);
        table = EventLines.Trades(table, log) ?? (LevelUpdates.Fill(table, options)
            ? throw TableEditing.HoldsNoTrades("the levels of an order book")
            : table);
        return Parse(file, table, rule, log) is { } trades
            ? RunningVolume.Apply(trades, options.Cells, log)
            : null;
    }

    private Tape? ReadQuotes(InputFile file, FileTable table, LayoutRule? rule, ReadLog log)
    {
        bool isDatabento = rule?.Layout == Layout.Databento;
        BookReplay? book = isDatabento && OrderUpdates.Fill(table) ? new OrderUpdates(table, options)
            : LevelUpdates.Fill(table, options) ? new LevelUpdates(EventLines.WithoutTrades(table), options)
            : null;
        FileTable? events = book is null && !isDatabento ? EventLines.Quotes(table) : null;
        return Parse(file, book?.Play(log, cancellation) ?? events ?? table, rule, log) is { } lines
            ? new Consolidation(options, log, cancellation).Apply(lines, rule, areEvents: events is not null)
            : null;
    }

    /// <returns>Null for a table without rows.</returns>
    private Tape? Parse(InputFile file, FileTable table, LayoutRule? rule, ReadLog log)
    {
        if (table.Cells.Count == 0)
        {
            return null;
        }

        ReadOptions cells = Dated(file, rule);
        cells = ColumnChoices.Add(rule?.Complete(cells, table.Cells) ?? cells, table, rule);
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
        tape = NamedDate.Apply(rule?.InUtc(rule.Unscale(tape, file.Path)) ?? tape, file.Name, log);
        HashSet<string> inputs = new(tape.Inputs, StringComparer.OrdinalIgnoreCase);
        tape = tape.Annotate(
            null,
            [
                .. from field in tape.Fields
                   where tape.Find($"{field.Key}") is not { } shown
                       || (shown != field.Value && !inputs.Contains($"{field.Key}"))
                   select new NamedColumn(field.Key, field.Value),
            ]);
        return tape.Has(Field.Symbol) || rule?.SymbolIn(file.Name) is not { } symbol ? tape : tape.WithSymbol(symbol);
    }
}
