using System.Text;
using CsCheck;
using MarketMicro.Files;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>A file that is read in parts gives what it gives when it is read whole.</summary>
public sealed class StreamTests
{
    private static readonly PartSizes Tiny = new() { PartCells = 8, HeldCells = 40, ChunkRows = 2 };

    private static readonly Gen<PartSizes> AnySizes = Gen.Select(
        Gen.Int[20, 200], Gen.Int[20, 900], Gen.Int[1, 30],
        (part, held, chunk) => new PartSizes { PartCells = part, HeldCells = held, ChunkRows = chunk });

    public enum Order
    {
        ByTime,
        BySymbol,
        NewestFirst,
        Shuffled,
    }

    [Fact]
    public void AgreesWithTheWholeReadingWhateverTheSizesAndTheOrder() =>
        Gen.Select(Gen.Int[0, 9999], Gen.Enum<Order>(), AnySizes, Gen.Bool, Gen.Int[40, 4000]).Check(
            drawn =>
            {
                (int seed, Order order, PartSizes sizes, bool quotes, int block) = drawn;
                Agree(Market(seed, order, quotes), sizes, new() { Quotes = quotes, BlockBytes = block });
            },
            cases: 60);

    [Theory]
    [InlineData(Order.BySymbol, 100, false)]
    [InlineData(Order.ByTime, 900, false)]
    [InlineData(Order.ByTime, 100, true)]
    [InlineData(Order.NewestFirst, 900, true)]
    public void UsesTheDiskOnlyForRowsThatAreInterleavedOrRunBackwards(Order order, int held, bool spills)
    {
        Streamed streamed = Stream(Market(1, order, false, damaged: false), new() { PartCells = 50, HeldCells = held });

        Assert.Equal(spills, streamed.HasSpilled);
        Assert.True(streamed.Parts.Count > 2);
    }

    [Fact]
    public void OneDayTellsForAllWhetherTheDayComesFirst()
    {
        // The long first day reads the same either way, and the second is ambiguous.
        string text = "Time,Price\n" + Lines(17_000, _ => "01/01/2024 10:00:00,5")
            + Lines(9, i => $"01/02/2024 10:00:0{i},5") + Lines(99, _ => "01/13/2024 10:00:00,5");

        Assert.Equal(new DateTime(2024, 1, 2, 10, 0, 0), Agree(text, Tiny).Parts[1].Start);
    }

    [Fact]
    public void OneSymbolTellsForAllWhatACommaMeans() => Agree(
        "Time;Symbol;Price\n" + Lines(9, i => $"10:00:0{i};A;1,234") + Lines(9, i => $"10:00:0{i};B;7,5"), Tiny);

    [Fact]
    public void AColumnHasOneTypeInAllParts() => Agree(
        "Time,Symbol,Price,Code,Fee,Lot\n" + Lines(9, i => $"10:00:0{i},A,5,12,1,")
        + Lines(9, i => $"10:00:0{i},B,5,007,1.5,3"),
        Tiny);

    [Fact]
    public void DaysAreThoseOfTheExchange() => Agree(
        "Time,Price\n" + Lines(60, i => $"{new DateTime(2024, 1, 2).AddHours(i):s}Z,5"),
        Tiny,
        new() { Cells = new() { Zone = TimeZoneInfo.FindSystemTimeZoneById("Asia/Tokyo") } });

    [Fact]
    public void ABookAndARunningVolumeGoOnFromDayToDay()
    {
        const long Start = 1_704_153_600_000_000;
        Agree(
            "exchange,symbol,timestamp,local_timestamp,is_snapshot,side,price,amount\n" + Lines(40, i =>
                $"x,{"AB"[i % 2]},{Start + (i * 9_000_000_000)},{Start + (i * 9_000_000_000)},{i < 2},"
                + $"{(i % 4 < 2 ? "bid" : "ask")},{(i % 4 < 2 ? 10 + (i % 7) : 20 + (i % 5))},{i}"),
            Tiny,
            Imports.Quotes);
        Agree(
            "Time,Symbol,Price,Volume\n"
            + Lines(60, i => $"{new DateTime(2024, 1, 2).AddHours(i):s},{"AB"[i % 2]},5,{1 + (i * i)}"),
            Tiny);
    }

    [Fact]
    public void ACancellationFindsItsTrade() => Agree(
        "Time,Symbol,Price,TradeId,TradeStatus\n" + Lines(40, i => $"10:00:{i:00},{"AB"[i % 2]},5,{i},new")
        + "10:01:00,A,5,2,cancel\n",
        Tiny);

