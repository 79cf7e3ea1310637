using System.Runtime.Intrinsics;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace MarketMicro.Impact;

/// <summary>
/// The price impact of one symbol's trades (Jondeau, Lahaye and Rockinger, sections 3.4 and 4), from its whole sample.
/// </summary>
internal sealed class ImpactEstimator(Series series, CancellationToken cancellation)
{
    public const double DefaultSizeMultiple = 10;

    private readonly Coverage _coverage = new(series);
    private readonly TradeFeed _feed = new(series);
    private readonly VarianceShares _shares = new();

    /// <param name="sizeMultiple">The size of the trade whose impact is wanted, over the mean size.</param>
    public static PriceImpact Measure(
        Series series, ImpactMethod method, double sizeMultiple, JumpSettings settings, CancellationToken cancellation)
    {
        var estimator = new ImpactEstimator(series, cancellation);
        var impact = new PriceImpact
        {
            Symbol = series.Symbol,
            Source = series.Source,
            Method = method,
            Count = series.Count,
        };
        if (estimator._coverage.Obstacle is { } obstacle)
        {
            return impact with { Status = obstacle };
        }

        (impact, LeastSquares fit) = method == ImpactMethod.Kalman
            ? estimator.ByKalman(impact)
            : estimator.ByParticles(impact, settings);
        impact = estimator.Complete(impact, fit, sizeMultiple);
        return impact with { Status = SignOrigins.Qualify(impact.Status, series.HasGuessedSigns()) };
    }

    private static (double? Statistic, double? PValue) Test(KalmanFit whole, KalmanFit restricted)
    {
        int freedom = whole.Regression.Rank - restricted.Regression.Rank;
        double statistic = Math.Max(0, 2 * (whole.LogLikelihood - restricted.LogLikelihood));
        return freedom > 0
            ? (statistic, SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2))
            : (null, null);
    }

    /// <summary>
    /// The filter finds the jumps and the variances. The coefficients then come from all other trades at once, which
    /// gives them standard errors and spares them the noise of the filter's early surprises.
    /// </summary>
    private (PriceImpact, LeastSquares) ByParticles(PriceImpact impact, JumpSettings settings)
    {
        var jumps = new Dictionary<int, (JumpKind Kind, double Size)>();
        (double valueVariance, double noiseVariance, int index) = (0, 0, 0);
        foreach (Verdict verdict in JumpFilter.Run(_feed.Read(cancellation), settings))
        {
            valueVariance += verdict.ValueVariance / series.Count;
            noiseVariance += verdict.NoiseVariance / series.Count;
            if (verdict.Jump is { } kind)
            {
                jumps[index] = (kind, verdict.Surprise);
            }

            index++;
        }

        int transitory = jumps.Values.Count(jump => jump.Kind == JumpKind.Transitory);
        impact = impact with
        {
            ValueVolatilityBps = Math.Sqrt(valueVariance),
            NoiseVolatilityBps = Math.Sqrt(noiseVariance),
            PermanentJumps = jumps.Count - transitory,
            TransitoryJumps = transitory,
        };
        return (impact, KalmanFit.Given(Without(jumps), valueVariance, noiseVariance, cancellation).Regression);
    }

    /// <summary>The trades, stepping over each transitory jump and starting afresh at each permanent one.</summary>
    private IEnumerable<Observation> Without(Dictionary<int, (JumpKind Kind, double Size)> jumps)
    {
        (Step skipped, int index) = (default, 0);
        foreach (Observation trade in _feed.Read(cancellation))
        {
            JumpKind? kind = jumps.TryGetValue(index++, out (JumpKind Kind, double Size) jump) ? jump.Kind : null;
            _shares.Add(trade, kind, jump.Size);
            skipped = skipped.Then(trade.Step);
            if (kind != JumpKind.Transitory)
            {
                yield return trade with { Step = skipped, OpensDay = trade.OpensDay || kind is not null };
                skipped = default;
            }
        }
    }

    private (PriceImpact, LeastSquares) ByKalman(PriceImpact impact)
    {
        _feed.Learn(series.Count, cancellation);
        Observation[] trades = [.. Without(jumps: [])];
        Func<Vector512<double>, Vector512<double>>?[] restrictions =
            _coverage.HasBothSides ? [null, Terms.Symmetric, Terms.DriftAlone] : [null];
        KalmanFit[] fits = Work.Map(restrictions, one => KalmanFit.Maximize(trades, one, cancellation), cancellation);
        KalmanFit whole = fits[0];
        (double valueError, double noiseError) = whole.VolatilityErrors(cancellation);
        impact = impact with
        {
            ValueVolatilityBps = whole.ValueVolatility,
            NoiseVolatilityBps = whole.NoiseVolatility,
            ValueVolatilityStandardError = valueError.OrNull(),
            NoiseVolatilityStandardError = noiseError.OrNull(),
            LogLikelihood = whole.LogLikelihood.OrNull(),
        };
        if (fits is [_, var symmetric, var withoutFlow])
        {
            (double? symmetry, double? symmetryP) = Test(whole, symmetric);
            (double? flow, double? flowP) = Test(whole, withoutFlow);
            impact = impact with
            {
                SymmetryStatistic = symmetry,
                SymmetryPValue = symmetryP,
                OrderFlowStatistic = flow,
                OrderFlowPValue = flowP,
            };
        }

        return (impact, whole.Regression);
    }

    private PriceImpact Complete(PriceImpact impact, LeastSquares fit, double sizeMultiple)
    {
        var coefficients = new Coefficients(fit, _coverage.HasBothSides);
        double size = _coverage.MeanSize * (_coverage.SizesVary ? sizeMultiple : 1);
        bool collinear = Enumerable.Range(Terms.BuyPermanentSign, Terms.Count - 1).Any(term => !fit.IsIdentified(term));
        impact = coefficients.AddTo(impact, _coverage.SizesVary ? _feed.LogSize(size) : null);
        return _shares.AddTo(impact, fit.Coefficients()) with
        {
            TradeSize = size.OrNull(),
            ReferenceSize = _feed.ReferenceSize.OrNull(),
            SurpriseRSquared = _coverage.HasBothSides ? _feed.RSquared.OrNull() : null,
            Status = _coverage.FlowCaveat
                ?? (collinear ? ImpactStatuses.Collinear : null)
                ?? _coverage.LengthCaveat
                ?? (fit.IsIdentified(Terms.Drift) ? null : ImpactStatuses.NoTimes)
                ?? (_coverage.Days == 1 ? ImpactStatuses.OneDay : Statuses.Ok),
        };
    }
}
