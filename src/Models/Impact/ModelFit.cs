using System.Runtime.Intrinsics;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.LinearAlgebra;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace MarketMicro.Impact;

/// <summary>
/// The model of Jondeau, Lahaye and Rockinger (sections 3.4 and 4), fitted once to the whole of a series of trades or
/// of orders.
/// </summary>
/// <param name="coverage">Of the series, and without an obstacle.</param>
internal sealed class ModelFit(Series series, Coverage coverage, CancellationToken cancellation)
{
    private readonly TradeFeed _feed = new(series);
    private readonly VarianceShares _shares = new();
    private readonly Dictionary<int, (JumpKind Kind, double Size)> _jumps = [];

    /// <summary>A size in the units of the size terms. Null where size has no known effect.</summary>
    public double? LogSize(double size) => coverage.SizesVary ? _feed.LogSize(size) : null;

    /// <summary>Fits the model by the result's method.</summary>
    /// <param name="size">Of the trade whose impact is wanted.</param>
    public PriceImpact AddTo(PriceImpact impact, double size, JumpSettings settings)
    {
        (impact, KalmanFit model) =
            impact.Method == ImpactMethod.Kalman ? ByKalman(impact) : ByParticles(impact, settings);
        impact = coverage.HasBothSides ? _feed.Surprises.AddTo(impact, coverage.SizesVary) : impact;
        LeastSquares fit = model.Regression;
        Matrix<double>? covariance = impact.Method == ImpactMethod.Auto
            ? model.RobustCovariance(WithoutJumps(shares: null), cancellation)
            : null;
        bool collinear = Enumerable.Range(Terms.BuyPermanentSign, Terms.Count - 1).Any(term => !fit.IsIdentified(term));
        impact = new Coefficients(fit, covariance, coverage.HasBothSides).AddTo(impact, LogSize(size));
        return _shares.AddTo(impact, fit.Coefficients()) with
        {
            TradeSize = size.OrNull(),
            ReferenceSize = _feed.ReferenceSize.OrNull(),
            Status = coverage.FlowCaveat
                ?? (collinear ? ImpactStatuses.Collinear : null)
                ?? coverage.LengthCaveat
                ?? (fit.IsIdentified(Terms.Drift) ? null : ImpactStatuses.NoTimes)
                ?? (coverage.Days == 1 ? ImpactStatuses.OneDay : Statuses.Ok),
        };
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
    private (PriceImpact, KalmanFit) ByParticles(PriceImpact impact, JumpSettings settings)
    {
        double valueVariance = 0;
        double noiseVariance = 0;
        int index = 0;
        foreach (Verdict verdict in JumpFilter.Run(_feed.Read(cancellation), settings))
        {
            valueVariance += verdict.ValueVariance / series.Count;
            noiseVariance += verdict.NoiseVariance / series.Count;
            if (verdict.Jump is { } kind)
            {
                _jumps[index] = (kind, verdict.Surprise);
            }

            index++;
        }

        int transitory = _jumps.Values.Count(jump => jump.Kind == JumpKind.Transitory);
        impact = impact with
        {
            ValueVolatilityBps = Math.Sqrt(valueVariance),
            NoiseVolatilityBps = Math.Sqrt(noiseVariance),
            PermanentJumps = _jumps.Count - transitory,
            TransitoryJumps = transitory,
        };
        _feed.Surprises.BeginSummary();
        return (impact, KalmanFit.Given(WithoutJumps(_shares), valueVariance, noiseVariance, cancellation));
    }

    private (PriceImpact, KalmanFit) ByKalman(PriceImpact impact)
    {
        _feed.Learn(series.Count, cancellation);
        _feed.Surprises.BeginSummary();
        Observation[] trades = [.. WithoutJumps(_shares)];
        Func<Vector512<double>, Vector512<double>>?[] restrictions =
            coverage.HasBothSides ? [null, Terms.Symmetric, Terms.DriftAlone] : [null];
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

        return (impact, whole);
    }

    /// <summary>The trades, stepping over each transitory jump and starting afresh at each permanent one.</summary>
    /// <param name="shares">Receives every trade, jump or not.</param>
    private IEnumerable<Observation> WithoutJumps(VarianceShares? shares)
    {
        Step skipped = default;
        int index = 0;
        foreach (Observation trade in _feed.Read(cancellation))
        {
            JumpKind? kind = _jumps.TryGetValue(index++, out (JumpKind Kind, double Size) jump) ? jump.Kind : null;
            shares?.Add(trade, kind, jump.Size);
            skipped = skipped.Then(trade.Step);
            if (kind != JumpKind.Transitory)
            {
                yield return trade with { Step = skipped, OpensDay = trade.OpensDay || kind is not null };
                skipped = default;
            }
        }
    }
}
