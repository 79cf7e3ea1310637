namespace MarketMicro.Files;

/// <summary>A file in an archive.</summary>
/// <param name="Name">Its path there, with forward slashes.</param>
internal sealed record ArchiveEntry(string Name, Func<Stream> Open)
{
    public static FaultException Encrypted() =>
        new(Fault.FileUnreadable, "It is protected by a password. Unpack it first.");

    /// <summary>Unpacks an entry of an archive that can be read only from start to end.</summary>
    public static ArchiveEntry Spooled(string name, Stream content, Spool spool, CancellationToken cancellation) => new(
        name.Replace('\\', '/') is var path && path is ['.', '/', .. var rest] ? rest : path,
        spool.Add(copy =>
        {
            byte[] buffer = new byte[1 << 16];
            for (int length; (length = content.Read(buffer)) > 0;)
            {
                cancellation.ThrowIfCancellationRequested();
                copy.Write(buffer, 0, length);
            }
        }));
}
