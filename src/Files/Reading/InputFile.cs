using System.IO.Compression;

namespace MarketMicro.Files;

/// <summary>Bytes that can be read more than once: a file, or something inside one.</summary>
/// <param name="Path">For messages. Inside an archive, the archive's path followed by the entry's.</param>
/// <param name="Sibling">Finds another file in the same folder or archive by its name.</param>
internal sealed record InputFile(string Path, Func<Stream> Open, Func<string, InputFile?> Sibling)
{
    private const int DeepestNesting = 4;

    private static readonly string[] TableExtensions =
        [".csv", ".tsv", ".json", ".jsonl", ".parquet", ".xlsx", ".gz", ".zst"];

    public string Name => System.IO.Path.GetFileName(Path);

    public static InputFile OnDisk(string path) => new(
        path,
        // A recorder may still be appending to the file.
        () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0),
        name => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path)!, name) is var other && File.Exists(other)
            ? OnDisk(other)
            : null);

    public static InputFile InMemory(string path, byte[] bytes) => new(path, () => new MemoryStream(bytes), _ => null);

    /// <summary>The file itself, or a copy in memory of a pipe, which can be read only once.</summary>
    public InputFile Rereadable()
    {
        using Stream stream = Open();
        return stream.CanSeek ? this : InMemory(Path, Copy(stream).ToArray());
    }

    /// <summary>The first bytes, or all of them if there are fewer.</summary>
    public byte[] Head(int length)
    {
        using Stream stream = Open();
        byte[] head = new byte[length];
        return head[..stream.ReadAtLeast(head, length, throwOnEndOfStream: false)];
    }

    /// <summary>For formats that are read from their end.</summary>
    public Stream OpenSeekable()
    {
        Stream stream = Open();
        if (stream.CanSeek)
        {
            return stream;
        }

        using (stream)
        {
            return Copy(stream);
        }
    }

    /// <summary>
    /// The tables in the file, by its content and not its extension: itself, or its entries or sheets.
    /// </summary>
    public IReadOnlyList<InputFile> Unpack(int depth = 0) => depth > DeepestNesting
        ? throw new InvalidDataException("It is an archive nested too deeply")
        : Head(4) switch
        {
            [0x1F, 0x8B, ..] => (this with { Open = () => WholeGzip.Decompress(Open()) }).Unpack(depth + 1),
            [0x28, 0xB5, 0x2F, 0xFD] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18] =>
                (this with { Open = () => new ZstdSharp.DecompressionStream(Open(), leaveOpen: false) })
                    .Unpack(depth + 1),
            [0x50, 0x4B, 0x03, 0x04] => Unzip(depth),
            [0xD0, 0xCF, 0x11, 0xE0] => Workbook.Sheets(this),
            _ => [this],
        };

    private static MemoryStream Copy(Stream stream)
    {
        var copy = new MemoryStream();
        stream.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    private IReadOnlyList<InputFile> Unzip(int depth)
    {
        string[] names;
        try
        {
            using var archive = new ZipArchive(OpenSeekable());
            names = [.. archive.Entries.Where(entry => entry.Name is [not '.', ..]).Select(entry => entry.FullName)];
        }
        catch (InvalidDataException exception)
        {
            throw new InvalidDataException("The zip archive is truncated or damaged", exception);
        }

        if (names.Contains("[Content_Types].xml"))
        {
            return Workbook.Sheets(this);
        }

        // Vendors pack a read-me or a status report beside the data.
        string[] tables = Array.FindAll(
            names,
            name => TableExtensions.Contains(System.IO.Path.GetExtension(name), StringComparer.OrdinalIgnoreCase));
        return [.. (tables.Length > 0 ? tables : names).Order(StringComparer.Ordinal)
            .SelectMany(name => Entry(name).Unpack(depth + 1))];

        InputFile Entry(string name) => new(
            $"{Path}/{name}",
            () => OpenEntry(name),
            sibling => name[..(name.LastIndexOf('/') + 1)] + sibling is var other && names.Contains(other)
                ? Entry(other)
                : null);
    }

    private ForwardStream OpenEntry(string name)
    {
        var archive = new ZipArchive(OpenSeekable());
        return new ForwardStream(archive.GetEntry(name)!.Open(), archive);
    }
}
