using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command that follows members day by day. A start without an end begins a day of 24 hours.</summary>
public abstract class MemberDayCmdlet : MemberCmdlet
{
    private protected MemberDayCmdlet()
    {
    }

    /// <summary>Scripts know this parameter as one that is never null.</summary>
    [Parameter]
    [TimeOfDay]
    public new TimeSpan SessionStart
    {
        get => base.SessionStart.GetValueOrDefault();
        set => base.SessionStart = value;
    }

    private protected override TradingHours Stated => SessionEnd is null
        ? TradingHours.From(null, null, Continuous, StatedBreaks) with { DayStart = SessionStart }
        : base.Stated;
}
