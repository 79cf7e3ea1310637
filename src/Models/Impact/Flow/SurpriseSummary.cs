using System.Numerics.Tensors;
using MarketMicro.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MarketMicro.Impact;

/// <summary>
/// Sums of the coefficients of a regression's first target, with White's standard errors, as in Table 2 of Jondeau,
/// Lahaye and Rockinger. The errors need the rows a second time, one by one.
/// </summary>
internal sealed class SurpriseSummary
{
    private readonly double[] _coefficients;
    private readonly double[][] _weights;

    // For each sum, how far a row's residual moves it for each unit of a regressor, and the squares of those moves.
    private readonly double[][] _influences;
    private readonly double[] _squares;
    private readonly double _inflation;

    /// <param name="regression">After all its rows. Its prior plays no part.</param>
    /// <param name="weights">For each sum, the weight of every regressor.</param>
    public SurpriseSummary(LeastSquares regression, double[][] weights)
    {
        int count = weights[0].Length;
        (Matrix<double> inverse, int rank) =
            RobustRegression.Invert(Matrix<double>.Build.Dense(count, count, regression.Sum));
        _coefficients = (inverse * Vector<double>.Build.Dense(count, i => regression.Sum(count, i))).ToArray();
        _weights = weights;
        _influences = [.. weights.Select(sum => (inverse * Vector<double>.Build.Dense(sum)).ToArray())];
        _squares = new double[weights.Length];
        _inflation = regression.Count > rank ? regression.Count / (regression.Count - rank) : double.NaN;
    }

    /// <summary>Null for a sum that the rows cannot tell.</summary>
    public Estimate? this[int sum] => Math.Sqrt(_inflation * _squares[sum]) is > 0 and double error
        ? new Estimate(TensorPrimitives.Dot<double>(_weights[sum], _coefficients), error)
        : null;

    public void Add(ReadOnlySpan<double> regressors, double target)
    {
        double residual = target - TensorPrimitives.Dot(regressors, _coefficients);
        for (int sum = 0; sum < _squares.Length; sum++)
        {
            double move = residual * TensorPrimitives.Dot(regressors, _influences[sum]);
            _squares[sum] += move * move;
        }
    }
}
