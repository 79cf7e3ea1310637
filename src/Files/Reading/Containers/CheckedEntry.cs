using System.IO.Hashing;

namespace MarketMicro.Files;

/// <summary>An entry that must have the length and the CRC-32 that its archive states.</summary>
/// <param name="checksum">Null where the archive has none.</param>
internal sealed class CheckedEntry(Stream entry, long length, uint? checksum) : ForwardStream(entry)
{
    private readonly Crc32 _crc = new();

    public override int Read(Span<byte> buffer)
    {
        int read = base.Read(buffer);
        _crc.Append(buffer[..read]);
        bool ended = read == 0 && !buffer.IsEmpty;
        if (Position > length || (ended && Position < length))
        {
            throw new InvalidDataException("An entry has the wrong length");
        }

        return Position == length && checksum is { } stated && stated != _crc.GetCurrentHashAsUInt32()
            ? throw new FaultException(
                Fault.FileUnreadable, "Its checksum is wrong, so the archive is damaged. Fetch or pack it again.")
            : read;
    }
}
