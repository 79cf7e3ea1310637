using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Any number of quotes, by symbol and day, from which trades in any order fetch those that they need. What is too much
/// to hold lies on disk.
/// </summary>
/// <param name="pooled">Whether the user asked for all quotes to count as one instrument's.</param>
internal sealed class QuoteShelf(PartSizes sizes, bool pooled) : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Dictionary<string, List<Day>> _bySymbol = [];
    private Tape? _none;
    private long _cells;

    public InstrumentSorter Sorter { get; } = new();

    public bool IsEmpty => _none is null;

    /// <param name="quotes">A tape of fields alone.</param>
    public void Add(Tape quotes)
    {
        if (quotes.Count == 0)
        {
            return;
        }

        int instrument = pooled ? 0 : Sorter.Place(new Footprint(quotes));
        var none = new Tape([], quotes.Take([]).Fields, quotes) { Instrument = instrument };
        _none = (_none ?? none).InZone(_none?.Zone ?? none.Zone);
        Tape unnamed = quotes.Only(quotes.Fields.Keys.Except([Field.Symbol]));
        long[] ticks = quotes.Times!.Values;
        foreach (Series day in quotes.BySymbolAndDay())
        {
            _cells += (long)day.Count * quotes.Fields.Count;
            Func<Tape> load = Keep(unnamed.Take(Rows(day)), none, day.Symbol);
            _bySymbol.TryAdd(day.Symbol ?? "", []);
            _bySymbol[day.Symbol ?? ""].Add(
                new Day(none, ticks[day.Row(0)], ticks[day.Row(day.Count - 1)], day.Count, load));
        }
    }

    /// <summary>Divides trades so that the quotes of each portion can be held.</summary>
    /// <param name="wholeSymbols">Whether a symbol's days must stay together.</param>
    public List<Portion> Divide(Tape trades, bool wholeSymbols)
    {
        List<Series> symbols = trades.InZone(trades.Zone ?? _none!.Zone).WithHours(trades.Hours.Inherited).BySymbol();

        // Which of several symbols the quotes without one belong to is judged with all of them in view.
        bool staysWhole = symbols.Count > 1 && _bySymbol.ContainsKey("");
        List<(List<Series> Trades, HashSet<Day> Quotes)> portions = [([], [])];
        long held = 0;
        foreach (Series series in wholeSymbols ? symbols : symbols.SelectMany(symbol => symbol.Days()))
        {
            List<Day> quotes = QuotesOf(series, symbols.Count);
            long cells = quotes.Sum(day => (long)day.Count * day.None.Fields.Count);
            if (held > 0 && held + cells > sizes.HeldCells && !staysWhole)
            {
                portions.Add(([], []));
                held = 0;
            }

            portions[^1].Trades.Add(series);
            portions[^1].Quotes.UnionWith(quotes);
            held += cells;
        }

        return portions.ConvertAll(portion => new Portion(
            portions.Count == 1 ? null : [.. portion.Trades.SelectMany(Rows).Order()], [.. portion.Quotes]));
    }

    public QuoteBook Fetch(IReadOnlyList<Day> days) => new(days.Count == 0 ? [_none!] :
    [
        .. from day in days
           group day by day.None.Instrument into instrument
           orderby instrument.Key
           select TapeEditing.Concat([.. instrument.Select(day => day.Load())]).InZone(_none!.Zone),
    ]);

    public void Dispose() => _scratch.Dispose();

    private static int[] Rows(Series series) => [.. Enumerable.Range(0, series.Count).Select(series.Row)];

    private static Func<Tape> Loader(Func<Column[]> columns, Field[] fields, Tape none, string? symbol) => () =>
    {
        Dictionary<Field, Column> loaded = fields.Zip(columns()).ToDictionary();
        if (symbol is not null)
        {
            loaded[Field.Symbol] = LabelColumn.Repeat(symbol, loaded[Field.Time].Count);
        }

        return new Tape([], loaded, none);
    };

    private Func<Tape> Keep(Tape day, Tape none, string? symbol)
    {
        Column[] columns = [.. day.Fields.Values];
        return Loader(
            _cells <= sizes.HeldCells ? () => columns : _scratch.Keep(columns), [.. day.Fields.Keys], none, symbol);
    }

    /// <summary>The quotes among which a <see cref="QuoteBook"/> of all would find those of the series.</summary>
    private List<Day> QuotesOf(Series trades, int tradeSymbols)
    {
        List<Day> candidates = _bySymbol.GetValueOrDefault(trades.Symbol ?? "") ?? _bySymbol.GetValueOrDefault("")
            ?? (trades.Symbol is not null || tradeSymbols > 1 ? []
                : _bySymbol.Count == 1 ? _bySymbol.Values.Single()
                : throw QuoteBook.Unnamed("trades", "quotes"));
        Tape tape = trades.Tape;
        long start = tape.Hours.DayOf(tape.WallClock![trades.Row(0)]);
        long end = tape.Hours.DayOf(tape.WallClock[trades.Row(trades.Count - 1)]) + TimeSpan.TicksPerDay;
        return [.. candidates.Where(day => OnClock(day, day.First) < end && OnClock(day, day.Last) >= start)
            .OrderBy(day => day.First)];

        long OnClock(Day day, long ticks) =>
            day.None.Times!.IsUtc && tape.Zone is { } zone ? ZoneClock.ToWallClock(ticks, zone) : ticks;
    }

    /// <summary>One symbol's quotes of one day.</summary>
    /// <param name="None">A tape like theirs, without rows.</param>
    internal sealed record Day(Tape None, long First, long Last, int Count, Func<Tape> Load);

    /// <param name="Rows">Some of the trades, or null for all.</param>
    internal sealed record Portion(int[]? Rows, IReadOnlyList<Day> Quotes);
}
