using MarketMicro.Markov;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Get, "SpreadDuration")]
[OutputType(typeof(SpreadDuration))]
public sealed class GetSpreadDurationCommand : SpreadCmdlet
{
    private protected override void Process(Tape tape)
    {
        List<Series> symbols = tape.BySymbol();
        Spells[] sampled = Compute("Sampling spreads", symbols, Sampling(FindHours(tape)).Sample);
        WriteEach(sampled.SelectMany(spells => spells.ToRows()));

        var statuses = new StatusTally();
        statuses.Add(symbols, sampled.Select(spells => spells.Status));
        statuses.Warn(this);
    }
}
