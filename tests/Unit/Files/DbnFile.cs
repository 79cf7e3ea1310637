using System.Text;

namespace MarketMicro.Tests.Files;

/// <summary>Writes Databento's binary format field by field, from its specification.</summary>
internal static class DbnFile
{
    /// <summary>2024-03-14 10:15:07 UTC, in nanoseconds.</summary>
    public const ulong Start = 1_710_411_307_000_000_000;

    public const ulong Day = 86_400_000_000_000;

    public static byte[] Of(
        int version, bool mixed, (string Symbol, uint From, uint Until, string Id)[] mappings, params byte[][] records)
    {
        int width = version == 1 ? 22 : 71;
        byte[] metadata = Bytes(writer =>
        {
            writer.Write(Padded("TEST.SET", 16));
            writer.Write((ushort)(mixed ? 0xFFFF : 4));
            writer.Write(new byte[version == 1 ? 35 : 27]);
            writer.Write(version == 1 ? new byte[47] : [71, 0, .. new byte[53]]);
            writer.Write(0);
            writer.Write(1);
            writer.Write(Padded("ASKED", width));
            writer.Write(0L);
            writer.Write(mappings.Length);
            foreach ((string symbol, uint from, uint until, string id) in mappings)
            {
                writer.Write(Padded(symbol, width));
                writer.Write(1);
                writer.Write(from);
                writer.Write(until);
                writer.Write(Padded(id, width));
            }
        });
        return
        [
            .. "DBN"u8, (byte)version, .. BitConverter.GetBytes(metadata.Length), .. metadata,
            .. records.SelectMany(record => record),
        ];
    }

    public static byte[] Trade(uint id, ulong time, decimal price, uint size, char side) =>
        Framed(0, id, time, writer => Event(writer, time, price, size, 'T', side));

    public static byte[] Top(uint id, ulong time, decimal bid, decimal? ask) => Framed(1, id, time, writer =>
    {
        Event(writer, time, bid, 7, 'A', 'B');
        writer.Write((long)(bid * 1_000_000_000));
        writer.Write((long?)(ask * 1_000_000_000) ?? long.MaxValue);
        writer.Write([7, 0, 0, 0, (byte)(ask is null ? 0 : 9), 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]);
    });

    public static byte[] Mapping(int version, uint id, string symbol) => Framed(0x16, id, Start, writer =>
        writer.Write(version == 1
            ? [.. Padded("ES.FUT", 22), .. Padded(symbol, 22), .. new byte[20]]
            : [4, .. Padded("ES.FUT", 71), 1, .. Padded(symbol, 71), .. new byte[16]]));

    public static byte[] Status(uint id) => Framed(0x12, id, Start, writer => writer.Write(new byte[24]));

    private static void Event(BinaryWriter writer, ulong time, decimal price, uint size, char action, char side)
    {
        writer.Write((long)(price * 1_000_000_000));
        writer.Write(size);
        writer.Write([(byte)action, (byte)side, 0x80, 0]);
        writer.Write(time + 5000);
        writer.Write(0L);
    }

    private static byte[] Framed(byte type, uint id, ulong time, Action<BinaryWriter> write)
    {
        byte[] body = Bytes(write);
        return
        [
            (byte)(4 + (body.Length / 4)), type, 1, 0, .. BitConverter.GetBytes(id), .. BitConverter.GetBytes(time),
            .. body,
        ];
    }

    private static byte[] Padded(string text, int width) => Encoding.ASCII.GetBytes(text.PadRight(width, '\0'));

    private static byte[] Bytes(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }
}
