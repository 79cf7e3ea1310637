using System.Numerics.Tensors;
using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>Two regressions of price changes that split the half-spread into what lasts and what passes.</summary>
internal static class SpreadComponents
{
    public const string NegativeCost = "Transitory part is negative";

    private const int FewestOrders = 30;

    /// <summary>The errors of price changes are correlated through the bounce.</summary>
    private const int ErrorLags = 5;

    /// <summary>
    /// Madhavan, Richardson and Roomans (1997): a price change is (phi + theta) × sign - (phi + rho × theta) × the sign
    /// before. The standard errors take rho as known.
    /// </summary>
    public static MrrImpact Mrr(OrderFlow flow)
    {
        var result = new MrrImpact { Observations = flow.Count - flow.Opens.Length };
        if (flow.Shortfall(result.Observations, FewestOrders) is { } shortfall)
        {
            return result with { Status = shortfall };
        }

        double rho = Enumerable.Range(0, flow.Count).Where(order => flow.Ages[order] > 0)
            .Average(order => flow.Signs[order] * flow.Signs[order - 1]);
        if (Math.Abs(rho) == 1)
        {
            return result with { Status = ImpactStatuses.Collinear };
        }

        RobustRegression regression = flow.OnSigns();
        RobustRegression.Solution fit = regression.Fit(flow.Changes(flow.Prices));
        double weight = 1 / (1 - rho);
        Estimate theta = regression.Combine(weight, weight).Of(fit, ErrorLags);
        Estimate phi = regression.Combine(1 - weight, -weight).Of(fit, ErrorLags);
        double toBps = Units.BasisPoints / flow.Prices.Average();
        return result with
        {
            Theta = theta.Value,
            ThetaStandardError = theta.Error,
            Phi = phi.Value,
            PhiStandardError = phi.Error,
            Rho = rho,
            PermanentBps = toBps * theta.Value,
            TransitoryBps = toBps * phi.Value,
            AdverseSelectionShare = Share(theta.Value, phi.Value),
            Status = Judge(theta, phi.Value),
        };
    }

    /// <summary>
    /// Glosten and Harris (1988): a price change is a constant + sign × (z0 + z1 × size) + the change in
    /// sign × (c0 + c1 × size).
    /// </summary>
    public static GlostenHarrisImpact GlostenHarris(OrderFlow flow)
    {
        var result = new GlostenHarrisImpact { Observations = flow.Count - flow.Opens.Length };
        string? shortfall = flow.Shortfall(result.Observations, FewestOrders)
            ?? (flow.Sizes.AsSpan().ContainsAnyExcept(flow.Sizes[0]) ? null : ImpactStatuses.EqualSizes);
        if (shortfall is not null)
        {
            return result with { Status = shortfall };
        }

        double[] volumes = new double[flow.Count];
        TensorPrimitives.Multiply<double>(flow.Signs, flow.Sizes, volumes);
        ReadOnlyMemory<double>[] columns =
            [flow.Signs, volumes, flow.Changes(flow.Signs), flow.Changes(volumes), flow.Ones()];
        var regression = new RobustRegression(columns, flow.Opens);
        if (regression.Freedom > result.Observations - columns.Length)
        {
            return result with { Status = ImpactStatuses.Collinear };
        }

        RobustRegression.Solution fit = regression.Fit(flow.Changes(flow.Prices));
        double size = flow.Sizes.Average();
        Estimate lasting = Sum(1, size);
        double passing = fit.Coefficients[2] + (size * fit.Coefficients[3]);
        double toBps = Units.BasisPoints / flow.Prices.Average();
        return result with
        {
            Z0 = fit.Coefficients[0],
            Z0StandardError = Sum(1).Error,
            Z1 = fit.Coefficients[1],
            Z1StandardError = Sum(0, 1).Error,
            C0 = fit.Coefficients[2],
            C0StandardError = Sum(0, 0, 1).Error,
            C1 = fit.Coefficients[3],
            C1StandardError = Sum(0, 0, 0, 1).Error,
            Constant = fit.Coefficients[4],
            PermanentBps = toBps * lasting.Value,
            TransitoryBps = toBps * passing,
            AdverseSelectionShare = Share(lasting.Value, passing),
            Status = Judge(lasting, passing),
        };

        Estimate Sum(params double[] weights) => regression.Combine(weights).Of(fit, ErrorLags);
    }

    private static double? Share(double lasting, double passing) =>
        lasting >= 0 && passing >= 0 ? (lasting / (lasting + passing)).OrNull() : null;

    private static string Judge(Estimate lasting, double passing) =>
        passing < 0 ? NegativeCost : FlowImpactEstimator.Judge(lasting);
}
