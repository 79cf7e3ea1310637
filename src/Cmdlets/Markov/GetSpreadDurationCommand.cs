using MarketMicro.Markov;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Get, "SpreadDuration")]
[OutputType(typeof(SpreadDuration))]
public sealed class GetSpreadDurationCommand : SpreadCmdlet
{
    private readonly StatusTally _statuses = new();

    private protected override void Process(Tape tape)
    {
        List<Series> symbols = tape.BySymbol();
        Spells[] sampled = Compute("Sampling spreads", symbols, Sampling(FindHours(tape)).Sample);
        WriteEach(sampled.SelectMany(spells => spells.ToRows()));
        _statuses.Add(symbols, sampled.Select(spells => spells.Status));
    }

    private protected override void Finish() => _statuses.Warn(this);
}
