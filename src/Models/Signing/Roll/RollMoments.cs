using System.Numerics.Tensors;

namespace MarketMicro.Signing;

/// <summary>
/// Roll's (1984) estimator: <c>halfSpread = sqrt(-autocovariance)</c> and
/// <c>variance = meanSquare + 2 autocovariance</c>, from the log returns of four or more trades.
/// </summary>
/// <remarks>The model has no drift, so moments are taken about 0.</remarks>
internal static class RollMoments
{
    // In the model, products of returns are independent once they share no sign.
    private const int DependentLags = 2;

    public static RollFit Measure(double[] returns)
    {
        if (RollFit.Refusal(returns) is { } refusal)
        {
            return refusal;
        }

        int count = returns.Length + 1;
        double[] products = new double[returns.Length - 1];
        TensorPrimitives.Multiply(returns.AsSpan(1), returns.AsSpan(..^1), products);
        double autocovariance = TensorPrimitives.Average<double>(products);
        double meanSquare = TensorPrimitives.SumOfSquares<double>(returns) / returns.Length;
        if (autocovariance >= 0)
        {
            return new RollFit(count, double.NaN, meanSquare, SigningStatuses.PositiveAutocovariance);
        }

        double halfSpread = Math.Sqrt(-autocovariance);
        var fit = new RollFit(count, halfSpread, meanSquare + (2 * autocovariance))
        {
            HalfSpreadError = ErrorOfMean(products) / (2 * halfSpread),
        };
        double[] varianceTerms = [.. products.Select((product, i) => (returns[i] * returns[i]) + (2 * product))];
        return fit.Variance > 0
            ? fit with { VarianceError = ErrorOfMean(varianceTerms) }
            : fit with { Status = SigningStatuses.VarianceCollapsed };
    }

    /// <summary>Allows for the dependence of neighbours, unless the sample is so small that this fails.</summary>
    private static double ErrorOfMean(double[] terms)
    {
        double[] centred = new double[terms.Length];
        TensorPrimitives.Subtract(terms, TensorPrimitives.Average<double>(terms), centred);
        double squares = TensorPrimitives.SumOfSquares<double>(centred);
        double longRun = squares;
        for (int lag = 1; lag <= DependentLags && lag < terms.Length - 1; lag++)
        {
            longRun += 2 * TensorPrimitives.Dot<double>(centred.AsSpan(lag), centred.AsSpan(..^lag));
        }

        return Math.Sqrt(longRun > 0 ? longRun : squares) / terms.Length;
    }
}
