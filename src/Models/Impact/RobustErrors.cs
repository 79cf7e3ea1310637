using System.Runtime.Intrinsics;
using MarketMicro.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MarketMicro.Impact;

/// <summary>
/// The covariance of a <see cref="KalmanFit"/>'s coefficients where volatility varies (White, 1980), allowing for the
/// surprises being estimates themselves (Murphy and Topel, 1985).
/// </summary>
internal static class RobustErrors
{
    private const int Seconds = 1;

    public static Matrix<double> Covariance(
        IEnumerable<Observation> trades, Whitener filter, LeastSquares fit, CancellationToken cancellation)
    {
        var coefficients = Vector512.Create(fit.Coefficients());
        Vector512<double> lasting = coefficients * Vector512.Create(0.0, 1, 1, 1, 1, 0, 0, 0);
        var scores = new Products();
        var predictors = new Products();
        var exposures = new Products();
        double flowSquares = 0;

        // What matters most in predicting a trade: a constant, the wait, and two lags of sign, size and price change.
        Vector512<double> past = default;
        Vector512<double> whitenedPast = default;
        foreach (Observation trade in trades)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!filter.Advance(trade))
            {
                continue;
            }

            Step whitened = filter.Whitened;
            Vector512<double> known = past.WithElement(Seconds, trade.Step.Terms[Terms.Drift]);
            Vector512<double> weighted = whitened.Terms / filter.Variance;
            Vector512<double> score = weighted * (whitened.Change - Vector512.Dot(whitened.Terms, coefficients));
            whitenedPast = known + (whitenedPast * filter.Gain);
            scores.Add(score, score);
            predictors.Add(known, known);
            exposures.Add(weighted, whitenedPast);
            double flow = Vector512.Dot(trade.Step.Terms, lasting);
            flowSquares += flow * flow;

            double size = trade.Transitory[Terms.BuyTransitorySize] + trade.Transitory[Terms.SellTransitorySize];
            past = Vector512.Create(
                1, 0, trade.Transitory[Terms.TransitorySign], size, trade.Step.Change, past[2], past[3], past[4]);
        }

        double count = fit.Count;
        Matrix<double> exposure = exposures.ToMatrix();
        Matrix<double> fromSurprises =
            (exposure * RobustRegression.Invert(predictors.ToMatrix()).Inverse).TransposeAndMultiply(exposure);
        Matrix<double> inverse = Inverse(fit);
        return inverse * (scores.ToMatrix() + (fromSurprises * (flowSquares / count))) * inverse
            * (count / (count - fit.Rank));
    }

    /// <summary>Of the sums of products of the terms that the fit kept.</summary>
    private static Matrix<double> Inverse(LeastSquares fit)
    {
        Matrix<double> products = Matrix<double>.Build.Dense(
            Terms.Count, Terms.Count, (i, j) => fit.IsIdentified(i) && fit.IsIdentified(j) ? fit.Sum(i, j) : 0);
        return RobustRegression.Invert(products).Inverse;
    }

    /// <summary>A sum of outer products.</summary>
    private sealed class Products
    {
        private readonly Vector512<double>[] _rows = new Vector512<double>[Terms.Count];

        public void Add(in Vector512<double> left, in Vector512<double> right)
        {
            for (int i = 0; i < _rows.Length; i++)
            {
                _rows[i] += right * left[i];
            }
        }

        public Matrix<double> ToMatrix() => Matrix<double>.Build.Dense(Terms.Count, Terms.Count, (i, j) => _rows[i][j]);
    }
}
