using Microsoft.Win32.SafeHandles;

namespace MarketMicro.Files;

/// <summary>
/// A temporary file without a name, for what is too large to hold or can be read only once. It goes when its last
/// reader is collected, or with the process.
/// </summary>
internal sealed class Spool
{
    private readonly SafeFileHandle _file = Create();
    private long _length;

    /// <summary>Keeps what is written to the stream.</summary>
    /// <returns>A way to read it, any number of times.</returns>
    public Func<Stream> Add(Action<Stream> write)
    {
        long start = _length;
        var written = new Slice(_file, start, 0);
        write(written);
        _length += written.Length;
        return () => new Slice(_file, start, written.Length);
    }

    /// <summary>Gives the disk's space back at once. Nothing can be read after that.</summary>
    public void Discard() => _file.Dispose();

    private static SafeFileHandle Create()
    {
        try
        {
            string path = Path.GetTempFileName();
            SafeFileHandle file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
            File.Delete(path);
            return file;
        }
        catch (Exception exception) when (WriteFailure.Cause(exception) is { } cause)
        {
            throw NoRoom(cause, exception);
        }
    }

    private static FaultException NoRoom(string cause, Exception exception) => new(
        Fault.FileUnwritable,
        $"The rows need temporary space in '{Path.GetTempPath()}', which is full or cannot be written: {cause}. Free "
        + $"some space, or name another folder in $env:{(OperatingSystem.IsWindows() ? "TMP" : "TMPDIR")}.",
        exception);

    private sealed class Slice(SafeFileHandle file, long start, long length) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => true;

        public override long Length => length;

        public override long Position
        {
            get;
            set => field = value >= 0 ? value : throw new IOException("It is truncated or damaged");
        }

        public override int Read(Span<byte> buffer)
        {
            int wanted = (int)Math.Clamp(length - Position, 0, buffer.Length);
            int read = RandomAccess.Read(file, buffer[..wanted], start + Position);
            Position += read;
            return read;
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            try
            {
                RandomAccess.Write(file, buffer, start + Position);
            }
            catch (Exception exception) when (WriteFailure.Cause(exception) is { } cause)
            {
                throw NoRoom(cause, exception);
            }

            Position += buffer.Length;
            length = Math.Max(length, Position);
        }

        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override long Seek(long offset, SeekOrigin origin) =>
            Position = offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => length };

        public override void Flush()
        {
        }

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
