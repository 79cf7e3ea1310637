using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// A command that has a clock, and so takes the parameters that state the trading hours. It gets its tapes with those
/// hours on them and, if it summarises, without the trades outside them. docs/sessions.md has the rules.
/// </summary>
public abstract class SessionCmdlet : TapeCmdlet
{
    private readonly SessionTally _tally = new();
    private bool _hasAnnounced;

    private protected SessionCmdlet()
    {
    }

    [Parameter]
    [TimeOfDay]
    public TimeSpan? SessionStart { get; set; }

    [Parameter]
    [TimeOfDay]
    public TimeSpan? SessionEnd { get; set; }

    [Parameter]
    public SwitchParameter Continuous { get; set; }

    [Parameter]
    [Breaks]
    [ValidateNotNull]
    public string[]? Break { get; set; }

    /// <summary>What the parameters say.</summary>
    private protected virtual TradingHours Stated =>
        TradingHours.From(SessionStart, SessionEnd, Continuous, StatedBreaks);

    private protected Breaks? StatedBreaks => Break is null ? null : BreaksAttribute.Parse(Break);

    /// <summary>Whether the command gets the rows outside the hours too, as one that emits its rows must.</summary>
    private protected virtual bool TakesEveryRow => MyInvocation.MyCommand.Parameters.ContainsKey("PerTrade")
        ? MyInvocation.BoundParameters.GetValueOrDefault("PerTrade") is SwitchParameter { IsPresent: true }
        : MyInvocation.MyCommand.OutputType.Any(output => output.Type == typeof(Tape));

    private protected override Tape Adopt(Tape tape)
    {
        TradingHours hours = Stated.Over(tape.Hours);
        if (tape.HoldsQuotes && Needs.Required.Contains(Field.Price))
        {
            // These are the quotes beside the trades, and one from before the open still stands at it.
            return tape.WithHours(hours.Inherited);
        }

        Announce(hours);
        if (!hours.CanExclude || tape.Count == 0)
        {
            return tape.WithHours(hours);
        }

        long[] clock = tape.WallClock ?? throw new FaultException(
            Fault.MissingColumn,
            $"Trading hours need times, and none of the columns {string.Join(", ", tape.Columns)} is known as one. "
            + "Name it with -Column @{ Time = 'name' }.");
        if (tape.Hours != hours)
        {
            _tally.Add(clock.Count(hours.Contains), clock.Length);
            _tally.Warn(this, hours, lacksZone: tape is { Times.IsUtc: true, Zone: null });
        }

        return (TakesEveryRow ? tape : tape.Where(row => hours.Contains(clock[row]))).WithHours(hours);
    }

    /// <summary>Reads from a whole market's stamps what nobody has stated, and says what it found.</summary>
    private protected Tape FindHours(Tape market)
    {
        Tape found = Compute("Finding the trading hours", market.WithFoundHours);
        if (found.Hours != market.Hours)
        {
            WriteVerbose($"Trading hours found{(market.Source is { } file ? $" in '{file}'" : "")}: {found.Hours}.");
        }

        return found;
    }

    private void Announce(TradingHours hours)
    {
        if (_hasAnnounced || hours == default)
        {
            return;
        }

        _hasAnnounced = true;
        WriteVerbose($"Trading hours {(Stated == default ? "from an earlier command" : "as stated")}: {hours}.");
        if (Continuous && Scope == Reach.WholeDays && !TakesEveryRow)
        {
            WriteWarning(
                "-Continuous changes nothing here: this command needs no clock from one day to the next.");
        }
    }
}
