using MarketMicro.Files;
using MarketMicro.Intensity;

namespace MarketMicro.Cmdlets;

/// <summary>Decides when a watcher's state is saved. A watch that never ends must save as it goes.</summary>
internal sealed class Checkpoints(WatchFile file, Action<string> warn) : IDisposable
{
    private const long IntervalMilliseconds = 10_000;

    private readonly IDisposable _lock = file.Lock();
    private long _due = Environment.TickCount64 + IntervalMilliseconds;
    private long _saved;
    private bool _isBehind;

    public void Save(IntensityWatcher watcher)
    {
        file.Save(watcher.State);
        _due = Environment.TickCount64 + IntervalMilliseconds;
        _saved = watcher.Taken;
        _isBehind = false;
    }

    /// <summary>A failure does not end the watch: on Windows, any reader of the file causes one.</summary>
    public void SaveIfDue(IntensityWatcher watcher)
    {
        if (watcher.Taken <= _saved || Environment.TickCount64 < _due)
        {
            return;
        }

        try
        {
            Save(watcher);
        }
        catch (FaultException exception) when (exception.Fault == Fault.FileUnwritable)
        {
            _due = Environment.TickCount64 + IntervalMilliseconds;
            if (!_isBehind)
            {
                warn($"{exception.Message} The watch goes on, and saves its state when it can.");
            }

            _isBehind = true;
        }
    }

    /// <summary>For a pipeline that has stopped, to which no error can be written.</summary>
    public void SaveIfPossible(IntensityWatcher? watcher)
    {
        try
        {
            if (watcher?.Taken > _saved)
            {
                Save(watcher);
            }
        }
        catch (FaultException)
        {
            // The last checkpoint stands, and the next run reads the rows since then again.
        }
    }

    public void Dispose() => _lock.Dispose();
}
