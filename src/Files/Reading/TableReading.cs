using MarketMicro.Bars;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Makes a tape of a file's cells, be they all of them or those of some whole symbol-days.</summary>
/// <param name="rule">That of the file's vendor, if it is known.</param>
internal sealed class TableReading(
    InputFile file, LayoutRule? rule, ImportOptions options, ReadLog log, CancellationToken cancellation)
{
    /// <summary>For a part of a file, how the whole file writes its cells.</summary>
    public Habits? Habits { get; init; }

    /// <summary>For a part of a file, the types of the whole file's other columns.</summary>
    public TypeCensus? Types { get; init; }

    /// <summary>What the rows that were read carry from one of a symbol's days to the next, if anything.</summary>
    public string? Carried { get; private set; }

    /// <inheritdoc cref="TapeReading.PassedMidnight"/>
    public bool PassedMidnight { get; private set; }

    private ReadOptions Dated => options.Cells with { Date = options.Cells.Date ?? rule?.DateIn(file.Name) };

    /// <summary>The table with the names that the user or the vendor gives its columns.</summary>
    public FileTable Name(FileTable table)
    {
        table = options.Header is null ? table : table.WithHeader(options.Header);
        if (rule is null)
        {
            return table.HasHeader || options.Cells.Columns.Count > 0 ? table : throw new FaultException(
                Fault.MissingColumn,
                $"It has no header. Name its {table.Cells.Named.Count} columns with -Header, as in -Header Time, "
                + $"Price, Size, or its vendor with -Layout: {string.Join(", ", Enum.GetNames<Layout>())}.");
        }

        if (rule.Quotes == !options.Quotes)
        {
            throw new FaultException(
                Fault.MissingColumn,
                $"In the layout {rule.Layout} it holds "
                + $"{(options.Quotes ? "trades: use Import-Trade" : "quotes: use Import-Quote")}.");
        }

        if (table.HasHeader || rule.Header is null)
        {
            return table;
        }

        return options.Quotes && rule.Pair is var (events, book)
            ? WithTimes(table, file.Partner(book, events, cancellation))
            : table.WithHeader(rule.Header.Split(' '));
    }

    /// <summary>What the user, the vendor and the names of the columns say about a named table's cells.</summary>
    public ReadOptions CellOptions(FileTable table)
    {
        ReadOptions cells = RivalColumns.Settle(rule?.Complete(Dated, table.Cells) ?? Dated, table, rule);

        // A price beside a quote is some trade's, and must not turn the quotes into trades.
        return !options.Quotes ? cells : cells with
        {
            Columns = new Dictionary<Field, string[]>(cells.Columns) { [Field.Price] = [], [Field.Size] = [] },
        };
    }

    /// <param name="table">One that has its names, and rows.</param>
    /// <returns>Null if none of the rows is of the kind that is wanted.</returns>
    public Tape? Read(FileTable table)
    {
        if (rule is not null)
        {
            log.Note($"The layout is {rule.Layout}.");
            table = rule.Prepare(table, options with { Cells = Dated }, log);
        }

        return (options.Quotes ? ReadQuotes(table) : ReadTrades(table)) is { } tape
            ? new Tape(tape.Named, tape.Fields, tape) { Source = file.Path }
            : null;
    }

    /// <summary>The best quotes of a book whose times are in a file of events.</summary>
    private FileTable WithTimes(FileTable book, InputFile events)
    {
        Tape times = FileTable.Read(events, options, new ReadLog(), cancellation).Cells;
        string[] best = rule!.Header!.Split(' ');
        NamedColumn[] columns =
            [new(Field.Time, times.Named[0].Values), .. book.WithHeader(best).Cells.Named.Take(best.Length)];
        return times.Count == book.Cells.Count
            ? book with { Cells = TableBuilder.Table(columns), HasHeader = true }
            : throw new InvalidDataException(
                $"It has {book.Cells.Count} rows, but its file of events has {times.Count}");
    }

    private Tape? ReadTrades(FileTable table)
    {
        if (options.AllRows || rule?.Trades is not null)
        {
            return Parse(table);
        }

        // TAQ marks the void trade itself, which therefore needs no other line.
        FileTable standing = Revisions.Apply(table, log);
        bool refers = rule?.Layout != Layout.Taq && table.Has($"{Revisions.TradeIds} id");
        Carried = refers && standing.Cells.Count < table.Cells.Count ? "cancellations of trades" : null;
        table = EventLines.Trades(standing, log) ?? (LevelUpdates.AreIn(standing, options)
            ? throw TableEditing.HoldsNoTrades("the levels of an order book")
            : standing);
        if (Parse(table) is not { } lines)
        {
            return null;
        }

        Tape trades = RunningVolume.Apply(lines, options.Cells, log);
        Carried ??= trades == lines ? null : "running volumes";
        return trades;
    }

    private Tape? ReadQuotes(FileTable table)
    {
        bool isDatabento = rule?.Layout == Layout.Databento;
        BookReplay? book = isDatabento && OrderUpdates.AreIn(table) ? new OrderUpdates(table, options)
            : LevelUpdates.AreIn(table, options) ? new LevelUpdates(EventLines.WithoutTrades(table), options)
            : null;
        Carried = book is null ? null : "changes to an order book";
        FileTable? events = book is null && !isDatabento ? EventLines.Quotes(table) : null;
        return Parse(book?.Play(log, cancellation) ?? events ?? table) is { } lines
            ? new Consolidation(options, log, cancellation).Apply(lines, rule, areEvents: events is not null)
            : null;
    }

    /// <returns>Null for a table without rows.</returns>
    private Tape? Parse(FileTable table)
    {
        if (table.Cells.Count == 0)
        {
            return null;
        }

        ReadOptions cells = CellOptions(table);
        bool bars = !options.Quotes && new ColumnRecognition(table.Cells.Columns).HoldsBars;
        Needs needs = options.Quotes ? new(Field.Bid, Field.Ask) : new(bars ? [] : [Field.Price]) { AnyPrice = true };

        // The log outlives the table, and must not keep it in memory.
        Func<int, long> number = table.Number;
        string unit = table.Unit;
        string path = file.Path;
        log.Locate = row => (number(row), $"{unit} {number(row)} of '{path}'");
        var reading = new TapeReading(table.Cells, needs, Habits?.Settle(cells) ?? cells, log);
        Tape tape = reading.Read(cancellation);
        PassedMidnight = reading.PassedMidnight;
        tape = Types?.Apply(tape, reading.DecimalMark) ?? ColumnTypes.Infer(tape, reading.DecimalMark, cancellation);
        tape = NamedDate.Apply(rule?.InUtc(rule.Unscale(tape, file.Path)) ?? tape, file.Name, log);
        HashSet<string> inputs = new(tape.Inputs, StringComparer.OrdinalIgnoreCase);
        tape = tape.Annotate(
            bars && tape.Columns.Contains("Start") ? BarTape.View : null,
            [
                .. from field in tape.Fields
                   where tape.Find($"{field.Key}") is not { } shown
                       || (shown != field.Value && !inputs.Contains($"{field.Key}"))
                   select new NamedColumn(field.Key, field.Value),
            ]);
        return tape.Has(Field.Symbol) || rule?.SymbolIn(file.Name) is not { } symbol ? tape : tape.WithSymbol(symbol);
    }
}
