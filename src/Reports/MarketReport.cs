using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>Collects tapes and results, and draws each by what it holds.</summary>
/// <param name="zone">The exchange's zone, for results whose times are UTC.</param>
internal sealed class MarketReport(TimeZoneInfo? zone)
{
    private readonly List<Tape> _tapes = [];
    private readonly List<object> _results = [];

    public bool IsEmpty => _tapes.Count == 0 && _results.Count == 0;

    public static bool CanDraw(Tape tape) =>
        tape.Has(Field.Price) || tape.HoldsQuotes || IntensitySections.IsFiltered(tape);

    public void Add(Tape tape) => _tapes.Add(tape);

    public void Add(object result) => _results.Add(result);

    public string ToHtml(string title, CancellationToken cancellation) =>
        HtmlPage.Write(title, Sections(), cancellation);

    /// <summary>The page's first chart, or null if it has only tables.</summary>
    public string? ToSvg() =>
        Sections().SelectMany(section => section.Figures).FirstOrDefault(figure => figure.Chart is not null)
            ?.Chart!.ToSvg();

    private List<Section> Sections()
    {
        // Daily files of one kind make one series.
        var names = new InstrumentNames(_tapes, _results);
        List<Series> series = [.. _tapes.Select(names.Name)
            .GroupBy(tape => (string.Join('\n', tape.Columns), tape.Times?.IsUtc))
            .SelectMany(alike => TapeEditing.Concat([.. alike]).BySymbol())];
        List<object> results = [.. _results.Select(names.Name)];

        List<PriceJump> jumps = Take<PriceJump>();
        List<LiquiditySummary> costs = Take<LiquiditySummary>();
        List<TradeClustering> clustering = Take<TradeClustering>();
        List<OrderExecution> orders = Take<OrderExecution>();
        List<ExecutionCost> groups = Take<ExecutionCost>();
        List<Series> filtered = TakeSeries(JumpSections.IsFiltered);
        List<Series> timed = TakeSeries(IntensitySections.IsFiltered);
        List<Series> bars = TakeSeries(BarSections.HoldsBars);
        List<Series> signed = TakeSeries(tape => tape.Has(Field.Sign) && tape.Has(Field.Price));
        Section?[] drawn =
        [
            TradeSections.Signs(signed),
            TradeSections.Prices(series.FindAll(one => !JumpSections.FoundIn(jumps, one))),
            JumpSections.Jumps(filtered, jumps, [.. series, .. signed, .. bars], zone),
            JumpSections.Coefficients(filtered),
            ImpactSections.Impact(Take<PriceImpact>()),
            ImpactSections.Patterns(Take<IntradayPattern>()),
            IntensitySections.OverTime(timed),
            IntensitySections.NextWait(Take<TradeIntensity>()),
            InventorySections.Patches(Take<TraderInventory>(), Take<InventoryPatch>(), zone),
            MarketMakerSections.Initiated(Take<MarketMakerInterval>()),
            MarkovSections.Tests(Take<MarkovTest>()),
            UnitRootSections.Tests(Take<UnitRootTest>()),
            AnomalySections.Anomalies(Take<MarketAnomaly>()),
            AlertSections.Alerts(Take<IntensityAlert>(), zone),
            OrderSections.Orders(orders, zone),
            ExecutionSections.Groups(groups),
            MarkoutSections.Markouts(orders, groups),
            ExecutionSections.Curves(Take<ImpactCurvePoint>()),
            BarSections.Candles(bars),
            SummarySections.Trades(Take<TradeSummary>()),
            CostSections.ByDay(costs),
            CostSections.ThroughTheDay(costs, zone),
            SpreadSections.FromTrades(Take<RollSpread>()),
            SpreadSections.FromBars(Take<BarSpread>(), zone),
            VolatilitySections.Daily(Take<DailyVolatility>()),
            VolatilitySections.Signatures(Take<VolatilitySignature>()),
            VolatilitySections.Forecasts(Take<VolatilityForecast>()),
            VolatilitySections.Covariances(Take<DailyCovariance>()),
            FlowImpactSections.Hasbrouck(Take<HasbrouckImpact>()),
            FlowImpactSections.Mrr(Take<MrrImpact>()),
            FlowImpactSections.GlostenHarris(Take<GlostenHarrisImpact>()),
            FlowImpactSections.Kyle(Take<KyleImpact>()),
            FlowImpactSections.Amihud(Take<AmihudImpact>()),
            InformationSections.Pin(Take<InformedTrading>()),
            InformationSections.Vpin(Take<VpinBucket>(), zone),
            ClusteringSections.Hawkes(clustering),
            ClusteringSections.Acd(clustering),
            SummarySections.CleanedTrades(Take<CleaningReport>()),
            SummarySections.CleanedQuotes(Take<QuoteCleaningReport>()),
            SummarySections.Signers(Take<SignModel>()),
        ];
        return [.. drawn.OfType<Section>(), .. results.GroupBy(result => result.GetType()).Select(TableSections.Of)];

        List<T> Take<T>()
        {
            List<T> taken = [.. results.OfType<T>()];
            results.RemoveAll(result => result is T);
            return taken;
        }

        List<Series> TakeSeries(Func<Tape, bool> holds)
        {
            List<Series> taken = series.FindAll(one => holds(one.Tape));
            series.RemoveAll(taken.Contains);
            return taken;
        }
    }
}
