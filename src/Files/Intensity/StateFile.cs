using System.Text;
using System.Text.Json;
using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The file in which a watcher keeps its state between runs. One run at a time holds it.</summary>
internal sealed class StateFile : IDisposable
{
    private readonly string _path;
    private readonly FileStream _lock;

    /// <summary>
    /// Saving replaces the file, so the lock is on another beside it. The system frees it however the process ends.
    /// That file stays, since deleting it would let two runs lock two files of one name.
    /// </summary>
    public StateFile(string path)
    {
        AtomicFile.CheckTarget(_path = path, noClobber: false);
        string target = AtomicFile.Target(path);
        try
        {
            _lock = new FileStream($"{target}.lock", FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw exception is IOException && File.Exists($"{target}.lock")
                ? new FaultException(
                    Fault.StateFileLocked,
                    $"Another run is using the state file '{path}'. Let it finish, or use another -StatePath.",
                    exception)
                : new FaultException(Fault.FileUnwritable, $"Cannot lock '{path}': {exception.Message}", exception);
        }
    }

    /// <summary>
    /// The saved state, which must have been learnt with the same settings, or a new one if there is no file.
    /// </summary>
    public static WatchState Load(string path, TradingHours hours, double? omega)
    {
        if (!File.Exists(path))
        {
            return new WatchState(hours, omega);
        }

        WatchState state = Read(path);
        double? savedOmega = state.Omegas is [double only] ? only : null;
        return state.Clock.Hours == hours && savedOmega == omega ? state : throw new FaultException(
            Fault.InvalidParameter,
            $"The state in '{path}' was learnt with {Describe(state.Clock.Hours, savedOmega)}, but this run has "
            + $"{Describe(hours, omega)}. Give the same settings, or start afresh with another -StatePath.");
    }

    public void Save(WatchState state) => AtomicFile.Write(
        _path, stream => JsonSerializer.Serialize(stream, StateDocument.Of(state), StateJson.Default.StateDocument));

    public void Dispose() => _lock.Dispose();

    private static WatchState Read(string path)
    {
        try
        {
            // The reader copes with the encodings in which an editor may have saved the file.
            byte[] json = Encoding.UTF8.GetBytes(File.ReadAllText(path));
            int version = VersionOf(json);
            return version <= StateDocument.CurrentVersion
                ? JsonSerializer.Deserialize(json, StateJson.Default.StateDocument)!.ToState()
                : throw new FaultException(
                    Fault.StateFileNewer,
                    $"The state file '{path}' has format version {version}, and this MarketMicro reads up to version "
                    + $"{StateDocument.CurrentVersion}. It was left as it is. "
                    + "Update MarketMicro, or use another -StatePath.");
        }
        catch (JsonException exception)
        {
            throw new FaultException(
                Fault.StateFileDamaged,
                $"The state file '{path}' is damaged, and was left as it is. Restore it, or delete it to start afresh. "
                + exception.Message,
                exception);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new FaultException(Fault.FileUnreadable, $"Cannot read '{path}': {exception.Message}", exception);
        }
    }

    /// <summary>Reads only what all versions have in common.</summary>
    private static int VersionOf(byte[] json)
    {
        using JsonDocument document =
            json.Length > 0 ? JsonDocument.Parse(json) : throw new JsonException("It is empty.");
        return document.RootElement is { ValueKind: JsonValueKind.Object } root
            && root.TryGetProperty("format", out JsonElement format) && format.ToString() == StateDocument.FormatName
            && root.TryGetProperty("version", out JsonElement version) && version.ValueKind == JsonValueKind.Number
            && version.TryGetInt32(out int number) && number > 0
            ? number
            : throw new JsonException("It lacks the format and version that Watch-TradeIntensity writes.");
    }

    private static string Describe(TradingHours hours, double? omega) =>
        (hours.Continuous ? "-Continuous"
            : hours.Session is var (start, end) ? $"-SessionStart {start:c} -SessionEnd {end:c}"
            : "no session")
        + (hours.Resolution == default ? "" : $" and -Resolution {hours.Resolution:c}")
        + (omega is null ? "" : $" and -Omega {Invariant.Text(omega)}");
}
