using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>Runs the jump filter on one symbol's trades.</summary>
internal static class JumpFinder
{
    /// <summary>The jumps, and a status that says what the trades lacked.</summary>
    /// <param name="columns">Receives every trade's verdict.</param>
    public static (List<PriceJump> Jumps, string Status) Find(
        Series series, JumpMethod method, JumpSettings settings, VerdictColumns? columns,
        CancellationToken cancellation)
    {
        var coverage = new Coverage(series);
        if (coverage.Obstacle is { } obstacle)
        {
            return ([], $"{obstacle}, so no jumps can be found");
        }

        var feed = new TradeFeed(series);
        Action<int, Verdict>? record =
            columns is null ? null : (index, verdict) => columns.Set(series.Row(index), verdict, coverage.HasSigns);
        (List<Detection> found, int tests) = method == JumpMethod.Trade
            ? ByTrade(feed, settings, record, cancellation)
            : OrderFilter.Run(feed, OrdersOf(series).Starts, settings, record, cancellation);
        double[] qValues = FalseDiscovery.QValues([.. found.Select(jump => jump.Probability)], tests);
        List<PriceJump> jumps = found.Zip(qValues, (jump, qValue) => new PriceJump
        {
            Symbol = series.Symbol,
            Source = series.Tape.SourceOf(series.Row(jump.Index)),
            Time = series.Time(jump.Index),
            Index = jump.Index,
            Kind = jump.Kind,
            Direction = Math.Sign(jump.Surprise),
            Price = jump.Price,
            ExpectedPrice = jump.ExpectedPrice,
            SizeBps = jump.Surprise,
            Trades = jump.Trades,
            PeakBps = jump.Peak,
            TailProbability = jump.Probability,
            QValue = qValue,
        }).ToList();
        jumps.ForEach(jump => columns?.Mark(series.Row(jump.Index), jump));
        return (jumps, Caveat(coverage, series.Tape));
    }

    private static Orders OrdersOf(Series series) =>
        Orders.Causal(series, new OrderTracker(), useSigns: !series.HasGuessedSigns());

    private static (List<Detection> Jumps, int Tests) ByTrade(
        TradeFeed feed, JumpSettings settings, Action<int, Verdict>? record, CancellationToken cancellation)
    {
        var jumps = new List<Detection>();
        int index = 0;
        int tests = 0;
        foreach (Verdict verdict in JumpFilter.Run(feed.Read(cancellation), settings))
        {
            record?.Invoke(index, verdict);
            tests += verdict.Forecast is null ? 0 : 1;
            if (verdict is { Jump: { } kind, Forecast: { } forecast })
            {
                jumps.Add(new Detection(index, verdict.Price, forecast.Price, verdict.Surprise)
                {
                    Kind = kind,
                    Trades = kind == JumpKind.Transitory ? 1 : null,
                    Probability = forecast.Probability(verdict.Surprise),
                });
            }

            index++;
        }

        return (jumps, tests);
    }

    private static string Caveat(Coverage coverage, Tape tape) => (coverage.LengthCaveat, coverage.FlowCaveat) switch
    {
        ({ } length, _) => $"{length} of {TradeFeed.WarmUp} trades, so verdicts are rough and draw on later trades",

        // To bring no signs or no sizes at all is a choice of model, not a shortcoming.
        (_, { } flow and not ImpactStatuses.NoSizes) when tape.Has(Field.Sign) =>
            $"{flow}, so some or all of the order-flow coefficients cannot be learnt",
        _ => Statuses.Ok,
    };
}
