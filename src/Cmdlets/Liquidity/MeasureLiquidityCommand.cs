using MarketMicro.Files;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "Liquidity")]
[OutputType(typeof(LiquiditySummary), typeof(Trade), typeof(Tape))]
public sealed class MeasureLiquidityCommand : QuotesCmdlet
{
    [Parameter(Position = 0)]
    public PSObject[]? Quote { get; set; }

    [Parameter]
    [Duration]
    public TimeSpan Horizon { get; set; } = TimeSpan.FromMinutes(5);

    [Parameter]
    public SwitchParameter PerTrade { get; set; }

    private protected override Needs Needs =>
        HasQuotes ? new(Field.Time, Field.Price) : new(Field.Price, Field.Bid, Field.Ask);

    private protected override void Prepare() => ReadOptionalQuotes(Quote);

    private protected override void Process(Tape tape)
    {
        // Trades that carry a quote keep it, unless the user asks for another.
        Tape trades = tape.Has(Field.Bid) && tape.Has(Field.Ask) && !IsTimingStated ? tape : Join(tape).Trades;
        TradingCosts costs =
            Compute("Measuring spreads", () => new TradingCosts(trades, Book, Horizon, Lag, Cancellation));
        WriteVerbose(SignOrigins.Describe(costs.Signed));
        if (PerTrade)
        {
            WriteRows(costs.Annotate());
        }
        else
        {
            WriteEach(Compute("Measuring spreads", trades.BySymbolAndDay(), costs.Summarize));
        }
    }
}
