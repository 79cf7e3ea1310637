using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace MarketMicro.Numerics;

/// <summary>
/// Least squares whose standard errors hold when the errors' variance changes (White, 1980) and when they are
/// correlated over some rows (Newey and West, 1987). One set of regressors serves any number of targets.
/// </summary>
/// <remarks>
/// Columns are not copied, so the lags of a series can be slices of one array. No constant is added. Collinear columns
/// share their effect, and a column of zeros has none. The cost of a standard error does not grow with its lags.
/// </remarks>
internal sealed class RobustRegression
{
    private const double Collinear = 1e-10;

    /// <summary>So many rows of all the columns stay in the processor's cache.</summary>
    private const int Block = 1024;

    private readonly IReadOnlyList<ReadOnlyMemory<double>> _columns;
    private readonly int[] _leftOut;
    private readonly Matrix<double> _inverse;

    /// <param name="columns">The regressors, all of one length.</param>
    /// <param name="leftOut">Rows that play no part, each once. Their values must still be finite.</param>
    public RobustRegression(IReadOnlyList<ReadOnlyMemory<double>> columns, int[]? leftOut = null)
    {
        _columns = columns;
        _leftOut = leftOut ?? [];
        (_inverse, int rank) = Invert(Products());
        Freedom = Rows - _leftOut.Length - rank;
    }

    /// <summary>The rows in use less the coefficients that they can tell apart. Errors need it positive.</summary>
    public int Freedom { get; }

    private int Rows => _columns[0].Length;

    public Solution Fit(ReadOnlySpan<double> target)
    {
        double[] residuals = target.ToArray();
        LeaveOut(residuals);
        double[] products = [.. _columns.Select(column => TensorPrimitives.Dot<double>(column.Span, residuals))];
        Vector<double> coefficients = _inverse * Vector<double>.Build.Dense(products);
        AddColumns(-coefficients, residuals);
        return new Solution(coefficients.ToArray(), residuals);
    }

    /// <summary>Prepares a weighted sum of the coefficients, such as one or a difference, for any target.</summary>
    /// <param name="weights">Those of the first coefficients. The others have none.</param>
    public Contrast Combine(params double[] weights)
    {
        double[] influence = new double[Rows];
        AddColumns(_inverse * Vector<double>.Build.Dense(_columns.Count, weights.ElementAtOrDefault), influence);
        return new Contrast(weights, influence, (Rows - _leftOut.Length) / (double)Freedom);
    }

    /// <summary>A generalised inverse of sums of products, whatever the columns' units, and their rank.</summary>
    public static (Matrix<double> Inverse, int Rank) Invert(Matrix<double> products)
    {
        Vector<double> units = products.Diagonal().Map(square => square > 0 ? 1 / Math.Sqrt(square) : 0);
        Matrix<double> scale = units.OuterProduct(units);
        Evd<double> spectrum = products.PointwiseMultiply(scale).Evd(Symmetricity.Symmetric);
        Matrix<double> inverse = spectrum.Map(value => value > Collinear ? 1 / value : 0);
        return (inverse.PointwiseMultiply(scale), spectrum.EigenValues.Count(value => value.Real > Collinear));
    }

    private Matrix<double> Products()
    {
        double[,] sums = new double[_columns.Count, _columns.Count];
        for (int start = 0; start < Rows; start += Block)
        {
            Add(start, Math.Min(Block, Rows - start), 1);
        }

        foreach (int row in _leftOut)
        {
            Add(row, 1, -1);
        }

        return Matrix<double>.Build.Dense(
            _columns.Count, _columns.Count, (i, j) => sums[Math.Max(i, j), Math.Min(i, j)]);

        void Add(int start, int count, int weight)
        {
            for (int i = 0; i < _columns.Count; i++)
            {
                ReadOnlySpan<double> column = _columns[i].Span.Slice(start, count);
                for (int j = 0; j <= i; j++)
                {
                    sums[i, j] += weight * TensorPrimitives.Dot(column, _columns[j].Span.Slice(start, count));
                }
            }
        }
    }

    private void AddColumns(Vector<double> weights, double[] sum)
    {
        for (int start = 0; start < Rows; start += Block)
        {
            Span<double> part = sum.AsSpan(start, Math.Min(Block, Rows - start));
            for (int i = 0; i < _columns.Count; i++)
            {
                TensorPrimitives.MultiplyAdd(_columns[i].Span.Slice(start, part.Length), weights[i], part, part);
            }
        }

        LeaveOut(sum);
    }

    private void LeaveOut(double[] values)
    {
        foreach (int row in _leftOut)
        {
            values[row] = 0;
        }
    }

    /// <param name="Residuals">Zero in the rows that are left out.</param>
    internal sealed record Solution(double[] Coefficients, double[] Residuals);

    /// <param name="influence">How far each row's target moves the sum.</param>
    /// <param name="inflation">Makes up for residuals being smaller than errors.</param>
    internal sealed class Contrast(double[] weights, double[] influence, double inflation)
    {
        /// <param name="lags">Errors may be correlated up to about so many rows apart. With 0 they are White's.</param>
        public Estimate Of(Solution solution, int lags = 0)
        {
            // Bartlett's weights are what the squares of a moving sum give to each pair of rows.
            double[] residuals = solution.Residuals;
            double window = 0;
            double squares = 0;
            for (int entering = 0, leaving = -lags - 1; entering < residuals.Length + lags; entering++, leaving++)
            {
                window += entering < residuals.Length ? influence[entering] * residuals[entering] : 0;
                window -= leaving >= 0 ? influence[leaving] * residuals[leaving] : 0;
                squares += window * window;
            }

            double value = TensorPrimitives.Dot<double>(weights, solution.Coefficients.AsSpan(0, weights.Length));
            return new Estimate(value, Math.Sqrt(inflation * squares / (lags + 1)));
        }
    }
}
