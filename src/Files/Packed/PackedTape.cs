using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// A whole tape as bytes, in which form it leaves its process. They are the letters <c>MMTAPE</c>, the version in two
/// bytes, a CRC-32 of the rest, and a Brotli stream. Numbers are little-endian.
/// </summary>
internal static class PackedTape
{
    private const ushort Version = 1;
    private const int VersionAt = 6;
    private const int ChecksumAt = 8;
    private const int BodyAt = 12;

    private static ReadOnlySpan<byte> Magic => "MMTAPE"u8;

    public static byte[] Pack(Tape tape, IObjectCodec objects)
    {
        using var packed = new MemoryStream();
        packed.Position = BodyAt;
        using (var body = new BinaryWriter(
            new BufferedStream(new BrotliStream(packed, CompressionLevel.Fastest, leaveOpen: true), 1 << 18)))
        {
            Write(body, tape, objects);
        }

        byte[] bytes = packed.ToArray();
        Magic.CopyTo(bytes);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(VersionAt), Version);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(ChecksumAt), Crc32.HashToUInt32(bytes.AsSpan(BodyAt)));
        return bytes;
    }

    public static Tape Unpack(byte[] bytes, IObjectCodec objects)
    {
        Check(bytes);
        using var body = new BinaryReader(new BufferedStream(
            new BrotliStream(new MemoryStream(bytes, BodyAt, bytes.Length - BodyAt), CompressionMode.Decompress)));
        try
        {
            return Read(body, objects, new MemoryBudget(bytes.Length));
        }
        catch (Exception exception) when (exception is not (FaultException or OutOfMemoryException))
        {
            throw Damaged("its content is not that of a tape", exception);
        }
    }

    public static FaultException Damaged(string sign, Exception? cause = null) => new(
        Fault.TapeDamaged, $"The tape is damaged: {sign}. Restore the file that held it, or make it again.", cause);

    private static void Check(ReadOnlySpan<byte> bytes)
    {
        int version = bytes.Length >= BodyAt && bytes.StartsWith(Magic)
            ? BinaryPrimitives.ReadUInt16LittleEndian(bytes[VersionAt..])
            : 0;
        if (version == 0)
        {
            throw Damaged("it does not start as one");
        }

        if (version > Version)
        {
            throw new FaultException(
                Fault.TapeNewer,
                $"The tape was packed in format {version}, and this MarketMicro reads up to format {Version}. Update "
                + "MarketMicro here, or save the tape with Export-Trade where it was made.");
        }

        if (BinaryPrimitives.ReadUInt32LittleEndian(bytes[ChecksumAt..]) != Crc32.HashToUInt32(bytes[BodyAt..]))
        {
            throw Damaged("its checksum is wrong");
        }
    }

    /// <summary>Each column is written once. Names, fields and marks then refer to it by its place.</summary>
    private static void Write(BinaryWriter body, Tape tape, IObjectCodec objects)
    {
        List<Column> columns =
            [.. tape.Named.Select(column => column.Values).Union(tape.Fields.Values).Union(tape.Marks.Values)];
        body.Write(tape.Count);
        body.WriteList(columns, column => PackedColumns.Write(body, column, objects));
        WriteUses(tape.Named.Select(column => (column.Name, column.Values)));
        WriteUses(tape.Fields.Select(field => ($"{field.Key}", field.Value)));
        WriteUses(tape.Marks.Select(mark => ($"{mark.Key}", mark.Value)));
        body.WriteOptional(tape.Source, body.Write);
        body.WriteOptional(tape.View, body.Write);
        body.WriteList(tape.Inputs, body.Write);
        body.WriteOptional(tape.Zone, zone => PackedCalendar.Write(body, zone));
        PackedCalendar.Write(body, tape.Hours);

        void WriteUses(IEnumerable<(string Name, Column Values)> uses) => body.WriteList([.. uses], use =>
        {
            body.Write(use.Name);
            body.Write(columns.IndexOf(use.Values));
        });
    }

    private static Tape Read(BinaryReader body, IObjectCodec objects, MemoryBudget budget)
    {
        int rows = body.ReadInt32();
        List<Column> columns = body.ReadList(() => PackedColumns.Read(body, rows, objects, budget));
        List<NamedColumn> named = ReadUses();
        return new Tape(named, ReadUsesBy<Field>())
        {
            Marks = ReadUsesBy<Mark>(),
            Source = body.ReadOptional(body.ReadString),
            View = body.ReadOptional(body.ReadString),
            Inputs = body.ReadList(body.ReadString),
            Zone = body.ReadOptional(() => PackedCalendar.ReadZone(body)),
            Hours = PackedCalendar.ReadHours(body),
        };

        List<NamedColumn> ReadUses() =>
            body.ReadList(() => new NamedColumn(body.ReadString(), columns[body.ReadInt32()]));

        Dictionary<TKey, Column> ReadUsesBy<TKey>()
            where TKey : struct, Enum => ReadUses().ToDictionary(use => Enum.Parse<TKey>(use.Name), use => use.Values);
    }
}
