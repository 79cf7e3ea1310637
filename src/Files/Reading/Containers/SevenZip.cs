using SharpCompress.Archives;
using SharpCompress.Archives.SevenZip;
using SharpCompress.Common;
using SharpCompress.Readers;

namespace MarketMicro.Files;

/// <summary>The entries of a 7z archive. They are usually packed as one, so all are unpacked in one pass.</summary>
internal static class SevenZip
{
    public static List<ArchiveEntry> Entries(InputFile file, CancellationToken cancellation)
    {
        using var stream = new BufferedStream(file.OpenSeekable());
        try
        {
            using IArchive archive = SevenZipArchive.OpenArchive(stream);
            Limits.CheckEntries(archive.Entries.Count());
            Limits.CheckExpansion(stream.Length, archive.Entries.Sum(entry => entry.Size));
            return archive.Entries.Any(entry => entry.Size > 0 && entry.IsEncrypted)
                ? throw ArchiveEntry.Encrypted()
                : Extract(archive, stream.Length, cancellation);
        }
        catch (CryptographicException)
        {
            throw ArchiveEntry.Encrypted();
        }
        catch (Exception exception) when (UnpackedStream.IsDamage(exception))
        {
            throw UnpackedStream.Damaged("7z", exception);
        }
    }

    private static List<ArchiveEntry> Extract(IArchive archive, long packed, CancellationToken cancellation)
    {
        var spool = new Spool();
        var entries = new List<ArchiveEntry>();
        using IReader reader = archive.ExtractAllEntries();
        while (reader.MoveToNextEntry())
        {
            if (reader.Entry is { IsDirectory: false, Size: > 0 } entry)
            {
                // Closing an entry would unpack the rest of it, even of a bomb. It holds nothing that needs closing.
                var content = new CheckedEntry(
                    reader.OpenEntryStream(), entry.Size, entry.Crc == 0 ? null : (uint)entry.Crc);
                entries.Add(ArchiveEntry.Spooled(
                    entry.Key ?? "data", new UnpackedStream("7z", content, () => packed), spool, cancellation));
            }
        }

        return entries;
    }
}
