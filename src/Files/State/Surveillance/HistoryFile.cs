using MarketMicro.Surveillance;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The file in which <c>Find-MarketAnomaly</c> keeps the market's latest days between runs.</summary>
internal sealed class HistoryFile(string path, TradingHours hours, TimeZoneInfo? zone)
{
    private static readonly StateFormat<HistoryDocument> Format =
        new("MarketMicro.AnomalyState", "Find-MarketAnomaly", "-StatePath", HistoryJson.Default.HistoryDocument);

    private readonly StateStore<HistoryDocument> _store = new(path, Format);

    // This text is stored and compared, so it is part of the format.
    private readonly string _clock =
        (hours.Continuous ? "-Continuous" : hours.Session is { } session ? $"the session {session}" : "no session")
        + (hours.Breaks is null ? "" : $" and -Break {string.Join(",", hours.Breaks.Pauses)}")
        + (zone is null ? "" : $" and -TimeZone {zone.Id}");

    public IDisposable Lock() => _store.Lock();

    /// <summary>The saved history, which must have the same clock, or an empty one if there is no file.</summary>
    public MarketHistory Load() => !_store.Exists ? new MarketHistory() : _store.Load(document =>
        document.Clock == _clock ? document.ToHistory() : throw new FaultException(
            Fault.InvalidParameter,
            $"The history in '{path}' was kept with {document.Clock}, but this run has {_clock}. Give the same "
            + "settings, or start afresh with another -StatePath."));

    public void Save(MarketHistory history) => _store.Save(HistoryDocument.Of(history, _clock));
}
