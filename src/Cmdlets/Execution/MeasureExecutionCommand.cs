using MarketMicro.Execution;
using MarketMicro.Files;
using MarketMicro.Inventory;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "Execution")]
[OutputType(typeof(OrderExecution), typeof(ExecutionCost), typeof(ImpactCurvePoint))]
public sealed class MeasureExecutionCommand : QuotesCmdlet
{
    private static readonly ExecutionSettings Defaults = new();

    // An order may run through all the input, whose first object tells what it is.
    private readonly List<PSObject> _input = [];

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public PSObject[]? Market { get; set; }

    [Parameter]
    public PSObject[]? Quote { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Trader { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? GroupBy { get; set; }

    [Parameter]
    public ExecutionSummary? Summary { get; set; }

    [Parameter]
    [Duration]
    public TimeSpan Horizon { get; set; } = Defaults.Horizon;

    [Parameter]
    [ValidateRange(0.0, 100.0)]
    public double Coefficient { get; set; } = Defaults.Coefficient;

    [Parameter]
    [ValidateSet(nameof(MarketMicro.SignMethod.Auto), nameof(MarketMicro.SignMethod.Tick))]
    public SignMethod? SignMethod { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price)
    {
        Optional = [Field.Size, Field.Sign, Field.Buyer, Field.Seller, Field.Trader, Field.Side],
    };

    private protected override Reach Scope => Reach.AllFields;

    private protected override bool TakesResults => true;

    // -Column names the columns of what is piped in. Import-Trade takes its own.
    private ReadOptions MarketOptions => Options with { Columns = new Dictionary<Field, string[]>() };

    private protected override void Prepare() => ReadOptionalQuotes(Quote);

    private protected override void AddRow(PSObject row) => _input.Add(row);

    private protected override void AddTape(Tape tape) => _input.Add(new PSObject(tape));

    private protected override void Process(Tape tape) => AddTape(tape);

    private protected override void Finish()
    {
        (List<ParentOrder> orders, Tape? fills) = ReadOrders();
        var groups = new OrderGroups(orders is [] ? [] : GroupBy ?? [], fills);
        IEnumerable<string?> traders = orders.Select(order => order.Trader);
        foreach (string name in (Trader ?? []).Except(traders, StringComparer.OrdinalIgnoreCase).OfType<string>())
        {
            WriteWarning($"Trader '{name}' has no orders. Codes are text: quote one with leading zeros, as in '007'.");
        }

        if (fills is not null && Clocks.FindLead(orders) is { } lead)
        {
            ExecutionNotes.WarnOfZone(this, lead);
            orders = orders.ConvertAll(order => order with { Obstacle = ExecutionStatuses.OtherZone });
        }

        (string? Group, OrderExecution Result)[] parts = [.. Measure(orders, groups).SelectMany(order => order)];
        base.Finish();
        ExecutionNotes.Warn(this, [.. parts.Select(part => part.Result)]);
        ILookup<string?, OrderExecution> byGroup = parts.ToLookup(part => part.Group, part => part.Result);
        WriteEach<Result>(Summary switch
        {
            null when GroupBy is null => byGroup[null],
            ExecutionSummary.Impact => Compute("Fitting impact", [.. byGroup], one => ImpactCurve.Of(one, one.Key))
                .SelectMany(curve => curve),
            _ => Compute("Summing up", () =>
                CostSummary.Of(byGroup, GroupBy is null ? null : string.Join(", ", GroupBy), Cancellation)),
        });
    }

    private (List<ParentOrder> Orders, Tape? Fills) ReadOrders()
    {
        Type? results = _input is [var first, ..] ? ResultShapes.Of(first) : null;
        if (results == typeof(InventoryPatch))
        {
            List<PatchExtent> patches = PatchExtents.Read(_input, nameof(InputObject), Cancellation);
            patches.RemoveAll(patch => Trader?.Contains(patch.Trader, StringComparer.OrdinalIgnoreCase) == false);
            return (Members(Market ?? throw NoMarket(), MarketOptions).Of(patches), null);
        }

        if (results is not null)
        {
            throw ResultShapes.Refusal(results);
        }

        if (Market is null)
        {
            return (Members(_input, Options).Daily(), null);
        }

        if (_input is [])
        {
            return (Trader is null ? [] : Members(Market, Options).Daily(), null);
        }

        Blotter blotter = new BlotterReading(Options, log => Report(log), Cancellation).Read(_input, Trader);
        List<Tape> markets = ReadEach(Market, Needs, MarketOptions) is [_, ..] tapes
            ? tapes
            : throw Errors.InvalidParameter("-Market holds no trades.");
        return (Compute("Finding orders", () => blotter.Orders(new MarketFinder(markets))), blotter.Fills);
    }

    private static FaultException NoMarket() => Errors.InvalidParameter(
        "Give the market's trades with -Market. Only a floorsheet, which has Buyer, Seller and Size columns, is its "
        + "own market.");

    /// <summary>Single legs look like a user's own fills, so they count as a floorsheet only on request.</summary>
    private MemberOrders Members(IEnumerable<PSObject> input, ReadOptions options)
    {
        List<Tape> tapes = ReadEach(input, Needs, options);
        bool takesLegs = Trader is not null || Market is not null;
        if (!tapes.TrueForAll(tape => tape.Has(Field.Size)
            && (Floorsheet.HoldsLegs(tape) ? takesLegs : tape.Has(Field.Buyer) && tape.Has(Field.Seller))))
        {
            throw Market is null
                ? NoMarket()
                : new FaultException(Fault.MissingColumn, "-Market must be a floorsheet, with Buyer, Seller and Size.");
        }

        return Compute("Finding traders", () =>
            new MemberOrders(tapes.Select(tape => Floorsheet.Combine([tape], Cancellation)), Trader));
    }

    /// <summary>The parts of each order. Markets are taken in portions whose quotes fit in memory.</summary>
    private (string?, OrderExecution)[][] Measure(List<ParentOrder> orders, OrderGroups groups)
    {
        var settings = new ExecutionSettings
        {
            Horizon = Horizon,
            Coefficient = Coefficient,
            SignMethod = SignMethod ?? ExecutionSettings.SignMethodFor(orders),
            Lag = IsTimingStated ? new QuoteLag(Lag, Strict) : null,
        };
        var parts = new (string?, OrderExecution)[orders.Count][];
        ILookup<Tape?, int> byMarket = Enumerable.Range(0, orders.Count)
            .ToLookup(order => orders[order].Obstacle is null ? orders[order].Market!.Tape : null);
        MeasureEach(byMarket[null], []);
        foreach (IGrouping<Tape?, int> market in byMarket.Where(market => market.Key is not null))
        {
            Provenance.Count(market.Key!);
            foreach (int[]? rows in Portions(market.Key!))
            {
                Dictionary<string, SymbolMarket> symbols =
                    Symbols(rows is null ? market.Key! : market.Key!.Take(rows), settings);
                MeasureEach(market.Where(order => symbols.ContainsKey(NameOf(order))), symbols);
            }
        }

        return parts;

        string NameOf(int order) => orders[order].Market?.Symbol ?? "";

        // A core takes a whole day, so that it does not wait while another works that day out.
        void MeasureEach(IEnumerable<int> places, Dictionary<string, SymbolMarket> symbols) =>
            Compute("Measuring orders", [.. places.GroupBy(place => (NameOf(place), orders[place].Date))], day =>
            {
                SymbolMarket? market = symbols.GetValueOrDefault(day.Key.Item1);
                foreach (int place in day)
                {
                    parts[place] = groups.Measure(new OrderCosts(orders[place], market, settings));
                }

                return day;
            });
    }

    private Dictionary<string, SymbolMarket> Symbols(Tape trades, ExecutionSettings settings)
    {
        IEnumerable<(Series Trades, JoinedDay? Quotes)> days = HasQuotes
            ? Join(trades).Days.Select(joined => (joined.Day.Trades, (JoinedDay?)joined))
            : trades.BySymbolAndDay().Select(day => (day, (JoinedDay?)null));
        return days.GroupBy(day => day.Trades.Symbol ?? "")
            .ToDictionary(symbol => symbol.Key, symbol => new SymbolMarket([.. symbol], settings, Cancellation));
    }
}
