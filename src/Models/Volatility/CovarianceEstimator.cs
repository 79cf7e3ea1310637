using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Volatility;

/// <summary>Measures how two symbols moved together on one day.</summary>
/// <param name="interval">The grid's, or null for the default.</param>
internal sealed class CovarianceEstimator(CovarianceMethod method, TimeSpan? interval, TimeSpan longestLead)
{
    public static readonly TimeSpan DefaultLongestLead = TimeSpan.FromMinutes(1);

    /// <summary>The standard errors by which the grid's covariance may differ before that is said.</summary>
    private const double Tolerance = 3;

    public DailyCovariance Measure(PairMember symbol, PairMember reference, CancellationToken cancellation)
    {
        var result = new DailyCovariance
        {
            Symbol = symbol.Name,
            Reference = reference.Name,
            Source = symbol.Day.Source,
            ReferenceSource = reference.Day.Source,
            Date = symbol.Day.Date,
            Count = symbol.Day.Count,
            ReferenceCount = reference.Day.Count,
        };
        StampedLevels own = symbol.Path.During(reference.Path);
        StampedLevels other = reference.Path.During(symbol.Path);
        if (Obstacle(result, own, other) is { } obstacle)
        {
            return result with { Status = obstacle };
        }

        (long First, long Last) shared = (Math.Max(own.First, other.First), Math.Min(own.Last, other.Last));
        TimeSpan width = interval ?? GridReturns.DefaultInterval(TimeSpan.FromTicks(shared.Last - shared.First));
        (double Own, double Other)[] returns = OnGrid(symbol, reference, width, shared);
        Estimate grid = HayashiYoshida.Total([.. returns.Select(pair => pair.Own * pair.Other)]);
        if (method == CovarianceMethod.Grid)
        {
            result = result with { Interval = width };
            return returns.Length < VolatilityEstimator.FewestReturns
                ? result with { Status = VolatilityStatuses.FewReturns }
                : Scale(result, grid, returns.Sum(r => r.Own * r.Own), returns.Sum(r => r.Other * r.Other));
        }

        var ticks = new HayashiYoshida(symbol.Path, reference.Path);
        (long Lead, double Covariance)? peak = ticks.Peak(longestLead, cancellation);
        var ownTicks = new TickMeasures(own.Levels);
        var otherTicks = new TickMeasures(other.Levels);
        result = result with
        {
            LeadSeconds = peak?.Lead / (double)TimeSpan.TicksPerSecond,
            PeakCovariance = peak?.Covariance,
            Status = Math.Min(ownTicks.Moves, otherTicks.Moves) < VolatilityEstimator.AmpleMoves
                ? VolatilityStatuses.FewMoves
                : Disagree(ticks.Covariance, grid) ? VolatilityStatuses.GridDiffers : Statuses.Ok,
        };
        return Scale(
            result,
            ticks.Covariance,
            ownTicks.Kernel(ownTicks.BestLags, cancellation),
            otherTicks.Kernel(otherTicks.BestLags, cancellation));
    }

    private static string? Obstacle(DailyCovariance pair, StampedLevels own, StampedLevels other) =>
        Math.Min(pair.Count, pair.ReferenceCount) < TickMeasures.FewestTrades ? VolatilityStatuses.TooFewTrades
        : Math.Min(own.Count, other.Count) < TickMeasures.FewestTrades ? VolatilityStatuses.NoOverlap
        : Moves(own.Levels.Span) && Moves(other.Levels.Span) ? null
        : VolatilityStatuses.OnePrice;

    private static bool Moves(ReadOnlySpan<double> levels) => levels.ContainsAnyExcept(levels[0]);

    private static bool Disagree(Estimate ticks, Estimate grid) =>
        Math.Abs(ticks.Value - grid.Value) > Tolerance * double.Hypot(ticks.Error, grid.Error);

    /// <summary>The two returns of each interval that reaches into the time in which both symbols trade.</summary>
    private static (double, double)[] OnGrid(
        PairMember symbol, PairMember reference, TimeSpan width, (long First, long Last) shared)
    {
        var own = new GridReturns(symbol.Day, width, symbol.Day.Tape.Hours, shared);
        var other = new GridReturns(reference.Day, width, reference.Day.Tape.Hours, shared);
        return
        [
            .. from one in own.Steps.Zip(own.Values)
               where one.First.End > shared.First && one.First.End - width.Ticks < shared.Last
               join two in other.Steps.Zip(other.Values) on one.First.End equals two.First.End
               select (one.Second, two.Second),
        ];
    }

    private static DailyCovariance Scale(DailyCovariance result, Estimate covariance, double own, double other)
    {
        double correlation = covariance.Value / Math.Sqrt(own * other);

        // On a grid only rounding can lead past 1. From ticks, the covariance and the variances are separate estimates.
        bool isPossible = result.Interval is not null || Math.Abs(correlation) <= 1;
        return result with
        {
            Covariance = covariance.Value,
            CovarianceError = covariance.Error,
            Correlation = isPossible ? Math.Clamp(correlation, -1, 1).OrNull() : null,
            Beta = (covariance.Value / other).OrNull(),
            Status = own * other == 0 ? VolatilityStatuses.OnePrice
                : isPossible ? result.Status
                : VolatilityStatuses.BeyondOne,
        };
    }
}
