using System.IO.Compression;

namespace MarketMicro.Files;

/// <summary>The entries of a zip archive, each of which is unpacked as it is read.</summary>
internal static class Zip
{
    /// <param name="file">One that can seek.</param>
    public static List<ArchiveEntry> Entries(InputFile file)
    {
        using Stream stream = file.Open();
        try
        {
            using var archive = new ZipArchive(stream);

            // Entries may share their packed bytes, so that each is modest and the whole is not.
            Limits.CheckExpansion(stream.Length, archive.Entries.Sum(entry => entry.Length));
            return archive.Entries.Any(entry => entry.IsEncrypted)
                ? throw ArchiveEntry.Encrypted()
                : [.. archive.Entries.Select((entry, at) => new ArchiveEntry(entry.FullName, () => Open(file, at)))];
        }
        catch (Exception exception) when (UnpackedStream.IsDamage(exception))
        {
            throw UnpackedStream.Damaged("zip", exception);
        }
    }

    private static UnpackedStream Open(InputFile file, int index)
    {
        Stream stream = file.Open();
        try
        {
            ZipArchiveEntry entry = new ZipArchive(stream).Entries[index];
            long packed = Math.Min(entry.CompressedLength, stream.Length);
            return new UnpackedStream(
                "zip", new CheckedEntry(Content(entry), entry.Length, entry.Crc32), () => packed, stream);
        }
        catch (Exception exception) when (UnpackedStream.IsDamage(exception))
        {
            stream.Dispose();
            throw UnpackedStream.Damaged("zip", exception);
        }

        Stream Content(ZipArchiveEntry entry)
        {
            try
            {
                return entry.Open();
            }
            catch (InvalidDataException)
            {
                return OpenRareMethod(stream, index);
            }
        }
    }

    /// <summary>.NET knows only Deflate. 7-Zip and Python also write bzip2, LZMA and others.</summary>
    private static Stream OpenRareMethod(Stream stream, int index)
    {
        stream.Position = 0;
        return SharpCompress.Archives.Zip.ZipArchive.OpenArchive(new BufferedStream(stream))
            .Entries.ElementAt(index).OpenEntryStream();
    }
}
