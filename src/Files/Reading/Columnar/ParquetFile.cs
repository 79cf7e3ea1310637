using System.Runtime.InteropServices;
using Apache.Arrow;
using Apache.Arrow.Ipc;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using ParquetSharp;
using ParquetSharp.Arrow;
using Column = MarketMicro.Tapes.Column;

namespace MarketMicro.Files;

/// <summary>Reads any of a Parquet file's row groups, each column of each as a piece of work for any core.</summary>
internal sealed class ParquetFile : IColumnarFile
{
    private readonly long _length;
    private readonly ParquetFooter _footer;
    private readonly FileReader _reader;
    private readonly ColumnarSchema _schema;
    private readonly int[] _leaves;

    public ParquetFile(Stream stream, ReadLog log)
    {
        using var properties = ReaderProperties.GetDefaultReaderProperties();
        properties.EnablePageChecksumVerification();
        _length = stream.Length;
        _footer = new ParquetFooter(stream);
        using ArrowReaderProperties decoding = Decoding(_footer);
        _reader = new FileReader(stream, properties, decoding, leaveOpen: true);
        int[] leaves = [.. _reader.SchemaManifest.SchemaFields.Select(field => field.ColumnIndex)];
        Schema schema = _reader.Schema;
        _schema = new ColumnarSchema(
            schema, log, place => !_footer.Leaves[leaves[place]].IsUsableAs(schema.FieldsList[place].DataType));
        _leaves = [.. _schema.Places.Select(place => leaves[place])];
    }

    public int GroupCount => _footer.GroupRows.Count;

    public static IColumnarFile Open(Stream stream, ReadLog log) =>
        ParquetErrors.Reading(() => new ParquetFile(stream, log));

    public Tape ReadAll(CancellationToken cancellation) => Read([.. Enumerable.Range(0, GroupCount)], cancellation);

    public IEnumerable<Tape> ReadBlocks(CancellationToken cancellation) =>
        Enumerable.Range(0, GroupCount).Select(group => Read([group], cancellation));

    /// <summary>The given row groups as one table.</summary>
    public Tape Read(IReadOnlyList<int> groups, CancellationToken cancellation)
    {
        var budget = new MemoryBudget(_length);
        budget.TakeRows(groups.Sum(group => (double)_footer.GroupRows[group]), _leaves.Length);

        // Pages are unpacked one at a time and let go, so they have to fit but do not add to the table.
        new MemoryBudget(_length).Take(
            (from leaf in _leaves from g in groups select _footer.Leaves[leaf].Bytes[g]).DefaultIfEmpty().Max());
        (int Group, int Index)[] pieces =
            [.. from index in Enumerable.Range(0, _leaves.Length) from g in groups select (g, index)];
        List<Column>[] chunks = ParquetErrors.Reading(
            () => Work.Map(pieces, piece => ReadChunk(piece.Group, piece.Index, budget, cancellation), cancellation));
        return ColumnarTable.Stack(
            _schema,
            index => chunks.Skip(index * groups.Count).Take(groups.Count).SelectMany(blocks => blocks),
            cancellation);
    }

    /// <summary>
    /// The row groups that may hold a text in a column. The others' statistics show that they do not.
    /// </summary>
    public IReadOnlyList<int> GroupsWith(string column, string text)
    {
        int leaf = _leaves[_schema.Names.ToList().IndexOf(column)];
        byte[] wanted = System.Text.Encoding.UTF8.GetBytes(text);
        using ParquetFileReader file = _reader.ParquetReader;
        return [.. Enumerable.Range(0, GroupCount).Where(MayHold)];

        bool MayHold(int index)
        {
            using RowGroupReader group = file.RowGroup(index);
            using ColumnChunkMetaData chunk = group.MetaData.GetColumnChunkMetaData(leaf);
            using Statistics? statistics = _footer.HasSoundStatistics ? chunk.Statistics : null;
            return statistics is not Statistics<ByteArray> { HasMinMax: true } range
                || (Compare(range.Min) >= 0 && Compare(range.Max) <= 0);
        }

        int Compare(ByteArray bound)
        {
            byte[] bytes = new byte[bound.Length];
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = Marshal.ReadByte(bound.Pointer, i);
            }

            return wanted.AsSpan().SequenceCompareTo(bytes);
        }
    }

    public void Dispose() => _reader.Dispose();

    /// <summary>
    /// Repeated text must not be spelt out before its size is known. So it stays in its dictionary, or, where each
    /// text borrows from the one before, comes in short blocks.
    /// </summary>
    private static ArrowReaderProperties Decoding(ParquetFooter footer)
    {
        var decoding = ArrowReaderProperties.GetDefault();
        decoding.UseThreads = false;
        decoding.PreBuffer = false;
        decoding.ArrowExtensionEnabled = true;
        decoding.BatchSize = footer.Leaves.Any(leaf => leaf.SharesPrefixes) ? 1 << 10 : 1 << 17;
        for (int leaf = 0; leaf < footer.Leaves.Count; leaf++)
        {
            decoding.SetReadDictionary(leaf, footer.Leaves[leaf].IsDictionaryText);
        }

        return decoding;
    }

    private List<Column> ReadChunk(int group, int index, MemoryBudget budget, CancellationToken cancellation)
    {
        List<Column> blocks = _footer.Leaves[_leaves[index]].IsInt96
            ? [ReadInt96(group, _leaves[index])]
            : [.. Decode(group, index, budget, cancellation)];
        return blocks.Sum(block => (long)block.Count) == _footer.GroupRows[group]
            ? blocks
            : throw new InvalidDataException(
                $"The Parquet file is damaged: column {Cell.Quote(_schema.Names[index])} has the wrong number of rows");
    }

    private TimeColumn ReadInt96(int index, int leaf)
    {
        using ParquetFileReader file = _reader.ParquetReader;
        using RowGroupReader group = file.RowGroup(index);
        using var stamps = (ColumnReader<Int96>)group.Column(leaf);
        return Int96Stamps.Read(stamps, (int)_footer.GroupRows[index]);
    }

    private IEnumerable<Column> Decode(int group, int index, MemoryBudget budget, CancellationToken cancellation)
    {
        using IArrowArrayStream batches = _reader.GetRecordBatchReader([group], [_leaves[index]]);
        while (batches.ReadNextRecordBatchAsync(cancellation).AsTask().GetAwaiter().GetResult() is { } batch)
        {
            using (batch)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return ArrowCells.Read(batch.Column(0), _schema.Fields[index], budget);
            }
        }
    }
}
