using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MarketMicro.Files;

/// <summary>
/// A JSON file that names its format and version. It is replaced whole or not at all, every earlier version opens, and
/// a file that cannot be used is left as it is.
/// </summary>
internal sealed class StateStore<TDocument>(string path, StateFormat<TDocument> format)
    where TDocument : StateDocument
{
    public bool Exists => File.Exists(path);

    private string Title => $"{format.Noun} '{path}'";

    /// <summary>Keeps other runs away until the result is disposed, or the process ends in any way.</summary>
    /// <remarks>
    /// Saving replaces the file, so the lock is on another beside it. That one stays, since deleting it would let two
    /// runs lock two files of one name.
    /// </remarks>
    public IDisposable Lock()
    {
        AtomicFile.CheckPath(path, noClobber: false);
        string lockPath = $"{AtomicFile.Target(path)}.lock";
        try
        {
            return new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw exception is IOException && File.Exists(lockPath)
                ? new FaultException(
                    Fault.StateFileLocked,
                    $"Another run is using the {Title}. Let it finish, or use another {format.Parameter}.",
                    exception)
                : new FaultException(Fault.FileUnwritable, $"Cannot lock '{path}': {exception.Message}", exception);
        }
    }

    /// <param name="restore">Turns the document into a model, and throws a JsonException at impossible values.</param>
    public TState Load<TState>(Func<TDocument, TState> restore)
    {
        try
        {
            // The reader copes with the encodings in which an editor may have saved the file.
            string text = "";
            OpenFiles.Retry(() => text = File.ReadAllText(path));
            return restore(Parse(Encoding.UTF8.GetBytes(text)));
        }
        catch (JsonException exception)
        {
            throw new FaultException(
                Fault.StateFileDamaged,
                $"The {Title} is damaged, and was left as it is. {format.Cure} {exception.Message}",
                exception);
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new FaultException(Fault.FileNotFound, $"The {Title} does not exist.", exception);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new FaultException(Fault.FileUnreadable, $"Cannot read '{path}': {exception.Message}", exception);
        }
    }

    public void Save(TDocument document) => AtomicFile.Write(path, stream => JsonSerializer.Serialize(
        stream, document with { Format = format.Name, Version = format.Version }, format.Json));

    private TDocument Parse(byte[] json)
    {
        int version = VersionOf(json);
        if (version > format.Version)
        {
            throw new FaultException(
                Fault.StateFileNewer,
                $"The {Title} has format version {version}, and this MarketMicro reads up to version "
                + $"{format.Version}. It was left as it is. Update MarketMicro, or use another {format.Parameter}.");
        }

        return version == format.Version ? JsonSerializer.Deserialize(json, format.Json)! : Migrate(json, version);
    }

    private TDocument Migrate(byte[] json, int version)
    {
        JsonObject root = JsonNode.Parse(json)!.AsObject();
        try
        {
            foreach (Action<JsonObject> migrate in format.Migrations.Skip(version - 1))
            {
                migrate(root);
            }
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException)
        {
            // This is how nodes report a repeated key, or a value of the wrong kind.
            throw new JsonException(exception.Message, exception);
        }

        return root.Deserialize(format.Json)!;
    }

    /// <summary>Reads only what all formats and versions have in common.</summary>
    private int VersionOf(byte[] json)
    {
        using JsonDocument document =
            json.Length > 0 ? JsonDocument.Parse(json) : throw new JsonException("It is empty.");
        JsonElement root = document.RootElement;
        string? name = root.ValueKind == JsonValueKind.Object && root.TryGetProperty("format", out JsonElement given)
            ? given.ToString()
            : null;
        if (name != format.Name)
        {
            throw new FaultException(
                Fault.StateFileDamaged,
                $"'{path}' is no {format.Noun} of {format.Writer}: "
                + (name is null ? "it names no format" : $"its format is '{name}'")
                + $". It was left as it is. Use another {format.Parameter}.");
        }

        return root.TryGetProperty("version", out JsonElement version) && version.ValueKind == JsonValueKind.Number
            && version.TryGetInt32(out int number) && number > 0
            ? number
            : throw new JsonException("It lacks its version.");
    }
}
