using System.Runtime.CompilerServices;
using MarketMicro.Surveillance;

namespace MarketMicro.Files;

/// <summary>One date's profiles as bytes. The order of the fields is the format: another needs a new version.</summary>
internal static class ProfileBytes
{
    public static byte[] Write(IEnumerable<DayProfile> days)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        foreach (DayProfile day in days)
        {
            Write(writer, day);
        }

        return stream.ToArray();
    }

    public static List<DayProfile> Read(byte[] bytes, DateTime date)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var days = new List<DayProfile>();
        while (reader.BaseStream.Position < bytes.Length)
        {
            days.Add(ReadDay(reader, date));
        }

        return days;
    }

    private static void Write(BinaryWriter writer, DayProfile day)
    {
        writer.Write(day.Symbol);
        writer.Write7BitEncodedInt64(day.Origin - day.Date.Ticks);
        Write(writer, day.Span);
        Write(writer, day.Hours, Write);
        Write(writer, day.Waits, Write);
        writer.Write(day.LogSize);
        writer.Write(day.HasSigns);
        Write(writer, day.Step);
        writer.Write((sbyte?)day.Jump ?? -1);
        writer.Write(day.Morning);
        writer.Write(day.Evening);
        writer.Write(day.Close);
        writer.Write(day.Members is not null);
        if (day.Members is { } members)
        {
            Write(writer, members.Patch);
            Write(writer, members.Share);
            Write(writer, members.SelfTrading);
            writer.Write(members.EffectiveTrades);
        }
    }

    private static DayProfile ReadDay(BinaryReader reader, DateTime date) => new()
    {
        Date = date,
        Symbol = reader.ReadString(),
        Origin = date.Ticks + reader.Read7BitEncodedInt64(),
        Span = ReadPeriod(reader),
        Hours = ReadMany(reader, ReadActivity),
        Waits = ReadMany(reader, ReadPeriod),
        LogSize = reader.ReadDouble(),
        HasSigns = reader.ReadBoolean(),
        Step = ReadExtreme(reader),
        Jump = reader.ReadSByte() is >= 0 and var kind ? (JumpKind)kind : null,
        Morning = reader.ReadDouble(),
        Evening = reader.ReadDouble(),
        Close = reader.ReadDouble(),
        Members = reader.ReadBoolean()
            ? new MemberProfile(ReadExtreme(reader), ReadExtreme(reader), ReadExtreme(reader), reader.ReadDouble())
            : null,
    };

    private static void Write<T>(BinaryWriter writer, T[] items, Action<BinaryWriter, T> write)
    {
        writer.Write((byte)items.Length);
        foreach (T item in items)
        {
            write(writer, item);
        }
    }

    private static T[] ReadMany<T>(BinaryReader reader, Func<BinaryReader, T> read)
    {
        var items = new T[reader.ReadByte()];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read(reader);
        }

        return items;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Write(BinaryWriter writer, Activity hour)
    {
        writer.Write(hour.Volume);
        writer.Write7BitEncodedInt(hour.Trades);
        writer.Write7BitEncodedInt(hour.Cells);
        writer.Write(hour.Variance);
        writer.Write7BitEncodedInt(hour.Quoted);
        writer.Write(hour.Spreads);
        writer.Write7BitEncodedInt(hour.Buys);
        writer.Write7BitEncodedInt(hour.Sells);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Activity ReadActivity(BinaryReader reader) => new()
    {
        Volume = reader.ReadDouble(),
        Trades = reader.Read7BitEncodedInt(),
        Cells = reader.Read7BitEncodedInt(),
        Variance = reader.ReadSingle(),
        Quoted = reader.Read7BitEncodedInt(),
        Spreads = reader.ReadSingle(),
        Buys = reader.Read7BitEncodedInt(),
        Sells = reader.Read7BitEncodedInt(),
    };

    private static void Write(BinaryWriter writer, Period period)
    {
        writer.Write(period.Start);
        writer.Write(period.End);
    }

    private static Period ReadPeriod(BinaryReader reader) => new(reader.ReadInt64(), reader.ReadInt64());

    private static void Write(BinaryWriter writer, Extreme extreme)
    {
        writer.Write(extreme.Value);
        Write(writer, extreme.When);
        writer.Write(extreme.Trader ?? "");
    }

    private static Extreme ReadExtreme(BinaryReader reader) =>
        new(reader.ReadDouble(), ReadPeriod(reader), reader.ReadString() is [_, ..] trader ? trader : null);
}
