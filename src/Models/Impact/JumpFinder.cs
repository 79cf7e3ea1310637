using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>Runs the jump filter on one symbol's trades.</summary>
internal static class JumpFinder
{
    /// <summary>The jumps, and a status that says what the trades lacked.</summary>
    /// <param name="columns">Receives every trade's verdict.</param>
    public static (List<PriceJump> Jumps, string Status) Find(
        Series series, JumpSettings settings, VerdictColumns? columns, CancellationToken cancellation)
    {
        var coverage = new Coverage(series);
        if (coverage.Obstacle is { } obstacle)
        {
            return ([], $"{obstacle}, so no jumps can be found");
        }

        var jumps = new List<PriceJump>();
        int index = 0;
        foreach (Verdict verdict in JumpFilter.Run(new TradeFeed(series).Read(cancellation), settings))
        {
            columns?.Set(series.Row(index), verdict, coverage.HasSigns);
            if (verdict is { Jump: { } kind, Forecast: { } forecast })
            {
                jumps.Add(new PriceJump
                {
                    Symbol = series.Symbol,
                    Source = series.Tape.SourceOf(series.Row(index)),
                    Time = series.Time(index),
                    Index = index,
                    Kind = kind,
                    Direction = Math.Sign(verdict.Surprise),
                    Price = verdict.Price,
                    ExpectedPrice = forecast.Price,
                    SizeBps = verdict.Surprise,
                    TailProbability = forecast.Tail.Probability(verdict.Surprise / forecast.HalfWidth),
                });
            }

            index++;
        }

        return (jumps, Caveat(coverage, series.Tape));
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
