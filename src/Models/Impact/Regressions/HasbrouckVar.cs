using System.Numerics.Tensors;
using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>
/// Hasbrouck's (1991) vector autoregression. The midpoint's return from one order to the next, in basis points, is
/// regressed on that order's sign and on earlier signs and returns; the sign, on the same lags. No lag passes a night.
/// </summary>
/// <remarks>
/// Without quotes, the midpoint is the order's first price less its sign times the half-spread. That is the slope of
/// price changes on the sign, but at least half a tick: a large tick's quotes lean against the next order, which
/// flattens the slope.
/// </remarks>
internal sealed class HasbrouckVar
{
    public const string Unstable = "The response does not settle";

    private const int PaperLags = 5;
    private const int MostLags = 20;
    private const int OrdersPerLag = 200;
    private const int FewestPerLag = 10;
    private const double QuotedShare = 0.9;

    private readonly int _lags;
    private readonly RobustRegression _onReturn;
    private readonly RobustRegression _onSign;

    private HasbrouckVar(double[] signs, double[] returns, int lags, int[] leftOut, bool withConstants)
    {
        _lags = lags;
        int rows = signs.Length - lags;
        ReadOnlyMemory<double>[] past =
        [
            .. Lagged(signs), .. Lagged(returns),
            .. withConstants ? [Enumerable.Repeat(1.0, rows).ToArray()] : Array.Empty<ReadOnlyMemory<double>>(),
        ];
        _onReturn = new RobustRegression([signs.AsMemory(lags), .. past], leftOut);
        _onSign = new RobustRegression(past, leftOut);
        Return = _onReturn.Fit(returns.AsSpan(lags));
        Sign = _onSign.Fit(signs.AsSpan(lags));

        IEnumerable<ReadOnlyMemory<double>> Lagged(double[] values) =>
            Enumerable.Range(1, lags).Select(lag => new ReadOnlyMemory<double>(values, lags - lag, rows));
    }

    /// <summary>The coefficients are those of the sign, of its lags, and of the return's lags.</summary>
    private RobustRegression.Solution Return { get; }

    /// <summary>The coefficients are those of the sign's lags, and of the return's lags.</summary>
    private RobustRegression.Solution Sign { get; }

    /// <param name="asPrinted">Whether to fit the paper's form, which has five lags and no constants.</param>
    public static HasbrouckImpact Measure(OrderFlow flow, int? statedLags, bool asPrinted)
    {
        int lags = statedLags ?? (asPrinted ? PaperLags : Math.Clamp(flow.Count / OrdersPerLag, PaperLags, MostLags));
        bool quoted = flow.Midpoints.Count(double.IsFinite) >= QuotedShare * flow.Count;
        double[] returns = Returns(flow, quoted ? QuotedLevels(flow) : TradedLevels(flow));
        int[] leftOut = Incomplete(returns, lags);
        int rows = Math.Max(flow.Count - lags, 0) - leftOut.Length;
        var result = new HasbrouckImpact { Observations = rows, Lags = lags, UsesQuotes = quoted };
        return flow.Shortfall(rows, FewestPerLag * (lags + 1)) is { } shortfall
            ? result with { Status = shortfall }
            : new HasbrouckVar(
                flow.Signs, Array.ConvertAll(returns, move => move.OrNull() ?? 0), lags, leftOut, !asPrinted)
                .Describe(result);
    }

    /// <summary>An order without a usable quote keeps the midpoint before it.</summary>
    private static double[] QuotedLevels(OrderFlow flow)
    {
        double[] levels = Array.ConvertAll(flow.Midpoints, Math.Log);
        for (int order = 1; order < levels.Length; order++)
        {
            levels[order] = double.IsNaN(levels[order]) && flow.Ages[order] > 0 ? levels[order - 1] : levels[order];
        }

        return levels;
    }

