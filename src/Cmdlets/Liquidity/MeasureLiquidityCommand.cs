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

    [Parameter]
    [Duration]
    public TimeSpan? Interval { get; set; }

    private protected override Needs Needs => HasQuotes ? new(Field.Time, Field.Price)
        : Interval is null ? new(Field.Price, Field.Bid, Field.Ask)
        : new(Field.Time, Field.Price, Field.Bid, Field.Ask);

    private protected override void Prepare()
    {
        if (PerTrade && Interval is not null)
        {
            throw Errors.InvalidParameter("Give -PerTrade or -Interval, not both.");
        }

        if (Interval is { } interval)
        {
            TimeGrid.Check(interval);
        }

        ReadOptionalQuotes(Quote);
    }

    private protected override void Process(Tape tape)
    {
        Tape trades = WithQuotes(tape);
        TradingCosts costs =
            Compute("Measuring spreads", () => new TradingCosts(trades, Book, Horizon, Lag, Cancellation));
        WriteVerbose(SignOrigins.Describe(costs.Signed));
        if (PerTrade)
        {
            WriteRows(costs.Annotate());
        }
        else if (Interval is { } interval)
        {
            WriteEach(Compute("Measuring spreads", trades.BySymbolAndDay(), day => costs.Summarize(day, interval))
                .SelectMany(day => day).Select(WithIntervalView));
        }
        else
        {
            WriteEach(Compute("Measuring spreads", trades.BySymbolAndDay(), costs.Summarize));
        }
    }

    private static PSObject WithIntervalView(LiquiditySummary summary)
    {
        var shown = new PSObject(summary);
        shown.TypeNames.Insert(0, $"{typeof(LiquiditySummary).FullName}#Interval");
        return shown;
    }
}
