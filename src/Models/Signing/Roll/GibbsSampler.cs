using System.Numerics.Tensors;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Signing;

/// <summary>
/// Hasbrouck's (2004) sampler of the Roll model. A sweep draws the half-spread, the variance, and then each sign given
/// its neighbours. It starts from the tick rule, takes every trade as an observation, needs four, and looks ahead.
/// </summary>
/// <remarks>
/// The priors are a standard normal cut at 0 for the half-spread of the log price, and an inverse gamma with shape and
/// scale 1e-12 for the variance.
/// </remarks>
internal static class GibbsSampler
{
    private const double VariancePrior = 1e-12;

    public static RollFit Measure(ReadOnlySpan<double> prices, SigningSettings settings, CancellationToken cancellation)
    {
        double[] returns = LogPrices.Returns(prices);
        RollFit fit = RollFit.Refusal(returns) ?? Sample(prices, returns, settings, cancellation).Fit;
        return fit.Status == Statuses.Ok
            ? fit with { LogLikelihood = new RollChain(returns).Forward(fit.HalfSpread, fit.Variance) }
            : fit;
    }

    public static SignedTrades Sign(
        ReadOnlySpan<double> prices, SigningSettings settings, CancellationToken cancellation)
    {
        if (settings.Causal)
        {
            throw new FaultException(
                Fault.InvalidParameter, "The Gibbs sampler always looks ahead. Use -Causal with another -Method.");
        }

        double[] returns = LogPrices.Returns(prices);
        SignedTrades signed = TickSigner.Sign(prices);
        (RollFit fit, double[] buyProbabilities) =
            RollFit.Refusal(returns) is { } refusal ? (refusal, []) : Sample(prices, returns, settings, cancellation);
        if (!fit.HasSpread)
        {
            return signed with { Status = fit.Status };
        }

        for (int i = 0; i < prices.Length; i++)
        {
            signed.Revise(i, prices[i], buyProbabilities[i], fit.HalfSpread);
        }

        return signed;
    }

    private static (RollFit Fit, double[] BuyProbabilities) Sample(
        ReadOnlySpan<double> prices, double[] returns, SigningSettings settings, CancellationToken cancellation)
    {
        var random = new RandomSource(settings.Seed);
        double[] signs = [.. TickRule.Signs(prices).Select(sign => (double)sign)];
        double[] scratch = new double[signs.Length];
        double[] buys = new double[signs.Length];
        double squares = TensorPrimitives.SumOfSquares<double>(returns);
        double variance = squares / returns.Length;
        var halfSpreads = new RunningStatistics();
        var variances = new RunningStatistics();
        for (int sweep = 0; sweep < settings.Sweeps; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<double> changes = scratch.AsSpan(1);
            TensorPrimitives.Subtract(signs.AsSpan(1), signs.AsSpan(..^1), changes);
            double cross = TensorPrimitives.Dot<double>(changes, returns);
            double design = TensorPrimitives.SumOfSquares<double>(changes);
            double precision = design + variance;
            double halfSpread = DrawPositive(cross / precision, Math.Sqrt(variance / precision), random);
            double residual = Math.Max(squares - (halfSpread * ((2 * cross) - (halfSpread * design))), 0);
            variance = (VariancePrior + (residual / 2)) / random.NextGamma(VariancePrior + (returns.Length / 2.0));
            DrawSigns(signs, returns, halfSpread, variance, scratch, random);
            if (sweep >= settings.Sweeps / 5)
            {
                halfSpreads.Push(halfSpread);
                variances.Push(variance);
                TensorPrimitives.Add<double>(buys, signs, buys);
            }
        }

        double[] buyProbabilities = [.. buys.Select(sum => (1 + (sum / variances.Count)) / 2)];
        return (Summarize(signs.Length, halfSpreads, variances), buyProbabilities);
    }

    private static RollFit Summarize(int count, RunningStatistics halfSpreads, RunningStatistics variances)
    {
        var fit = new RollFit(count, halfSpreads.Mean, variances.Mean)
        {
            HalfSpreadError = halfSpreads.StandardDeviation,
        };

        // A posterior never reaches 0. One that peaks there has a mean within two deviations of it, and a variance
        // that the prior alone holds up lies below the prior's scale.
        return fit.HalfSpread < 2 * fit.HalfSpreadError
                ? new RollFit(count, double.NaN, fit.Variance, SigningStatuses.SpreadCollapsed)
            : fit.Variance * count < 10 * VariancePrior ? fit with { Status = SigningStatuses.VarianceCollapsed }
            : fit with { VarianceError = variances.StandardDeviation };
    }

    private static void DrawSigns(
        double[] signs, double[] returns, double halfSpread, double variance, double[] thresholds, RandomSource random)
    {
        // A sign is +1 when its log odds exceed a logistic draw, and those draws can be made a vector at a time.
        foreach (ref double threshold in thresholds.AsSpan())
        {
            double uniform = random.NextDouble();
            threshold = uniform / (1 - uniform);
        }

        TensorPrimitives.Log<double>(thresholds, thresholds);
        double slope = 2 * halfSpread / variance;
        for (int i = 0; i < signs.Length; i++)
        {
            double fromBefore = i > 0 ? returns[i - 1] + (halfSpread * signs[i - 1]) : 0;
            double fromAfter = i < returns.Length ? (halfSpread * signs[i + 1]) - returns[i] : 0;
            signs[i] = Math.CopySign(1, (slope * (fromBefore + fromAfter)) - thresholds[i]);
        }
    }

    /// <summary>A normal draw above 0, by inversion from the upper tail.</summary>
    private static double DrawPositive(double mean, double deviation, RandomSource random)
    {
        double tail = Normal.CDF(0, 1, mean / deviation) * (1 - random.NextDouble());
        double draw = mean - (deviation * Normal.InvCDF(0, 1, tail));
        return double.IsFinite(draw) ? Math.Max(draw, 0) : 0;
    }
}
