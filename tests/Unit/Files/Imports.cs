using System.IO.Compression;
using System.Text;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>Files in memory, and what they read as.</summary>
internal static class Imports
{
    public static readonly ImportOptions Quotes = new() { Quotes = true };

    public static InputFile InMemory(string path, byte[] bytes) => new(path, () => new MemoryStream(bytes), _ => null);

    public static Tape Text(string text, ImportOptions? options = null, string name = "ticks.csv",
        ReadLog? log = null) =>
        Bytes(Encoding.UTF8.GetBytes(text), options, name, log).Single();

    public static List<Tape> Bytes(
        byte[] bytes, ImportOptions? options = null, string name = "ticks.csv", ReadLog? log = null)
    {
        var import = new TapeImport(options ?? new ImportOptions(), CancellationToken.None);
        return [.. import.Find(InMemory(name, bytes)).Select(file => import.Read(file, log ?? new ReadLog()))
            .OfType<Tape>()];
    }

    /// <summary>The values of some columns: blanks between cells and bars between rows.</summary>
    public static string Show(this Tape tape, string columns) =>
        string.Join('|', Enumerable.Range(0, tape.Count).Select(
        row => string.Join(
            ' ', columns.Split(' ').Select(name => tape.Find(name)![row] is { } value ? Invariant.Text(value) : "_"))));

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Zstd(byte[] bytes)
    {
        using var compressor = new ZstdSharp.Compressor();
        return compressor.Wrap(bytes).ToArray();
    }

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in entries)
            {
                using Stream entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return packed.ToArray();
    }
}
