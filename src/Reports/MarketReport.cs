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

    /// <param name="makers">The commands that wrote the tapes and results.</param>
    public string ToHtml(string title, IEnumerable<Provenance> makers, CancellationToken cancellation)
    {
        (List<Series> series, List<object> results) = Contents();
        IEnumerable<Fact> facts = new PageFacts(EachOnce(series), results, makers).All();
        return HtmlPage.Write(title, facts, Sections(series, results), cancellation);
    }

    /// <summary>The first chart of what was asked for, or null if there are only tables.</summary>
    public string? ToSvg()
    {
        (List<Series> series, List<object> results) = Contents();
        return Sections(series, results).SelectMany(section => section.Figures)
            .Where(figure => figure.Chart is not null).MinBy(figure => figure.IsBackground)?.Chart!.ToSvg();
    }

    /// <summary>
    /// The same trades may come several times, with the columns of different commands. Of a symbol's series that
    /// overlap in time, this keeps the longest.
    /// </summary>
    private static List<Series> EachOnce(IEnumerable<Series> series)
    {
        List<(Series Rows, RowExtent Span)> kept = [];
        foreach (var alike in series.Select(rows => (Rows: rows, Span: RowExtent.Of(rows)))
            .GroupBy(one => (one.Rows.Symbol, one.Span.Noun)))
        {
            int first = kept.Count;
            foreach ((Series rows, RowExtent span) in alike.OrderByDescending(one => one.Rows.Count))
            {
                if (kept.Skip(first).All(other => other.Span.Last < span.First || span.Last < other.Span.First))
                {
                    kept.Add((rows, span));
                }
            }
        }

        return kept.ConvertAll(one => one.Rows);
    }

    /// <summary>Daily files of one kind make one series.</summary>
    private (List<Series> Series, List<object> Results) Contents()
    {
        var names = new InstrumentNames(_tapes, _results);
        IEnumerable<Series> series = _tapes.Select(names.Name)
            .GroupBy(tape => (string.Join('\n', tape.Columns), tape.Times?.IsUtc))
            .SelectMany(alike => TapeEditing.Concat([.. alike]).BySymbol());
        return ([.. series], [.. _results.Select(names.Name)]);
    }

    private List<Section> Sections(List<Series> allSeries, List<object> allResults)
    {
        // Each section takes what it draws out of these.
        List<Series> series = [.. allSeries];
        List<object> results = [.. allResults];

        List<PriceImpact> impacts = Take<PriceImpact>();
        List<TraderInventory> positions = Take<TraderInventory>();
        List<InventoryPatch> patches = PatchSections.ByRun(Take<InventoryPatch>());
        List<PriceJump> jumps = Take<PriceJump>();
        List<LiquiditySummary> costs = Take<LiquiditySummary>();
        List<TradeClustering> clustering = Take<TradeClustering>();
        List<OrderExecution> orders = Take<OrderExecution>();
        List<ExecutionCost> groups = Take<ExecutionCost>();
        List<Series> filtered = TakeSeries(JumpSections.IsFiltered);
        List<Series> timed = TakeSeries(IntensitySections.IsFiltered);
        List<Series> bars = TakeSeries(BarSections.HoldsBars);
        List<Series> signed = TakeSeries(tape => tape.Has(Field.Sign) && tape.Has(Field.Price));
        List<Series> quotes = TakeSeries(tape => tape.HoldsQuotes);
        Section?[] drawn =
        [
            OverviewSections.Trades(
                EachOnce([.. series, .. signed]), one => signed.Contains(one) || JumpSections.FoundIn(jumps, one)),
            AnomalySections.Anomalies(Take<MarketAnomaly>()),
            TradeSections.Signs(signed),
            TradeSections.Quotes(quotes),
            JumpSections.Jumps(filtered, jumps, [.. series, .. signed, .. bars], zone),
            ImpactSections.Impact(impacts),
            CoefficientSections.OverTime(filtered, impacts),
            PatternSections.Patterns(Take<IntradayPattern>()),
            IntensitySections.OverTime(timed),
            IntensitySections.NextWait(Take<TradeIntensity>()),
            InventorySections.Members(positions, patches, zone),
            PositionSections.Spread(positions),
            PatchSections.Distributions(patches),
            PatchSections.Comparisons(Take<PatchComparison>()),
            MarketMakerSections.Initiated(Take<MarketMakerInterval>()),
            ProfitSections.Traders(Take<MarketMakerDay>()),
            ProfitSections.Quartiles(Take<MarketMakerProfit>()),
            DurationSections.Spells(Take<SpreadDuration>()),
            MarkovSections.Tests(Take<MarkovTest>()),
            UnitRootSections.Tests(Take<UnitRootTest>()),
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
        return [.. drawn.OfType<Section>(), .. results.GroupBy(result => result.GetType()).Select(AsTable)];

        static Section AsTable(IGrouping<Type, object> others) =>
            new(Words.Heading(others.Key.Name), "", [new Figure("", null, Table.Of(others))]);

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
