using System.Globalization;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Which symbol an instrument's number stands for. Venues give a number out again on later days.</summary>
internal sealed class DbnSymbols
{
    public const byte MappingType = 0x16;

    private const int FixedLength = 100;
    private const int FirstSymbolWidth = 22;

    private readonly Dictionary<ulong, List<(long From, long Until, string Symbol)>> _periods = [];
    private readonly int _version;
    private readonly int _width;

    /// <param name="metadata">What follows the file's first eight bytes, up to its records.</param>
    public DbnSymbols(int version, byte[] metadata)
    {
        using var reader = new BinaryReader(new MemoryStream(metadata));
        _version = version;
        _width = version == 1 ? FirstSymbolWidth : (int)DbnSchema.Unsigned(Take(reader, FixedLength).AsSpan(45..47));
        reader.BaseStream.Position = FixedLength;

        // A definition of the schema, then the symbols asked for, those partly found and those not found.
        foreach (int width in (int[])[1, _width, _width, _width])
        {
            Take(reader, (long)reader.ReadUInt32() * width);
        }

        for (uint mappings = reader.ReadUInt32(); mappings > 0; mappings--)
        {
            string asked = Text(Take(reader, _width));
            for (uint periods = reader.ReadUInt32(); periods > 0; periods--)
            {
                long from = Midnight(reader.ReadUInt32());
                long until = Midnight(reader.ReadUInt32());
                string given = Text(Take(reader, _width));

                // A request by number gets symbols back, and any other request gets numbers.
                if (ulong.TryParse(given, CultureInfo.InvariantCulture, out ulong instrument))
                {
                    Add(instrument, from, until, asked);
                }
                else if (ulong.TryParse(asked, CultureInfo.InvariantCulture, out instrument))
                {
                    Add(instrument, from, until, given);
                }
            }
        }
    }

    /// <summary>A live feed names its symbols in records of their own, each of which holds from then on.</summary>
    public void Learn(ReadOnlySpan<byte> mapping)
    {
        int start = DbnSchema.HeaderLength + _width + (_version == 1 ? 0 : 2);
        if (mapping.Length >= start + _width)
        {
            Add(Instrument(mapping), long.MinValue, long.MaxValue, Text(mapping.Slice(start, _width)));
        }
    }

    /// <returns>The number itself where the file names no symbol for it.</returns>
    public string Of(ReadOnlySpan<byte> record, long ticks)
    {
        ulong instrument = Instrument(record);
        if (_periods.TryGetValue(instrument, out var periods))
        {
            for (int i = periods.Count - 1; i >= 0; i--)
            {
                if (periods[i].From <= ticks && ticks < periods[i].Until)
                {
                    return periods[i].Symbol;
                }
            }
        }

        return Invariant.Text(instrument);
    }

    private static ulong Instrument(ReadOnlySpan<byte> record) => DbnSchema.Unsigned(record[4..8]);

    private static string Text(ReadOnlySpan<byte> padded) => Encoding.UTF8.GetString(padded.TrimEnd((byte)0));

    private static byte[] Take(BinaryReader reader, long count) =>
        count <= reader.BaseStream.Length - reader.BaseStream.Position
            ? reader.ReadBytes((int)count)
            : throw new InvalidDataException("Its list of symbols is damaged");

    private static long Midnight(uint date) =>
        DateTime.TryParseExact(Invariant.Text(date), "yyyyMMdd", CultureInfo.InvariantCulture, default, out var day)
            ? day.Ticks
            : throw new InvalidDataException($"Its list of symbols has {date} for a date");

    private void Add(ulong instrument, long from, long until, string symbol)
    {
        if (symbol != "")
        {
            _periods.TryAdd(instrument, []);
            _periods[instrument].Add((from, until, symbol));
        }
    }
}
