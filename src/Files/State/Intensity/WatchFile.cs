using System.Text.Json.Nodes;
using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The file in which a watcher keeps its state between runs.</summary>
internal sealed class WatchFile(string path)
{
    private static readonly StateFormat<WatchDocument> Format =
        new("MarketMicro.IntensityState", "Watch-TradeIntensity", "-StatePath", WatchJson.Default.WatchDocument)
        {
            Migrations = [version1 => version1["breaks"] = new JsonArray()],
        };

    private readonly StateStore<WatchDocument> _store = new(path, Format);

    public IDisposable Lock() => _store.Lock();

    /// <summary>
    /// The saved state, which must have been learnt with the same settings, or a new one if there is no file.
    /// </summary>
    public WatchState Load(TradingHours hours, double? omega)
    {
        if (!_store.Exists)
        {
            return new WatchState(hours, omega);
        }

        WatchState state = _store.Load(document => document.ToState());
        double? savedOmega = state.Omegas is [double only] ? only : null;
        return state.Clock.Hours == hours && savedOmega == omega ? state : throw new FaultException(
            Fault.InvalidParameter,
            $"The state in '{path}' was learnt with {Describe(state.Clock.Hours, savedOmega)}, but this run has "
            + $"{Describe(hours, omega)}. Give the same settings, or start afresh with another -StatePath.");
    }

    public void Save(WatchState state) => _store.Save(WatchDocument.Of(state));

    private static string Describe(TradingHours hours, double? omega) =>
        (hours.Continuous ? "-Continuous"
            : hours.Session is var (start, end) ? $"-SessionStart {start:c} -SessionEnd {end:c}"
            : "no session")
        + (hours.Breaks is null ? "" : $" and -Break {string.Join(",", hours.Breaks.Pauses)}")
        + (hours.Resolution == default ? "" : $" and -Resolution {hours.Resolution:c}")
        + (omega is null ? "" : $" and -Omega {Invariant.Text(omega)}");
}
