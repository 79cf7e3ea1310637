using MarketMicro.Tapes;

namespace MarketMicro.Markov;

/// <summary>The time for which the spread stayed near one value.</summary>
/// <param name="Start">When it began, as the tape has it.</param>
/// <param name="Clock">When it began, in ticks on the exchange's wall clock.</param>
/// <param name="Ticks">How long it lasted: always more than 0.</param>
/// <param name="Run">Equal for spells that follow each other without a night or a gap.</param>
internal readonly record struct Spell(DateTime Start, long Clock, long Ticks, double Spread, int Run)
{
    public double Seconds => (double)Ticks / TimeSpan.TicksPerSecond;
}

/// <summary>The spells of one symbol in time order.</summary>
/// <param name="Status">OK, or why there are none.</param>
internal sealed record Spells(string? Symbol, Spell[] All, Session Session = default, string Status = Statuses.Ok)
{
    public string? Source { get; init; }

    public IEnumerable<SpreadDuration> ToRows() => All.Zip(
        DurationSample.Of(this, adjust: true).Durations,
        (spell, adjusted) => new SpreadDuration
        {
            Time = spell.Start,
            Symbol = Symbol,
            Source = Source,
            Spread = spell.Spread,
            Duration = spell.Seconds,
            AdjustedDuration = adjusted,
        });
}
