using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>What a watch says besides its alerts. It warns once, however many instruments it is true of.</summary>
internal static class WatchNotes
{
    public const string LateTrades =
        "Trades that come after a later one of their symbol are skipped. If the input is not in time order, read it "
        + "with Import-Trade -AsTape: a tape is put in order first.";

    public const string PresumedHoliday =
        "No symbol has traded on the day of -AsOf, so the market is taken to be closed on it. To tell a dead feed from "
        + "a holiday, give -TradingDay Mon-Fri and -Holiday.";

    private const double LowOmega = 0.4;

    public static void WarnOfLunch(MarketCmdlet command, Watchers watchers)
    {
        foreach (Session lunch in watchers.All.Select(watcher => watcher.Lunch).OfType<Session>().Distinct())
        {
            command.WriteWarning(
                $"The first day has no trades in {lunch}, which is taken for a lunch break. Give -Break {lunch} if it "
                + "is one, or -Break None to have it reported.");
        }
    }

    /// <summary>Stamps finer than seconds are the usual reason for a very low omega, which few would guess.</summary>
    public static void WarnOfFineStamps(MarketCmdlet command, Watchers watchers)
    {
        int count = watchers.All.SelectMany(watcher => watcher.State.Symbols.Values)
            .Count(watch => watch.Filters.Omega < LowOmega && watch.Last % TimeSpan.TicksPerSecond > 0);
        if (count > 0)
        {
            command.WriteWarning(
                $"Omega is so low for {count} {(count == 1 ? "symbol" : "symbols")} that hardly any wait is "
                + "improbably long. If the fills of one order have stamps of their own, give -Resolution 1s.");
        }
    }

    /// <summary>How many trades each watcher took, and why it skipped the others.</summary>
    public static void WriteTotals(MarketCmdlet command, Watchers watchers)
    {
        foreach (IntensityWatcher watcher in watchers.All)
        {
            var tally = new SessionTally();
            tally.Add(watcher.InSession, watcher.InSession + watcher.OutsideSession);
            tally.Warn(command, watcher.State.Clock.Hours, lacksZone: watcher.State is { IsUtc: true, Zone: null });
            command.WriteVerbose(
                $"Took {watcher.Taken} trades. Skipped {watcher.Repeated} that an earlier run had seen, "
                + $"{watcher.Late} out of order and {watcher.OutsideSession} outside the session.");
        }
    }

    /// <param name="isPooled">Whether the user asked for all files to count as one instrument.</param>
    public static void WriteInstruments(MarketCmdlet command, Watchers watchers, bool isPooled)
    {
        if (watchers.All.Count > 1)
        {
            InstrumentNotes.Write(command, watchers.Sorter);
        }
        else if (!isPooled && watchers.Strangers is var (one, other))
        {
            command.WriteWarning(
                $"{one} and {other} have no symbols, so the state file counts them as one instrument. If they are "
                + "not, import each with its -Symbol.");
        }
    }
}
