using Apache.Arrow;
using Apache.Arrow.Ipc;

namespace MarketMicro.Files;

/// <summary>Writes Arrow's file format, which is also Feather 2. It is not packed, so tools can map it.</summary>
internal sealed class ArrowTapeWriter : ColumnarTapeWriter
{
    private ArrowFileWriter? _writer;

    public override void Finish() => _writer?.WriteEnd();

    public override void Dispose() => _writer?.Dispose();

    protected override void Start(Stream file, Schema schema)
    {
        _writer = new ArrowFileWriter(file, schema, leaveOpen: true);
        _writer.WriteStart();
    }

    protected override void Write(RecordBatch block) => _writer!.WriteRecordBatch(block);

    protected override IColumnarFile Reopen(Stream file) => ArrowFile.Open(file, new ReadLog());
}
