using Apache.Arrow;
using Apache.Arrow.Types;
using ParquetSharp;
using ParquetSharp.Arrow;

namespace MarketMicro.Files;

/// <summary>Writes Parquet, a row group for each block, whose columns are encoded on all cores.</summary>
internal sealed class ParquetTapeWriter : ColumnarTapeWriter
{
    private FileWriter? _writer;

    protected override bool TakesCodes => true;

    public override void Finish() => ParquetErrors.Writing(() => _writer?.Close());

    public override void Dispose() => _writer?.Dispose();

    protected override void Start(Stream file, Schema schema) => ParquetErrors.Writing(() =>
    {
        using var storing = new WriterPropertiesBuilder();
        storing.Compression(ParquetSharp.Compression.Snappy).EnablePageChecksum()
            .WriteBatchSize(1 << 14).SetSizeStatisticsLevel(SizeStatisticsLevel.None);
        foreach (Apache.Arrow.Field stamps in schema.FieldsList.Where(field => field.DataType is TimestampType))
        {
            storing.DisableDictionary(stamps.Name).Encoding(stamps.Name, Encoding.DeltaBinaryPacked);
        }

        using var converting = new ArrowWriterPropertiesBuilder();
        using WriterProperties stored = storing.Build();
        using ArrowWriterProperties converted = converting.StoreSchema().UseThreads(true).Build();
        _writer = new FileWriter(file, schema, stored, converted, leaveOpen: true);
    });

    protected override void Write(RecordBatch block) => ParquetErrors.Writing(() =>
    {
        _writer!.NewBufferedRowGroup();
        _writer.WriteBufferedRecordBatch(block);
    });

    protected override IColumnarFile Reopen(Stream file) => ParquetFile.Open(file, new ReadLog());
}
