namespace MarketMicro.Files;

/// <summary>
/// A file that appears whole or not at all. It is written under a temporary name beside its target and renamed by
/// <see cref="Commit"/>; disposing of it before that leaves the old file as it was.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string _path;
    private readonly string _target;
    private readonly bool _noClobber;
    private readonly FileStream _stream;

    public AtomicFile(string path, bool noClobber = false)
    {
        _path = path;
        _noClobber = noClobber;
        CheckPath(path, noClobber);
        _target = Target(path);
        string temporary = Path.Combine(Path.GetDirectoryName(_target)!, $".{Path.GetRandomFileName()}.tmp");
        _stream = Guard(() => new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read, 0));
    }

    /// <summary>Writing through a link must change the file that it leads to, not replace the link.</summary>
    public static string Target(string path) =>
        new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, true)!.FullName;

    /// <summary>Writes a whole file at once.</summary>
    public static void Write(string path, Action<Stream> write, bool noClobber = false)
    {
        using var file = new AtomicFile(path, noClobber);
        file.Write(write);
        file.Commit();
    }

    /// <summary>
    /// Refuses a path that cannot be written, so that a command can fail before its work rather than after.
    /// </summary>
    public static void CheckTarget(string path, bool noClobber)
    {
        CheckPath(path, noClobber);
        if (OperatingSystem.IsWindows() && OpenFiles.StaysOpen(path))
        {
            throw new FaultException(
                Fault.FileUnwritable,
                $"Cannot write '{path}': another program has it open. Close it there, or use another path.");
        }
    }

    /// <summary>Like <see cref="CheckTarget"/>, but allows an open file, which may be closed in time.</summary>
    public static void CheckPath(string path, bool noClobber)
    {
        if (noClobber && File.Exists(path))
        {
            throw new FaultException(Fault.FileExists, $"'{path}' exists, and -NoClobber keeps it.");
        }

        string? cause = Directory.Exists(path) ? "it is a folder"
            : !Directory.Exists(Path.GetDirectoryName(path)) ? "its folder does not exist"
            : IsDevice(path) || IsDevice(Target(path)) ? "it is a device, which cannot be replaced"
            : File.Exists(path) && new FileInfo(path).IsReadOnly ? "it is read-only"
            : null;
        if (cause is not null)
        {
            throw new FaultException(Fault.FileUnwritable, $"Cannot write '{path}': {cause}.");
        }
    }

    /// <summary>Runs one step of the writing, and turns a failure such as a full disk into our error.</summary>
    public void Write(Action<Stream> write) => Guard(() =>
    {
        write(_stream);
        return true;
    });

    public void Commit() => Write(_ =>
    {
        _stream.Flush(flushToDisk: true);
        _stream.Dispose();
        if (!OperatingSystem.IsWindows() && File.Exists(_target))
        {
            File.SetUnixFileMode(_stream.Name, File.GetUnixFileMode(_target));
        }

        try
        {
            OpenFiles.Retry(() => File.Move(_stream.Name, _target, overwrite: !_noClobber));
        }
        catch (UnauthorizedAccessException exception) when (OperatingSystem.IsWindows() && File.Exists(_target))
        {
            // Windows gives one answer for an open file and for a lack of rights.
            throw new IOException("another program has it open, or you may not replace it", exception);
        }
    });

    public void Dispose()
    {
        _stream.Dispose();
        File.Delete(_stream.Name);
    }

    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/dev/pts";

    private T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception exception) when (WriteFailure.Cause(exception) is { } cause)
        {
            throw new FaultException(
                Fault.FileUnwritable, $"Cannot write '{_path}': {cause}. Nothing was changed.", exception);
        }
    }
}
