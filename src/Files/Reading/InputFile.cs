namespace MarketMicro.Files;

/// <summary>Bytes that can be read more than once: a file, or something inside one.</summary>
/// <param name="Path">For messages. Inside an archive, the archive's path followed by the entry's.</param>
/// <param name="Sibling">Finds another file in the same folder or archive by its name.</param>
internal sealed record InputFile(string Path, Func<Stream> Open, Func<string, InputFile?> Sibling)
{
    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>The archive or workbook that holds this table among others.</summary>
    public Bundle? Bundle { get; init; }

    public static InputFile OnDisk(string path) => new(
        path,
        // A recorder may still be appending to the file.
        () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0),
        name => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path)!, name) is var other && File.Exists(other)
            ? OnDisk(other)
            : null);

    /// <summary>The file itself, or a copy of a pipe, which can be read only once.</summary>
    public InputFile Rereadable()
    {
        using Stream stream = Open();
        return stream.CanSeek ? this : this with { Open = new Spool().Add(stream.CopyTo) };
    }

    /// <summary>The first bytes, or all of them if there are fewer.</summary>
    public byte[] Head(int length)
    {
        using Stream stream = Open();
        byte[] head = new byte[length];
        return head[..stream.ReadAtLeast(head, length, throwOnEndOfStream: false)];
    }

    /// <summary>The file beside this one whose name differs in one part.</summary>
    public InputFile Partner(string part, string otherPart, CancellationToken cancellation)
    {
        string name = Name.Replace(part, otherPart, StringComparison.OrdinalIgnoreCase);
        return (name == Name ? null : Sibling(name))?.Unpack(cancellation)[0] ?? throw new FaultException(
            Fault.FileNotFound, $"It needs the file of the same name with {otherPart} for {part} beside it.");
    }

    /// <summary>For formats that are read from their end.</summary>
    public Stream OpenSeekable() => Rereadable().Open();

    /// <summary>
    /// The tables in the file, by its content and not its extension: itself, or its entries or sheets.
    /// </summary>
    public IReadOnlyList<InputFile> Unpack(CancellationToken cancellation = default) =>
        Bundle.Of(new Unpacking(cancellation).Tables(this, 0));
}