    private static double[] TradedLevels(OrderFlow flow)
    {
        double[] levels = Array.ConvertAll(flow.FirstPrices, Math.Log);
        double halfSpread = flow.OnSigns().Fit(flow.Changes(levels)).Coefficients[0];
        double tick = flow.Tick();
        for (int order = 0; order < levels.Length; order++)
        {
            levels[order] -= flow.Signs[order] * Math.Max(halfSpread, tick / 2 / flow.FirstPrices[order]);
        }

        return levels;
    }

    /// <summary>From each order to the next. NaN where there is no next, or no midpoint.</summary>
    private static double[] Returns(OrderFlow flow, double[] levels) =>
    [
        .. levels.Select((level, order) => order + 1 < flow.Count && flow.Ages[order + 1] > 0
            ? Units.BasisPoints * (levels[order + 1] - level)
            : double.NaN),
    ];

    /// <summary>The rows of the regression, which begin after the first lags, that lack a return or a lag.</summary>
    private static int[] Incomplete(double[] returns, int lags)
    {
        var rows = new List<int>();
        for (int order = 0, known = 0; order < returns.Length; order++)
        {
            known = double.IsNaN(returns[order]) ? 0 : known + 1;
            if (order >= lags && known <= lags)
            {
                rows.Add(order - lags);
            }
        }

        return [.. rows];
    }

    private HasbrouckImpact Describe(HasbrouckImpact result)
    {
        // In the long run only the sums of each equation's coefficients matter.
        double signMoves = Return.Coefficients[..(_lags + 1)].Sum();
        double returnFades = 1 - Return.Coefficients[(_lags + 1)..((2 * _lags) + 1)].Sum();
        double signFades = 1 - Sign.Coefficients[.._lags].Sum();
        double determinant = (returnFades * signFades) - (signMoves * Sign.Coefficients[_lags..(2 * _lags)].Sum());
        if (!(determinant > 1e-9 && returnFades > 0))
        {
            return result with { Status = Unstable };
        }

        double permanent = signMoves / determinant;
        double ofReturnShock = signFades / determinant;
        double ofFlow = returnFades / determinant;

        // The delta method. The two equations' errors are uncorrelated, since the return's has the sign.
        double error = double.Hypot(
            ofReturnShock * _onReturn.Combine([ofFlow, .. Weights(ofFlow, permanent)]).Of(Return).Error,
            permanent * _onSign.Combine(Weights(ofFlow, permanent)).Of(Sign).Error);
        double byOrders = permanent * permanent * TensorPrimitives.SumOfSquares<double>(Sign.Residuals);
        double byNews = ofReturnShock * ofReturnShock * TensorPrimitives.SumOfSquares<double>(Return.Residuals);
        double[] responses = Responses(20);
        return result with
        {
            PermanentBps = permanent,
            PermanentStandardError = error,
            ImmediateBps = responses[0],
            Response1Bps = responses[1],
            Response5Bps = responses[5],
            Response20Bps = responses[20],
            InformationShare = (byOrders / (byOrders + byNews)).OrNull(),
            Status = FlowImpactEstimator.Judge(new Estimate(permanent, error)),
        };
    }

    private double[] Weights(double signs, double returns) =>
        [.. Enumerable.Repeat(signs, _lags), .. Enumerable.Repeat(returns, _lags)];

    /// <summary>The sums of the returns after an unexpected buy.</summary>
    private double[] Responses(int horizon)
    {
        double[] past = new double[2 * _lags];
        double[] sums = new double[horizon + 1];
        for (int step = 0; step <= horizon; step++)
        {
            double sign = step == 0 ? 1 : TensorPrimitives.Dot<double>(Sign.Coefficients.AsSpan(0, past.Length), past);
            double move = TensorPrimitives.Dot<double>(Return.Coefficients.AsSpan(0, past.Length + 1), [sign, .. past]);
            sums[step] = move + (step == 0 ? 0 : sums[step - 1]);
            past = [sign, .. past[..(_lags - 1)], move, .. past[_lags..^1]];
        }

        return sums;
    }
}
