using MarketMicro.Files;
using MarketMicro.Inventory;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "MarketMaker")]
[OutputType(typeof(MarketMakerDay), typeof(MarketMakerInterval), typeof(MarketMakerProfit))]
public sealed class MeasureMarketMakerCommand : MemberDayCmdlet
{
    private static readonly MarketMakerSettings Defaults = new();

    private SettlementPrices _settlements = new(null);

    [Parameter(Position = 0)]
    public MarketMakerSummary? Summary { get; set; }

    [Parameter]
    [Duration(AllowZero = true)]
    public TimeSpan Interval { get; set; } = Defaults.Interval;

    [Parameter]
    [ValidateNotNull]
    public object? SettlementPrice { get; set; }

    [Parameter]
    [ValidateRange(1e-12, 1e12)]
    public double Multiplier { get; set; } = Defaults.Multiplier;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [IsoDate]
    public DateTime[]? EventDate { get; set; }

    [Parameter]
    public SwitchParameter Unweighted { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price);

    private protected override void Prepare()
    {
        _settlements = new SettlementPrices(SettlementPrice);
        if (Summary == MarketMakerSummary.Intraday && Interval == TimeSpan.Zero)
        {
            throw Errors.InvalidParameter("-Summary Intraday needs an -Interval above zero.");
        }
    }

    private protected override Tape Complete(Tape trades)
    {
        Tape signed = Compute("Signing trades", () => BestSigns.Of(trades, Cancellation, Signer.Guess));
        WriteVerbose(SignOrigins.Describe(signed));
        return signed;
    }

    private protected override void Process(Member[] members)
    {
        var settings = new MarketMakerSettings
        {
            Interval = Interval,
            Unweighted = Unweighted,
            Multiplier = Multiplier,
            Settlement = _settlements.Find,
            EventDates = EventDate?.Select(date => date.Date).ToHashSet(),
        };
        TraderDay[][] traders = Compute("Measuring traders", members, one => TraderProfile.Measure(one, settings));
        TraderDay[] days = [.. traders.SelectMany(trader => trader)];
        if (_settlements.Doubt(days.Select(day => (day.Result.Symbol, day.Result.Date))) is { } doubt)
        {
            WriteWarning(doubt);
        }

        if (days.Length > 0 && days.All(day => day.Result.IsEventDay == false))
        {
            WriteWarning("No trade falls on an -EventDate.");
        }

        WriteEach(days.GroupBy(day => day.Result.Symbol).SelectMany(IEnumerable<object> (symbol) => Summary switch
        {
            MarketMakerSummary.Intraday => IntradaySummary.Of(symbol, members[0].Market.Session.Start, Interval),
            MarketMakerSummary.Profit => ProfitSummary.Of(symbol.Select(day => day.Result)),
            _ => symbol.Select(day => day.Result).OrderBy(day => day.Date),
        }));
    }
}
