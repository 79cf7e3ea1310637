using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Writes rows as lines of text, formatting and compressing blocks of them on all cores.</summary>
internal sealed class LineWriter<TBuffer>(Packing packing)
    where TBuffer : ILineBuffer, new()
{
    private const int BlockRows = 2048;

    private TBuffer[] _buffers = Buffers();
    private TBuffer[] _spares = Buffers();

    public void Write(Stream file, Tape tape, string[] names, CancellationToken cancellation)
    {
        Column?[] columns = Array.ConvertAll(names, tape.Find);

        // While one batch of blocks is formatted, one more piece of work writes the batch before.
        ReadOnlyMemory<byte>[] ready = [];
        for (int start = 0; start < tape.Count || ready.Length > 0; start += _buffers.Length * BlockRows)
        {
            (_buffers, _spares) = (_spares, _buffers);
            int blocks = Math.Clamp((tape.Count - start + BlockRows - 1) / BlockRows, 0, _buffers.Length);
            var formatted = new ReadOnlyMemory<byte>[blocks];
            Work.For(blocks + 1, Advance, cancellation);
            ready = formatted;

            void Advance(int piece)
            {
                if (piece == 0)
                {
                    Array.ForEach(ready, block => file.Write(block.Span));
                    return;
                }

                int first = start + ((piece - 1) * BlockRows);
                int end = Math.Min(tape.Count, first + BlockRows);
                formatted[piece - 1] = packing.Pack(_buffers[piece - 1].Format(names, columns, first, end));
            }
        }
    }

    private static TBuffer[] Buffers() =>
        [.. Enumerable.Range(0, 8 * Environment.ProcessorCount).Select(_ => new TBuffer())];
}
