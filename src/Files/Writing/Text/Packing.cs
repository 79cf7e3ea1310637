using System.IO.Compression;
using ZstdSharp.Unsafe;

namespace MarketMicro.Files;

/// <summary>How a text export is compressed. Blocks packed apart and put in a row are one archive.</summary>
internal sealed record Packing(Func<ReadOnlyMemory<byte>, ReadOnlyMemory<byte>> Pack, Func<Stream, Stream> Unpack)
{
    public static Packing None { get; } = new(text => text, file => file);

    public static Packing For(string extension) => extension switch
    {
        ".gz" => new(Gzip, WholeGzip.Decompress),
        ".zst" => new(Zstd, Unzstd),
        _ => None,
    };

    private static ReadOnlyMemory<byte> Gzip(ReadOnlyMemory<byte> text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(text.Span);
        }

        return packed.ToArray();
    }

    private static ReadOnlyMemory<byte> Zstd(ReadOnlyMemory<byte> text)
    {
        using var zstd = new ZstdSharp.Compressor(ZstdSharp.Compressor.DefaultCompressionLevel);
        zstd.SetParameter(ZSTD_cParameter.ZSTD_c_checksumFlag, 1);
        return zstd.Wrap(text.Span).ToArray();
    }

    private static Stream Unzstd(Stream file) => new ZstdSharp.DecompressionStream(file, leaveOpen: false);
}
