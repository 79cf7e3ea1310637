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
        int[] starts = new int[groups.Count + 1];
        for (int place = 0; place < groups.Count; place++)
        {
            starts[place + 1] = starts[place] + checked((int)_footer.GroupRows[groups[place]]);
        }

        ParquetNumbers?[] numbers =
        [
            .. _schema.Fields.Zip(_leaves, (field, leaf) =>
                ParquetNumbers.Suits(_footer.Leaves[leaf].Type, field.DataType)
                    ? new ParquetNumbers(field.DataType, starts[^1])
                    : null),
        ];
        var chunks = new List<Column>[_leaves.Length * groups.Count];
        return ParquetErrors.Reading(() =>
        {
            Work.For(chunks.Length, ReadPiece, cancellation);
            return ColumnarTable.Stack(_schema, BlocksOf, cancellation);
        });

        void ReadPiece(int piece)
        {
            (int index, int place) = Math.DivRem(piece, groups.Count);
            int group = groups[place];
            int rows = starts[place + 1] - starts[place];
            if (numbers[index] is not { } whole)
            {
                chunks[piece] = ReadChunk(group, index, budget, cancellation);
            }
            else if (!WithPages(group, index, pages => whole.Fill(pages, starts[place], rows, cancellation)))
            {
                throw WrongLength(index);
            }
        }

        IEnumerable<Column> BlocksOf(int index) => numbers[index] is { } whole
            ? [whole.ToColumn()]
            : chunks.Skip(index * groups.Count).Take(groups.Count).SelectMany(blocks => blocks);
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
        int rows = (int)_footer.GroupRows[group];
        List<Column> blocks = _footer.Leaves[_leaves[index]].Type == PhysicalType.Int96
            ? [WithPages(group, index, pages => Int96Stamps.Read((ColumnReader<Int96>)pages, rows))]
            : [.. Decode(group, index, budget, cancellation)];
        return blocks.Sum(block => (long)block.Count) == rows ? blocks : throw WrongLength(index);
    }

    private InvalidDataException WrongLength(int index) =>
        new($"The Parquet file is damaged: column {Cell.Quote(_schema.Names[index])} has the wrong number of rows");

    private T WithPages<T>(int group, int index, Func<ColumnReader, T> read)
    {
        using ParquetFileReader file = _reader.ParquetReader;
        using RowGroupReader rows = file.RowGroup(group);
        using ColumnReader pages = rows.Column(_leaves[index]);
        return read(pages);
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
