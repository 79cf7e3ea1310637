using System.Formats.Tar;
using System.Text;

namespace MarketMicro.Files;

/// <summary>The entries of a tar archive. It has no index, so they are all unpacked in one pass.</summary>
internal static class Tar
{
    public const int BlockLength = 512;

    private static readonly Range Checksum = 148..156;

    /// <summary>The oldest archives have no mark, and are known by their checksum.</summary>
    public static bool Starts(ReadOnlySpan<byte> head) =>
        head.Length == BlockLength && head.Contains((byte)0) && (head[257..].StartsWith("ustar"u8) || IsHeader(head));

    public static List<ArchiveEntry> Entries(InputFile file, CancellationToken cancellation)
    {
        using var stream = new Blocks(file.Open());
        try
        {
            List<ArchiveEntry> entries = Extract(stream, cancellation);

            // The checksum of a gzip around the archive comes after its padding.
            byte[] rest = new byte[1 << 14];
            for (int length; (length = stream.Read(rest)) > 0;)
            {
                if (rest.AsSpan(0, length).ContainsAnyExcept((byte)0))
                {
                    throw new InvalidDataException("There is more after the last entry");
                }
            }

            return entries;
        }
        catch (Exception exception) when (UnpackedStream.IsDamage(exception))
        {
            throw UnpackedStream.Damaged("tar", exception);
        }
    }

    private static List<ArchiveEntry> Extract(Blocks stream, CancellationToken cancellation)
    {
        var spool = new Spool();
        var entries = new List<ArchiveEntry>();
        using var reader = new TarReader(stream, leaveOpen: true);
        for (int count = 1; reader.GetNextEntry() is { } entry; Limits.CheckEntries(count++))
        {
            if (entry.EntryType != TarEntryType.GlobalExtendedAttributes && !IsHeader(stream.Last))
            {
                throw new InvalidDataException("The checksum of a header is wrong");
            }

            if (entry.DataStream is { } data)
            {
                var content = new CheckedEntry(data, entry.Length, null);
                entries.Add(ArchiveEntry.Spooled(entry.Name, content, spool, cancellation));
            }
        }

        return entries;
    }

    /// <summary>A header states the sum of its bytes in octal, with that field counted as blanks.</summary>
    private static bool IsHeader(ReadOnlySpan<byte> block)
    {
        int sum = 0;
        for (int at = 0; at < BlockLength; at++)
        {
            sum += at >= Checksum.Start.Value && at < Checksum.End.Value ? ' ' : block[at];
        }

        return Encoding.ASCII.GetString(block[Checksum]).Trim(' ', '\0').TrimStart('0') == Convert.ToString(sum, 8);
    }

    /// <summary>Remembers the last block, since <see cref="TarReader"/> neither checks a header nor shows it.</summary>
    private sealed class Blocks(Stream archive) : ForwardStream(archive)
    {
        public byte[] Last { get; } = new byte[BlockLength];

        public override int Read(Span<byte> buffer)
        {
            int length = base.Read(buffer);
            int kept = Math.Min(length, BlockLength);
            Last.AsSpan(kept).CopyTo(Last);
            buffer[(length - kept)..length].CopyTo(Last.AsSpan(BlockLength - kept));
            return length;
        }
    }
}
