using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Keeps columns in a temporary file, which is made when the first ones come.</summary>
internal sealed class Scratch : IDisposable
{
    private const int BufferLength = 1 << 14;

    private Spool? _spool;

    /// <returns>A way to get the columns back, any number of times.</returns>
    public Func<Column[]> Keep(IReadOnlyList<Column> columns) => Reader((_spool ??= new Spool()).Add(stream =>
    {
        using var body = new BinaryWriter(new BufferedStream(stream, BufferLength));
        body.WriteList(columns, column =>
        {
            body.Write(column.Count);
            PackedColumns.Write(body, column, CellCodec.Instance);
        });
    }));

    public void Dispose() => _spool?.Discard();

    /// <summary>A method of its own, so that the function holds on to no column.</summary>
    private static Func<Column[]> Reader(Func<Stream> open) => () =>
    {
        using var body = new BinaryReader(new BufferedStream(open(), BufferLength));
        var budget = new MemoryBudget(body.BaseStream.Length);
        return [.. body.ReadList(() => PackedColumns.Read(body, body.ReadInt32(), CellCodec.Instance, budget))];
    };
}
