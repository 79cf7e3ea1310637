namespace MarketMicro.Files;

/// <summary>
/// Files that another program has open, which Windows refuses to replace. Virus scanners, indexers and most readers
/// let go within a moment.
/// </summary>
internal static class OpenFiles
{
    private const int FirstPauseMilliseconds = 10;
    private const int Retries = 7;

    /// <summary>Tries a step again, for about a second, while it fails as it does on an open file.</summary>
    public static void Retry(Action step)
    {
        for (int retry = 0; retry < Retries; retry++)
        {
            try
            {
                step();
                return;
            }
            catch (Exception exception) when (MayBeOpen(exception))
            {
                Thread.Sleep(FirstPauseMilliseconds << retry);
            }
        }

        step();
    }

    /// <summary>Whether a file is open elsewhere, and stays so for the time that <see cref="Retry"/> waits.</summary>
    public static bool StaysOpen(string path)
    {
        try
        {
            Retry(() => File.OpenHandle(path, share: FileShare.None).Dispose());
            return false;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return exception is IOException && MayBeOpen(exception);
        }
    }

    // Renaming over an open file is reported as denied access. A missing file has an exception of its own.
    private static bool MayBeOpen(Exception exception) =>
        exception is UnauthorizedAccessException || exception.GetType() == typeof(IOException);
}
