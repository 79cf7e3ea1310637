using System.Buffers.Binary;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// One kind of Databento's records, with the columns of its CSV. These kinds are the same in versions 1 to 3.
/// </summary>
/// <param name="Types">The values of <c>rtype</c> that have this form.</param>
internal sealed record DbnSchema(string Name, byte[] Types, RecordField[] Fields)
{
    public const int HeaderLength = 16;

    private const double PriceScale = 1e9;
    private const int FirstLevel = 48;
    private const int LevelLength = 32;

    private static readonly RecordField[] Header =
        [Time("ts_event", 8), Count("rtype", 1..2), Count("publisher_id", 2..4), Count("instrument_id", 4..8)];

    private static readonly RecordField[] Sale = [Letter("side", 29), Price("price", 16), Count("size", 24..28)];

    private static readonly RecordField[] Sample = [Time("ts_recv", 32), .. Header, .. Sale, Count("flags", 30..31)];

    private static readonly RecordField[] Event =
    [
        Time("ts_recv", 32), .. Header, Letter("action", 28), .. Sale, Count("flags", 30..31),
        Delay("ts_in_delta", 40),
    ];

    private static readonly RecordField[] BookEvent = [.. Event, Count("depth", 31..32), Count("sequence", 44..48)];

    private static readonly DbnSchema Trades = new("trades", [0x00], BookEvent);

    private static readonly DbnSchema[] Books =
    [
        new("mbp-1", [0x01], [.. BookEvent, .. Level(0)]),
        new("cmbp-1", [0xB1, 0xC2], [.. Event, .. ConsolidatedLevel()]),
        new("mbp-10", [0x0A], [.. BookEvent, .. Enumerable.Range(0, 10).SelectMany(Level)]),
        new("mbo", [0xA0],
        [
            Time("ts_recv", 40), .. Header, Letter("action", 38), Letter("side", 39), Price("price", 24),
            Count("size", 32..36), Count("channel_id", 37..38), Count("order_id", 16..24), Count("flags", 36..37),
            Delay("ts_in_delta", 48), Count("sequence", 52..56),
        ]),
        new("bbo", [0xC3, 0xC4], [.. Sample, Count("sequence", 44..48), .. Level(0)]),
        new("cbbo", [0xC0, 0xC1], [.. Sample, .. ConsolidatedLevel()]),
    ];

    private static readonly DbnSchema Bars = new("ohlcv", [0x11, 0x20, 0x21, 0x22, 0x23, 0x24],
    [
        .. Header, Price("open", 16), Price("high", 24), Price("low", 32), Price("close", 40), Count("volume", 48..56),
    ]);

    public int Length { get; } = Fields.Max(field => field.Bytes.End.Value);

    /// <summary>The stamp by whose UTC date Databento maps instruments to symbols.</summary>
    public Range IndexTime => Fields[0].Bytes;

    /// <summary>The kinds that are read, those first that say most about what is wanted.</summary>
    public static DbnSchema[] ByPreference(bool quotes) => quotes ? [.. Books, Trades, Bars] : [Trades, .. Books, Bars];

    public static ulong Unsigned(ReadOnlySpan<byte> cell) => cell.Length switch
    {
        1 => cell[0],
        2 => BinaryPrimitives.ReadUInt16LittleEndian(cell),
        4 => BinaryPrimitives.ReadUInt32LittleEndian(cell),
        _ => BinaryPrimitives.ReadUInt64LittleEndian(cell),
    };

    /// <summary>A stamp counts nanoseconds since 1970. All its bits are set where it is undefined.</summary>
    public static long Ticks(ReadOnlySpan<byte> cell) => Unsigned(cell) is not ulong.MaxValue and var nanoseconds
        ? DateTime.UnixEpoch.Ticks + (long)(nanoseconds / TimeSpan.NanosecondsPerTick)
        : TimeColumn.Missing;

    private static RecordField[] Level(int depth)
    {
        int at = FirstLevel + (depth * LevelLength);
        return
        [
            Price($"bid_px_0{depth}", at), Price($"ask_px_0{depth}", at + 8),
            Count($"bid_sz_0{depth}", (at + 16)..(at + 20)), Count($"ask_sz_0{depth}", (at + 20)..(at + 24)),
            Count($"bid_ct_0{depth}", (at + 24)..(at + 28)), Count($"ask_ct_0{depth}", (at + 28)..(at + 32)),
        ];
    }

    /// <summary>The best quote over all venues names their publishers in place of counting orders.</summary>
    private static RecordField[] ConsolidatedLevel() =>
        [.. Level(0)[..4], Count("bid_pb_00", 72..74), Count("ask_pb_00", 76..78)];

    private static RecordField Letter(string name, int at) => new(name, at..(at + 1), RecordBlock.Text);

    private static RecordField Count(string name, Range bytes) =>
        new(name, bytes, (block, cells) => new IntegerColumn(block.Map(cells, cell => (long)Unsigned(cell))));

    private static RecordField Delay(string name, int at) => new(
        name, at..(at + 4), (block, cells) => new IntegerColumn(block.Map(cells, cell => (long)(int)Unsigned(cell))));

    private static RecordField Price(string name, int at) => new(name, at..(at + 8), (block, cells) =>
        new NumberColumn(block.Map(
            cells, cell => (long)Unsigned(cell) is not long.MaxValue and var units ? units / PriceScale : double.NaN)));

    private static RecordField Time(string name, int at) => new(name, at..(at + 8), (block, cells) => new TimeColumn(
        block.Map(cells, Ticks),
        isUtc: true,
        block.Map(cells, cell => (byte)(Unsigned(cell) % TimeSpan.NanosecondsPerTick))));
}
