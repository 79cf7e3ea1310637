using System.IO.Compression;

namespace MarketMicro.Files;

/// <summary>
/// Makes truncated gzip data an error, which <see cref="GZipStream"/> takes for their end. One byte of padding follows
/// the data: a whole archive stops at it, and only a truncated one asks for more.
/// </summary>
internal sealed class WholeGzip(Stream compressed) : ForwardStream(compressed)
{
    private bool _padded;

    public static Stream Decompress(Stream compressed) =>
        new GZipStream(new WholeGzip(compressed), CompressionMode.Decompress);

    public override int Read(Span<byte> buffer)
    {
        int length = base.Read(buffer);
        if (length > 0 || buffer.IsEmpty)
        {
            return length;
        }

        buffer[0] = _padded ? throw new InvalidDataException("The gzip archive is truncated") : default;
        _padded = true;
        return 1;
    }
}
