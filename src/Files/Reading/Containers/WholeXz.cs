using SharpCompress.Compressors.Xz;

namespace MarketMicro.Files;

/// <summary>
/// Reads all the streams of an xz file, where <see cref="XZStream"/> stops after the first. Zeros may stand between.
/// </summary>
internal sealed class WholeXz(Stream packed) : ForwardStream(packed)
{
    private readonly Lookahead _packed = new(new BufferedStream(packed));
    private XZStream? _stream;

    public override int Read(Span<byte> buffer)
    {
        while (!buffer.IsEmpty && (_stream is not null || _packed.SkipZeros()))
        {
            _stream ??= new XZStream(_packed);
            if (_stream.Read(buffer) is > 0 and var length)
            {
                return length;
            }

            _stream = null;
        }

        return 0;
    }

    protected override void Dispose(bool disposing)
    {
        _stream?.Dispose();
        _packed.Dispose();
        base.Dispose(disposing);
    }

    private sealed class Lookahead(Stream bytes) : ForwardStream(bytes)
    {
        private byte? _next;

        /// <returns>Whether anything follows them.</returns>
        public bool SkipZeros()
        {
            int next;
            do
            {
                next = ReadByte();
            }
            while (next == 0);

            _next = next < 0 ? null : (byte)next;
            return _next is not null;
        }

        // The library takes a short read for the end.
        public override int Read(Span<byte> buffer)
        {
            int length = 0;
            if (_next is { } next && !buffer.IsEmpty)
            {
                buffer[length++] = next;
                _next = null;
            }

            while (length < buffer.Length && base.Read(buffer[length..]) is > 0 and var read)
            {
                length += read;
            }

            return length;
        }
    }
}
