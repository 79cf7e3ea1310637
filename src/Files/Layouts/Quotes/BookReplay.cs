using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Plays a file's changes to its order books, in the file's order, and keeps a row wherever an event leaves a new best
/// quote. Within an event the book is not a market that anyone saw.
/// </summary>
internal abstract class BookReplay
{
    private readonly FileTable _table;
    private readonly Column? _events;

    protected BookReplay(FileTable table, ImportOptions options)
    {
        _table = table;
        _events = (table.Column("localtimestamp tsrecv") ?? table.Column(Field.Time))?.Values;
        Prices = table.Column(Field.Price)!.Value.Numbers(options);
        Sizes = table.Column(Field.Size)!.Value.Numbers(options);
        Sides = LabelCells.Signs(table.Words("side")!, SideOf).Values;
    }

    protected double[] Prices { get; }

    protected double[] Sizes { get; }

    protected sbyte[] Sides { get; }

    /// <summary>Whether the book of some symbol is known to lack what stood in it before the file began.</summary>
    protected bool IsPartial { get; set; }

    /// <summary>Whether the vendor marks a place where it lost changes.</summary>
    protected bool HasGap { get; init; }

    /// <summary>Whether the table has the columns of changes, and not yet those of the best quote.</summary>
    public static bool CanPlay(FileTable table) =>
        table.Has("side") && table.Column(Field.Price) is not null && table.Column(Field.Size) is not null
        && table.Column(Field.Bid) is null;

    public static sbyte SideOf(string word) => word switch
    {
        "BID" or "BIDS" or "B" or "BUY" => 1,
        "ASK" or "ASKS" or "A" or "OFFER" or "SELL" or "S" => -1,
        _ => 0,
    };

    public FileTable Play(ReadLog log, CancellationToken cancellation)
    {
        var changes = new SortedList<int, Top>();
        foreach ((int row, Top top) in Books().SelectMany(rows => Play(rows, cancellation)).OrderBy(one => one.Row))
        {
            changes.Add(row, top);
        }

        log.Note($"The best quote is rebuilt from {_table.Cells.Count} changes to the book.");
        if (IsPartial)
        {
            log.Warn("The file does not begin with a snapshot of the book. Until the orders from before it are gone, "
                + "the rebuilt quotes may be wider than the market's.");
        }

        if (HasGap)
        {
            log.Warn("The flags mark a gap in the vendor's feed, so the rebuilt quotes after it may be wrong.");
        }

        if (Enumerable.Range(0, Sizes.Length).Count(IsUnreadable) is > 0 and var unreadable)
        {
            log.Warn($"{unreadable} changes to the book cannot be read, so later quotes may be wrong.");
        }

        if (changes.Values.Count(top => top.Bid.Price > top.Ask.Price) is > 0 and var crossed)
        {
            log.Warn($"{crossed} of the {changes.Count} rebuilt quotes are crossed. Outside an auction, that means "
                + "that the file lacks some changes.");
        }

        return _table.Where(changes.ContainsKey).With(
            Column(Field.Bid, top => top.Bid.Price), Column(Field.BidSize, top => top.Bid.Size),
            Column(Field.Ask, top => top.Ask.Price), Column(Field.AskSize, top => top.Ask.Size));

        NamedColumn Column(Field field, Func<Top, double> value) =>
            new(field, new NumberColumn([.. changes.Values.Select(value)]));
    }

    protected virtual bool IsUnreadable(int row) => Sides[row] != 0 && double.IsNaN(Sizes[row]);

    /// <summary>Applies one book's rows in turn, and yields each row that ends an event.</summary>
    protected abstract IEnumerable<int> Apply(int[] rows, Book book);

    /// <summary>Whether the book's next row, if it has one, came at another time.</summary>
    protected bool EndsMoment(int[] rows, int index) => index + 1 == rows.Length || _events switch
    {
        TextColumn text => !text.Cell(rows[index]).SequenceEqual(text.Cell(rows[index + 1])),
        _ => _events is null || !Equals(_events[rows[index]], _events[rows[index + 1]]),
    };

    private IEnumerable<(int Row, Top Top)> Play(int[] rows, CancellationToken cancellation)
    {
        var book = new Book();
        Top shown = book.Top;
        foreach (int row in Apply(rows, book))
        {
            cancellation.ThrowIfCancellationRequested();
            if (book.Top is var top && top != shown)
            {
                shown = top;
                yield return (row, top);
            }
        }
    }

    /// <summary>The rows of each symbol on each venue.</summary>
    private IEnumerable<int[]> Books()
    {
        int[]? symbols = _table.Words("instrumentid", _table.Column(Field.Symbol)?.Name ?? "symbol")?.Values;
        int[]? venues = _table.Words(["publisherid", .. UsualNames.Venue])?.Values;
        return Enumerable.Range(0, _table.Cells.Count).GroupBy(row => (symbols?[row], venues?[row]))
            .Select(rows => rows.ToArray());
    }
}
