using MathNet.Numerics;

namespace MarketMicro.Signing;

/// <summary>
/// The paper's Gaussian approximation (equation 4): the bounce is normal noise of variance <c>halfSpread²</c> around a
/// <see cref="StackedWalk"/>, and a trade above the level is a buy. It needs four stacks, and looks ahead unless
/// causal.
/// </summary>
internal static class Approximation
{
    // The search covers ratios of the step's variance to the noise's from e^-15 to e^15.
    private const int WidestLogRatio = 15;
    private const int GridStep = 3;
    private const double Tolerance = 1e-5;

    public static RollFit Measure(
        ReadOnlySpan<double> prices, ReadOnlySpan<long> times, TimeSpan interval, CancellationToken cancellation)
    {
        var walk = StackedWalk.Of(prices, times, interval);
        int trades = prices.Length;
        return Fit(walk, trades, cancellation).WithErrors((halfSpread, variance) =>
        {
            double noise = halfSpread * halfSpread;
            (double squares, double logVariances) = walk.Surprises(trades, variance / noise);
            return -(((trades - 1) * Math.Log(Math.Tau * noise)) + logVariances + (squares / noise)) / 2;
        });
    }

    public static SignedTrades Sign(
        ReadOnlySpan<double> prices, ReadOnlySpan<long> times, SigningSettings settings, CancellationToken cancellation)
    {
        var walk = StackedWalk.Of(prices, times, settings.Interval);
        SignedTrades signed = TickSigner.Sign(prices);
        string status = SigningStatuses.TooFewTrades;
        foreach ((int start, int end) in settings.Causal ? Refits.Stretches(prices.Length) : [(0, prices.Length)])
        {
            RollFit fit = Fit(walk, settings.Causal ? start : end, cancellation);
            status = fit.HasSpread ? Statuses.Ok : fit.Status;
            if (!fit.HasSpread)
            {
                continue;
            }

            double ratio = fit.Variance / (fit.HalfSpread * fit.HalfSpread);
            StackedWalk.Level[] levels = settings.Causal ? walk.Filter(end, ratio) : walk.Smooth(ratio);
            for (int i = start; i < end; i++)
            {
                // The odds of a bounce up against one down, from the level that the other trades imply.
                double logOdds = 2 * levels[i].Premium / (fit.HalfSpread * levels[i].Uncertainty);
                signed.Revise(i, prices[i], SpecialFunctions.Logistic(logOdds), fit.HalfSpread, levels[i].Premium);
            }
        }

        return signed with { Status = status };
    }

    /// <summary>Maximum likelihood on the first trades. Given the ratio, the noise has a closed form.</summary>
    private static RollFit Fit(StackedWalk walk, int trades, CancellationToken cancellation)
    {
        int stacks = walk.Stacks(trades);
        if (RollFit.Refusal(walk.Returns.AsSpan(0, trades - 1)) is { } refusal)
        {
            return refusal with { Observations = stacks };
        }

        if (stacks < RollFit.FewestObservations)
        {
            return new RollFit(stacks, double.NaN, double.NaN, SigningStatuses.TooFewTrades);
        }

        double logRatio = Generate.LinearRange(-WidestLogRatio, GridStep, WidestLogRatio).MinBy(Deviance);
        bool inside = Math.Abs(logRatio) < WidestLogRatio;
        if (inside)
        {
            logRatio = FindMinimum.OfScalarFunctionConstrained(
                Deviance, logRatio - GridStep, logRatio + GridStep, Tolerance);
        }

        double noise = walk.Surprises(trades, Math.Exp(logRatio)).Squares / (trades - 1);
        var fit = new RollFit(stacks, Math.Sqrt(noise), noise * Math.Exp(logRatio))
        {
            LogLikelihood = -Deviance(logRatio) / 2,
        };
        return inside ? fit
            : logRatio < 0 ? fit with { Status = SigningStatuses.VarianceCollapsed }
            : fit with { HalfSpread = double.NaN, Status = SigningStatuses.SpreadCollapsed };

        double Deviance(double at)
        {
            cancellation.ThrowIfCancellationRequested();
            (double squares, double logVariances) = walk.Surprises(trades, Math.Exp(at));
            return ((trades - 1) * (Math.Log(Math.Tau * squares / (trades - 1)) + 1)) + logVariances;
        }
    }
}
