using Microsoft.Win32.SafeHandles;

namespace MarketMicro.Files;

/// <summary>Has the disk take a large file while it is being written, so that little is left to wait for.</summary>
internal sealed class EarlyFlush(Stream stream)
{
    private const int Step = 16 << 20;

    private Task _flush = Task.CompletedTask;
    private long _unflushed;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        stream.Write(bytes);
        _unflushed += bytes.Length;
        if (_unflushed >= Step && _flush.IsCompleted && stream is FileStream file)
        {
            Finish();
            SafeFileHandle handle = file.SafeFileHandle;
            _flush = Task.Factory.StartNew(
                () => RandomAccess.FlushToDisk(handle), CancellationToken.None, TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
            _unflushed = 0;
        }
    }

    /// <summary>Throws what the last flush met, since the system reports a failed write only once.</summary>
    public void Finish() => _flush.GetAwaiter().GetResult();
}