    [Fact]
    public void ACancellationThatMayMissItsTradeIsWarnedOf()
    {
        string text = "Time,Price,TradeId,TradeStatus\n" + Lines(20_000, i => $"2024-01-02 10:00:00,5,{i},new")
            + Lines(9, i => $"2024-01-03 10:00:00,5,{i + 1},{(i == 0 ? "cancel" : "new")}");

        Assert.Contains(Stream(text, Tiny).Warnings, warning => warning.Contains("cancellations of trades"));
    }

    [Fact]
    public void AMidnightThatOnlySomePartsShowIsWarnedOf()
    {
        string text = "Date,Time,Symbol,Price\n" + Lines(8, i => $"2024-01-02,{(20 + i) % 24:00}:30:00,A,5")
            + Lines(8, i => $"2024-01-02,01:0{i}:00,B,5");

        Assert.Contains(Stream(text, Tiny).Warnings, warning => warning.Contains("cross midnight"));
    }

    [Theory]
    [InlineData("\n", 1)]
    [InlineData("\r\n", 1)]
    [InlineData("\r", 3)]
    public void LinesOfJsonComeInPartsAlthoughTheirKeysDiffer(string end, int symbols) => Agree(
        ("{'op':'subscribed'}\n" + Lines(120, i => i == 70
            ? "{'Time':"
            : $"{{'Time':'2024-01-0{2 + (i / 40)}T10:00:{i % 40:00}','Symbol':'S{i % symbols}','Price':{5 + i}"
                + $"{(i % 50 == 45 ? ",'Late':7" : "")}}}")).Replace('\'', '"').Replace("\n", end),
        Tiny);

    [Fact]
    public void LinesOfJsonAreReadOnlyAsTheyAreAskedFor()
    {
        byte[] bytes = Encoding.UTF8.GetBytes(Lines(50_000, i => $"{{\"Price\":{i}}}"));
        MemoryStream? opened = null;
        var file = new InputFile("ticks.jsonl", () => opened = new MemoryStream(bytes), _ => null);
        using IEnumerator<FileTable> blocks =
            FileTable.Blocks(file, new() { BlockBytes = 1000 }, new ReadLog(), CancellationToken.None).GetEnumerator();

        Assert.True(blocks.MoveNext());
        Assert.InRange(opened!.Position, 1000, bytes.Length / 4);
    }

    [Fact]
    public void ACodePageThatShowsLateInLinesOfJsonIsRead()
    {
        string text = Lines(9000, _ => "{'Symbol':'A','Price':5}") + "{'Symbol':'Société','Price':5}";
        InputFile file = Imports.InMemory("ticks.jsonl", Encoding.Latin1.GetBytes(text.Replace('\'', '"')));

        FileTable last = FileTable.Blocks(file, new(), new ReadLog(), CancellationToken.None).Last();

        Assert.EndsWith("|Société", last.Cells.Show("Symbol"));
    }

    [Fact]
    public void ColumnsComeBackFromTheDiskAsTheyWere()
    {
        Column[] columns =
        [
            TextColumn.From(["a", null, "", "é"]),
            new NumberColumn([1.5, double.NaN]),
            new IntegerColumn([7, IntegerColumn.Missing]),
            new TimeColumn([5, TimeColumn.Missing], isUtc: true, [9, 0]),
            new SignColumn([1, 0, -1]),
            LabelColumn.From(["x", null, "y"]),
            new ObjectColumn([true, null, 0.1, 7L, "two\nlines, 5%", "", new DateTime(2024, 1, 2)]),
        ];
        using var scratch = new Scratch();

        Column[] back = scratch.Keep(columns)();

        Assert.Equal(columns.Select(Cells), back.Select(Cells));
        Assert.Equal([9, 0], ((TimeColumn)back[3]).Nanoseconds!);

        static object?[] Cells(Column column) => [.. Enumerable.Range(0, column.Count).Select(row => column[row])];
    }

    [Fact]
    public void TradesFindOnTheShelfTheQuotesThatTheyFindInMemory() =>
        Gen.Select(Gen.Int[0, 9999], Gen.Enum<Order>(), AnySizes, Gen.Bool).Check(
            drawn =>
            {
                (int seed, Order order, PartSizes sizes, bool wholeSymbols) = drawn;
                string quotes = Market(seed, order, quotes: true, damaged: false);
                Tape trades = Imports.Text(Market(seed + 1, Order.Shuffled, quotes: false, damaged: false));
                using var shelf = new QuoteShelf(sizes, pooled: false);
                Stream(quotes, sizes, Imports.Quotes).Parts.ForEach(part => shelf.Add(part.Only(part.Fields.Keys)));

                IEnumerable<string> joined = shelf.Divide(trades, wholeSymbols).SelectMany(portion =>
                    Join(portion.Rows is null ? trades : trades.Take(portion.Rows), shelf.Fetch(portion.Quotes)));

                Assert.Equal(Join(trades, new QuoteBook(Imports.Text(quotes, Imports.Quotes))).Order(), joined.Order());
            },
            cases: 20);

