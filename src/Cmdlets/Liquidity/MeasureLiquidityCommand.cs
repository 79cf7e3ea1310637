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
        Quote is null ? new(Field.Price, Field.Bid, Field.Ask) : new(Field.Time, Field.Price);

    private protected override void Prepare()
    {
        if (IsGiven(nameof(Quote)))
        {
            ReadQuotes(Quote);
        }
    }

    private protected override void Process(Tape tape)
    {
        // Trades that carry a quote keep it, so that Join-Quote can choose the lag.
        Tape trades = tape.Has(Field.Bid) && tape.Has(Field.Ask) ? tape : Join(tape, TimeSpan.Zero, strict: false);
        TradingCosts costs = Compute("Measuring spreads", () => new TradingCosts(trades, Book, Horizon, Cancellation));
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
