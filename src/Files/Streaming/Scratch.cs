using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Keeps columns in a temporary file, which is made when the first ones come.</summary>
internal sealed class Scratch : IDisposable
{
    private const int BufferLength = 1 << 14;

    private Spool? _spool;

    /// <returns>A way to get the columns back, any number of times.</returns>
    public Func<Column[]> Keep(IReadOnlyList<Column> columns)
    {
        try
        {
            Func<Stream> open = (_spool ??= new Spool()).Add(stream =>
            {
                using var writer = new BinaryWriter(new BufferedStream(stream, BufferLength));
                foreach (Column column in columns)
                {
                    ColumnBytes.Write(writer, column);
                }
            });
            return Reader(open, columns.Count);
        }

        // A limit on the size of files comes as an argument out of range.
        catch (Exception cause)
            when (cause is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            throw new FaultException(
                Fault.FileUnwritable,
                $"The rows need temporary space in '{Path.GetTempPath()}', which is full or cannot be written: "
                + $"{cause.Message.TrimEnd('.')}. Free some space, or name another folder in "
                + $"$env:{(OperatingSystem.IsWindows() ? "TMP" : "TMPDIR")}.",
                cause);
        }
    }

    public void Dispose() => _spool?.Discard();

    /// <summary>A method of its own, so that the function holds on to no column.</summary>
    private static Func<Column[]> Reader(Func<Stream> open, int count) => () =>
    {
        using var reader = new BinaryReader(new BufferedStream(open(), BufferLength));
        return [.. Enumerable.Range(0, count).Select(_ => ColumnBytes.Read(reader))];
    };
}
