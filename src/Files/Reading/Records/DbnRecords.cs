namespace MarketMicro.Files;

/// <summary>Steps through the records of a DBN file. Each starts with its length, in words of four bytes.</summary>
internal sealed class DbnRecords : IDisposable
{
    private const int NewestVersion = 3;
    private const int LongestMetadata = 1 << 30;
    private const int MixedSchema = 0xFFFF;

    private readonly Stream _stream;
    private readonly byte[] _record = new byte[4 * byte.MaxValue];

    public DbnRecords(InputFile file)
    {
        _stream = new BufferedStream(file.Open(), 1 << 16);
        try
        {
            _stream.ReadExactly(_record, 0, 8);
            int version = _record[3] <= NewestVersion ? _record[3] : throw new InvalidDataException(
                $"It is in version {_record[3]} of DBN, and versions 1 to {NewestVersion} are read. Convert it to CSV "
                + "with Databento's dbn tool");
            byte[] metadata = ReadMetadata(DbnSchema.Unsigned(_record.AsSpan(4..8)));
            Symbols = new DbnSymbols(version, metadata);
            IsMixed = DbnSchema.Unsigned(metadata.AsSpan(16..18)) == MixedSchema;
        }
        catch
        {
            _stream.Dispose();
            throw;
        }
    }

    public DbnSymbols Symbols { get; }

    /// <summary>Whether the records may be of several kinds, as those of a live feed are.</summary>
    public bool IsMixed { get; }

    /// <summary>Whether the file ended within a record.</summary>
    public bool IsCutOff { get; private set; }

    /// <summary>The records so far, the current one included.</summary>
    public long Count { get; private set; }

    public byte Type => _record[1];

    public ReadOnlySpan<byte> Current => _record.AsSpan(0, 4 * _record[0]);

    public bool MoveNext()
    {
        if (_stream.ReadByte() is not (>= 0 and var words))
        {
            return false;
        }

        Count++;
        _record[0] = 4 * words >= DbnSchema.HeaderLength
            ? (byte)words
            : throw new InvalidDataException($"Its record {Count} is damaged");
        Span<byte> rest = _record.AsSpan(1..(4 * words));
        IsCutOff = _stream.ReadAtLeast(rest, rest.Length, throwOnEndOfStream: false) < rest.Length;
        if (!IsCutOff && Type == DbnSymbols.MappingType)
        {
            Symbols.Learn(Current);
        }

        return !IsCutOff;
    }

    public void Dispose() => _stream.Dispose();

    /// <summary>Reads in pieces, so that a damaged length claims no more memory than the file has bytes.</summary>
    private byte[] ReadMetadata(ulong length)
    {
        using var metadata = new MemoryStream();
        int left = length <= LongestMetadata ? (int)length : throw new InvalidDataException("Its header is damaged");
        for (; left > 0; left -= _record.Length)
        {
            Span<byte> piece = _record.AsSpan(0, Math.Min(left, _record.Length));
            _stream.ReadExactly(piece);
            metadata.Write(piece);
        }

        return metadata.ToArray();
    }
}
