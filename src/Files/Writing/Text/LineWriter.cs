using System.Collections.Concurrent;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Writes rows as lines of text, while other cores format and compress the next blocks of them.</summary>
internal sealed class LineWriter<TBuffer>(Packing packing)
    where TBuffer : class, ILineBuffer, new()
{
    private const int BlockRows = 8192;

    private readonly ConcurrentQueue<TBuffer> _spares = [];

    public void Write(Stream file, Tape tape, string[] names, CancellationToken cancellation)
    {
        Column?[] columns = Array.ConvertAll(names, tape.Find);
        IEnumerable<int> blocks = Enumerable.Range(0, (tape.Count + BlockRows - 1) / BlockRows);
        var output = new EarlyFlush(file);
        foreach ((TBuffer buffer, ReadOnlyMemory<byte> lines) in Work.Ahead(blocks, Format))
        {
            cancellation.ThrowIfCancellationRequested();
            output.Write(lines.Span);
            _spares.Enqueue(buffer);
        }

        output.Finish();

        (TBuffer, ReadOnlyMemory<byte>) Format(int block)
        {
            TBuffer buffer = _spares.TryDequeue(out TBuffer? spare) ? spare : new TBuffer();
            int start = block * BlockRows;
            int end = Math.Min(tape.Count, start + BlockRows);
            return (buffer, packing.Pack(buffer.Format(names, columns, start, end)));
        }
    }
}
