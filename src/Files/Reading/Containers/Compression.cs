using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;

namespace MarketMicro.Files;

/// <summary>A way to pack one file. Each has a method of its own, so that only its own library is loaded.</summary>
internal sealed record Compression(string Name, Func<Stream, Stream> Decompress)
{
    public static Compression? Of(ReadOnlySpan<byte> head) => head switch
    {
        [0x1F, 0x8B, ..] => new("gzip", WholeGzip.Decompress),
        [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => new("zstd", Zstd),
        [0xFD, 0x37, 0x7A, 0x58, 0x5A, 0, ..] => new("xz", packed => new WholeXz(packed)),
        [0x42, 0x5A, 0x68, >= 0x31 and <= 0x39, 0x31 or 0x17, ..] => new("bzip2", Bzip2),
        _ => null,
    };

    public Stream Open(InputFile file)
    {
        var packed = new ForwardStream(file.Open());
        try
        {
            return new UnpackedStream(Name, Decompress(packed), () => packed.Position, packed);
        }
        catch (Exception exception) when (UnpackedStream.IsDamage(exception))
        {
            packed.Dispose();
            throw UnpackedStream.Damaged(Name, exception);
        }
    }

    private static ForwardStream Zstd(Stream packed) => new(new ZstdSharp.DecompressionStream(packed));

    // Parallel packers write many streams end to end.
    private static ForwardStream Bzip2(Stream packed) =>
        new(BZip2Stream.Create(new BufferedStream(packed), CompressionMode.Decompress, decompressConcatenated: true));
}
