namespace MarketMicro.Files;

/// <summary>What a decompressor gives. It stops a bomb, and puts what the library throws into plain words.</summary>
/// <param name="packed">The number of packed bytes that this has come from so far.</param>
internal sealed class UnpackedStream(string format, Stream unpacked, Func<long> packed, IDisposable? owner = null)
    : ForwardStream(unpacked, owner)
{
    private long _lines;

    /// <summary>Whether a library's exception tells of the data, rather than of the machine or of a limit.</summary>
    public static bool IsDamage(Exception exception) => exception is EndOfStreamException
        or not (FaultException or OperationCanceledException or OutOfMemoryException or IOException);

    public static FaultException Damaged(string format, Exception? cause = null) =>
        new(Fault.FileUnreadable, $"The {format} archive is truncated or damaged. Fetch or pack it again.", cause);

    public override int Read(Span<byte> buffer)
    {
        try
        {
            int length = base.Read(buffer);
            _lines += Math.Max(buffer[..length].Count((byte)'\n'), buffer[..length].Count((byte)'\r'));
            Limits.CheckExpansion(packed(), Position, _lines);
            return length;
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            throw Damaged(format, exception);
        }
    }
}
