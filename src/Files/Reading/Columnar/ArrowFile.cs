using System.Buffers;
using Apache.Arrow;
using Apache.Arrow.Compression;
using Apache.Arrow.Ipc;
using Apache.Arrow.Memory;
using MarketMicro.Numerics;
using Column = MarketMicro.Tapes.Column;

namespace MarketMicro.Files;

/// <summary>Reads Arrow's file format, which is also Feather 2, or its stream format, once from start to end.</summary>
internal sealed class ArrowFile : IColumnarFile
{
    private readonly long _length;
    private readonly Allocator _allocator;
    private readonly ArrowStreamReader _reader;
    private readonly ColumnarSchema _schema;

    private ArrowFile(Stream stream, bool hasFooter, ReadLog log)
    {
        _length = stream.Length;
        _allocator = new Allocator { Budget = new MemoryBudget(_length) };
        var codecs = new CompressionCodecFactory();
        _reader = hasFooter
            ? new ArrowFileReader(stream, _allocator, codecs, leaveOpen: true)
            : new ArrowStreamReader(stream, _allocator, codecs, leaveOpen: true);
        _schema = new ColumnarSchema(_reader.Schema, log);
    }

    public static IColumnarFile Open(Stream stream, ReadLog log) => Guard(() => new ArrowFile(stream, true, log));

    public static IColumnarFile OpenStream(Stream stream, ReadLog log) => Guard(() =>
    {
        if (!HasEndMark(stream))
        {
            log.Warn("The Arrow stream has no end mark, so it may be truncated or still being written.");
        }

        return new ArrowFile(stream, false, log);
    });

    public Tape ReadAll(CancellationToken cancellation)
    {
        var budget = new MemoryBudget(_length);
        List<Column[]> blocks = [];
        while (Next(budget, cancellation) is { } block)
        {
            blocks.Add(block);
        }

        return ColumnarTable.Stack(_schema, index => blocks.Select(block => block[index]), cancellation);
    }

    public IEnumerable<Tape> ReadBlocks(CancellationToken cancellation)
    {
        while (Next(new MemoryBudget(_length), cancellation) is { } block)
        {
            yield return _schema.Table(block);
        }
    }

    public void Dispose() => _reader.Dispose();

    private static bool HasEndMark(Stream stream)
    {
        Span<byte> end = stackalloc byte[8];
        stream.Seek(-end.Length, SeekOrigin.End);
        stream.ReadExactly(end);
        stream.Position = 0;
        return end is [0xFF, 0xFF, 0xFF, 0xFF, 0, 0, 0, 0];
    }

    /// <summary>The library checks little, so that damage shows as an exception of any type.</summary>
    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not (FaultException or OperationCanceledException))
        {
            throw new InvalidDataException("The Arrow file is truncated or damaged", exception);
        }
    }

    private Column[]? Next(MemoryBudget budget, CancellationToken cancellation) => Guard(() =>
    {
        _allocator.Budget = new MemoryBudget(_length);

        // Batches share their dictionaries, so none is disposed of. Their memory is the collector's.
        RecordBatch? batch = _reader.ReadNextRecordBatch();
        if (batch is null)
        {
            return null;
        }

        budget.TakeRows(batch.Length, _schema.Names.Count);
        return Work.Map(
            [.. _schema.Places.Select(batch.Column).Zip(_schema.Fields)],
            column => column.First.Length == batch.Length
                ? ArrowCells.Read(column.First, column.Second, budget)
                : throw new InvalidDataException("Its columns differ in length"),
            cancellation);
    });

    /// <summary>Sees the size that a packed buffer claims before any memory is given to it.</summary>
    private sealed class Allocator : MemoryAllocator
    {
        public required MemoryBudget Budget { get; set; }

        protected override IMemoryOwner<byte> AllocateInternal(int length, out int bytesAllocated)
        {
            Budget.Take(length);
            bytesAllocated = length;
            return new Bytes(new byte[length]);
        }
    }

    private sealed record Bytes(Memory<byte> Memory) : IMemoryOwner<byte>
    {
        public void Dispose()
        {
        }
    }
}
