using MarketMicro.Files;
using MarketMicro.Intensity;

namespace MarketMicro.Cmdlets;

/// <summary>Decides when a watcher's state is saved. A watch that never ends must save as it goes.</summary>
internal sealed class Checkpoints(WatchFile file) : IDisposable
{
    private const long IntervalMilliseconds = 10_000;

    private readonly IDisposable _lock = file.Lock();
    private long _due = Environment.TickCount64 + IntervalMilliseconds;
    private long _saved;

    public void Save(IntensityWatcher watcher)
    {
        file.Save(watcher.State);
        _due = Environment.TickCount64 + IntervalMilliseconds;
        _saved = watcher.Taken;
    }

    public void SaveIfDue(IntensityWatcher watcher)
    {
        if (watcher.Taken > _saved && Environment.TickCount64 >= _due)
        {
            Save(watcher);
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
