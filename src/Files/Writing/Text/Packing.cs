using System.IO.Compression;
using ZstdSharp.Unsafe;

namespace MarketMicro.Files;

/// <summary>How a text export is compressed. Blocks packed apart and put in a row are one archive.</summary>
/// <param name="Name">That of the <see cref="Compression"/> that reads it, or null for none.</param>
internal sealed record Packing(string? Name, Func<ReadOnlyMemory<byte>, ReadOnlyMemory<byte>> Pack)
{
    public static Packing None { get; } = new(null, text => text);

    public static Packing For(string extension) => extension switch
    {
        ".gz" => new("gzip", Gzip),
        ".zst" => new("zstd", Zstd),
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
}