    private static string[] Join(Tape trades, QuoteBook book) =>
        new QuoteJoiner(book, new QuoteLag()).Join(trades, CancellationToken.None).Trades
            .Show("Symbol Time Price Bid Ask QuoteTime").Split('|');

    private static string Lines(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(index => line(index) + "\n"));

    /// <summary>Three days of four symbols on two venues, with tied stamps, quoted line breaks and bad rows.</summary>
    private static string Market(int seed, Order order, bool quotes, bool damaged = true)
    {
        // In a shuffled file nothing tells the order of rows that share a stamp.
        int perStamp = order == Order.Shuffled ? 1 : 6;
        var random = new Random(seed);
        var rows = Enumerable.Range(0, 300).Select(index => (
            Time: new DateTime(2024, 1, 2, 10, 0, 0).AddDays(index / 100).AddSeconds(index / perStamp),
            Symbol: "ABCD"[random.Next(4)],
            Venue: "NP"[random.Next(2)])).ToArray();
        rows = order switch
        {
            Order.BySymbol => [.. rows.OrderBy(row => row.Symbol)],
            Order.NewestFirst => [.. Enumerable.Reverse(rows)],
            Order.Shuffled => [.. rows.OrderBy(_ => random.Next())],
            _ => rows,
        };
        return $"Time,Symbol,Exchange,{(quotes ? "Bid,Ask" : "Price,qty")},Remark\n" + Lines(rows.Length, index =>
        {
            string time = $"{rows[index].Time:s}";
            string names = $"{rows[index].Symbol},{rows[index].Venue}";
            string rest = $"{random.Next(11, 20)},{(random.Next(5) == 0 ? "\"two\nlines, \"\"quoted\"\"\"" : "one")}";
            return (damaged && index > 5 ? random.Next(60) : -1) switch
            {
                0 => $"never,{names},10.5,{rest}",
                1 => $"{time},{names},ten,{rest}",
                2 => $"{time},{names},10.5,{rest},one,cell,too many",
                _ => $"{time},{names},10.{random.Next(10, 99)},{rest}",
            };
        });
    }

    private static Streamed Agree(string text, PartSizes sizes, ImportOptions? options = null)
    {
        var log = new ReadLog();
        Tape whole = Imports.Text(text, options, log: log);
        Streamed streamed = Stream(text, sizes, options);

        // Each symbol-day must be whole, in one part, and after the symbol's earlier days.
        Assert.True(streamed.Parts.Count > 1);
        Assert.Equal(Days([whole]), Days(streamed.Parts));
        Assert.All(streamed.Parts, part => Assert.Equal(Types(whole), Types(part)));
        Assert.Equal(log.BadRowCount, streamed.Logs.Sum(one => one.BadRowCount));
        Assert.Subset(
            streamed.Logs.SelectMany(one => one.BadRows).Select(row => row.Message).ToHashSet(),
            log.BadRows.Select(row => row.Message).ToHashSet());
        return streamed;

        static IEnumerable<string> Types(Tape tape) =>
            tape.Named.Select(column => $"{column.Name} {column.Values.GetType().Name}");

        static IEnumerable<string> Days(IEnumerable<Tape> tapes) =>
            tapes.SelectMany(tape => tape.BySymbolAndDay()).OrderBy(day => day.Symbol).Select(day =>
                day.Tape.Take([.. Enumerable.Range(0, day.Count).Select(day.Row)])
                    .Show(string.Join(' ', day.Tape.Columns)));
    }

    private static Streamed Stream(string text, PartSizes sizes, ImportOptions? options = null)
    {
        options ??= new ImportOptions { BlockBytes = Math.Max(100, text.Length / 50) };
        using FileParts parts = new TapeImport(options, CancellationToken.None)
            .Stream(Imports.InMemory("ticks.csv", Encoding.UTF8.GetBytes(text)), sizes);
        List<FilePart> all = [];
        while (parts.Next() is { } part)
        {
            all.Add(part);
        }

        return new Streamed(
            [.. all.Select(part => part.Tape).OfType<Tape>()], all.ConvertAll(part => part.Log), parts.HasSpilled);
    }

    private sealed record Streamed(List<Tape> Parts, List<ReadLog> Logs, bool HasSpilled)
    {
        public IEnumerable<string> Warnings => Logs.SelectMany(log => log.Warnings);
    }
}
