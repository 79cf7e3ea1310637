using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>Counts the rows that stated hours keep, and warns once if they are too few to be meant.</summary>
internal sealed class SessionTally
{
    private const double NearlyNone = 0.01;

    // Local hours read as UTC still overlap the real session in part.
    private const double FewWithoutZone = 0.5;

    private long _kept;
    private long _count;
    private bool _hasWarned;

    public void Add(long kept, long count)
    {
        _kept += kept;
        _count += count;
    }

    /// <param name="lacksZone">Whether the times are UTC, and nothing says where the exchange is.</param>
    public void Warn(MarketCmdlet command, TradingHours hours, bool lacksZone)
    {
        if (_hasWarned || _kept >= _count * (lacksZone ? FewWithoutZone : NearlyNone))
        {
            return;
        }

        _hasWarned = true;
        command.WriteWarning(
            (_kept == 0 ? "No trade or quote lies" : $"Only {_kept} of {_count} rows lie")
            + $" in the session ({hours}). "
            + (lacksZone
                ? "The times are UTC or have an offset, so the hours were taken as UTC. Give the exchange's "
                    + "-TimeZone, such as America/New_York, or UTC if that is meant."
                : "State the hours on the 24-hour clock that the times are on."));
    }
}
