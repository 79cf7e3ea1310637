using Apache.Arrow;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Writes typed columns, a block for each tape or million rows. Where a later tape has a new column, or decimals or
/// text in a column of whole numbers, or another zone, the blocks before it are written again to suit it.
/// </summary>
internal abstract class ColumnarTapeWriter : ITapeWriter, IDisposable
{
    private const int BlockRows = 1 << 20;

    private List<StoredColumn>? _columns;
    private string? _zone;
    private Schema? _schema;

    /// <summary>Whether the tapes differ in their zones, so that the file can record none.</summary>
    public bool HasMixedZones { get; private set; }

    /// <summary>Whether a block may hold a dictionary where the schema says strings.</summary>
    protected virtual bool TakesCodes => false;

    public void Write(Stream file, Tape tape, CancellationToken cancellation)
    {
        string? zone = ExportLabel.NameOf(tape.Zone);
        HasMixedZones |= _columns is not null && zone != _zone;
        zone = HasMixedZones ? null : zone;

        // Rows from a script may hold any objects, among them numbers.
        tape = TableBuilder.Table(tape.Named.Select(column => column.Values is ObjectColumn objects
            ? column with { Values = ColumnTypes.Infer(objects.ToText(), '.', cancellation) }
            : column));
        List<StoredColumn> columns = StoredColumn.Widen(_columns ?? [], tape);
        if (_columns is null)
        {
            Start(file, columns, zone);
        }
        else if (zone != _zone || !columns.SequenceEqual(_columns))
        {
            Rewrite(file, columns, zone, cancellation);
        }

        WriteBlocks(tape, cancellation);
    }

    public abstract void Finish();

    public abstract void Dispose();

    protected abstract void Start(Stream file, Schema schema);

    protected abstract void Write(RecordBatch block);

    protected abstract IColumnarFile Reopen(Stream file);

    private void Start(Stream file, List<StoredColumn> columns, string? zone)
    {
        _columns = columns;
        _zone = zone;
        _schema = new Schema(columns.Select(column => column.Declare(zone)), ExportLabel.For(zone));
        Start(file, _schema);
    }

    /// <summary>Moves what the file holds aside, and writes it again with these columns and this zone.</summary>
    private void Rewrite(Stream file, List<StoredColumn> columns, string? zone, CancellationToken cancellation)
    {
        Finish();
        Dispose();
        var spool = new Spool();
        try
        {
            file.Position = 0;
            using Stream earlier = spool.Add(file.CopyTo)();
            file.SetLength(0);
            Start(file, columns, zone);
            using IColumnarFile written = Reopen(earlier);
            foreach (Tape block in written.ReadBlocks(cancellation))
            {
                WriteBlocks(block, cancellation);
            }
        }
        finally
        {
            spool.Discard();
        }
    }

    private void WriteBlocks(Tape tape, CancellationToken cancellation)
    {
        IReadOnlyList<Apache.Arrow.Field> fields = _schema!.FieldsList;
        List<ArrowBlocks> sources =
            [.. fields.Select(field => new ArrowBlocks(tape.Find(field.Name), field.DataType, TakesCodes))];
        for (int start = 0; start < tape.Count; start += BlockRows)
        {
            int count = Math.Min(BlockRows, tape.Count - start);
            IArrowArray[] arrays = Work.Map(sources, source => source.Of(start, count), cancellation);
            var given = new Schema(
                fields.Zip(arrays, (field, array) => new Apache.Arrow.Field(field.Name, array.Data.DataType, true)),
                _schema.Metadata);
            using var block = new RecordBatch(given, arrays, count);
            Write(block);
        }
    }
}
