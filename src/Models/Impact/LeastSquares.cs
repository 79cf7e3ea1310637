using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace MarketMicro.Impact;

/// <summary>
/// Linear regression from running sums of products (Jondeau, Lahaye and Rockinger, equation 16), so that its memory
/// does not depend on the number of rows. A regressor that the earlier ones explain is left out, with coefficient 0.
/// </summary>
/// <param name="prior">
/// The number of rows that a prior of zero coefficients is worth. It is scaled by each regressor's mean square, so
/// units do not matter.
/// </param>
internal sealed class LeastSquares(int regressors, int targets = 1, double prior = 0)
{
    private const double Collinear = 1e-10;
    private const double StaleShare = 0.01;

    // Lower triangles over the regressors and then the targets: the sums, and their Cholesky factor.
    private readonly double[][] _sums = Triangle(regressors + targets);
    private readonly double[][] _factor = Triangle(regressors + targets);
    private readonly double[] _inversePivots = new double[regressors];
    private readonly double[] _coefficients = new double[regressors * targets];
    private readonly double[] _row = new double[Padded(regressors + targets)];
    private double _countAtSolve;

    /// <summary>Where the caller writes the regressors and then the targets before <see cref="Add(double)"/>.</summary>
    public Span<double> Row => _row;

    public double Count { get; private set; }

    /// <summary>The number of regressors that were not left out.</summary>
    public int Rank => _inversePivots.Count(pivot => pivot > 0);

    public ReadOnlySpan<double> Coefficients(int target = 0) => _coefficients.AsSpan(target * regressors, regressors);

    public bool IsIdentified(int regressor) => _inversePivots[regressor] > 0;

    /// <summary>The weighted sum of the products of two columns.</summary>
    public double Sum(int one, int other) => _sums[Math.Max(one, other)][Math.Min(one, other)];

    public void Add(double weight = 1)
    {
        ReadOnlySpan<Vector<double>> row = MemoryMarshal.Cast<double, Vector<double>>(Row);
        for (int i = 0; i < _sums.Length; i++)
        {
            var scale = new Vector<double>(weight * _row[i]);
            Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(_sums[i].AsSpan());
            for (int j = 0; j < sums.Length; j++)
            {
                sums[j] += scale * row[j];
            }
        }

        Count++;
    }

    /// <summary>Adds a row of the price model's <see cref="Terms"/>.</summary>
    public void Add(in Vector512<double> terms, double target, double weight = 1)
    {
        terms.CopyTo(_row);
        _row[regressors] = target;
        Add(weight);
    }

    /// <summary>Scales the sums down until they are worth no more than so many rows.</summary>
    public void Forget(double worth)
    {
        double kept = Count > worth ? worth / Count : 1;
        foreach (double[] sums in _sums)
        {
            TensorPrimitives.Multiply(sums, kept, sums);
        }

        Count *= kept;
        Solve();
    }

    /// <summary>Solves once the rows have grown by 1%, so that a long run spends next to nothing on it.</summary>
    public void SolveIfStale()
    {
        if (Count > _countAtSolve * (1 + StaleShare))
        {
            Solve();
        }
    }

    public void Solve()
    {
        _countAtSolve = Count;
        for (int i = 0; i < _sums.Length; i++)
        {
            double explained = Reduce(_sums[i], _factor[i].AsSpan(0, Math.Min(i, regressors)));
            if (i < regressors)
            {
                double pivot = (_sums[i][i] * (1 + (prior / Math.Max(Count, 1)))) - explained;
                _inversePivots[i] = pivot > Collinear * _sums[i][i] ? 1 / Math.Sqrt(pivot) : 0;
            }
        }

        for (int target = 0; target < targets; target++)
        {
            Span<double> solution = _coefficients.AsSpan(target * regressors, regressors);
            _factor[regressors + target].AsSpan(0, regressors).CopyTo(solution);
            for (int i = regressors - 1; i >= 0; i--)
            {
                solution[i] *= _inversePivots[i];
                for (int j = 0; j < i; j++)
                {
                    solution[j] -= _factor[i][j] * solution[i];
                }
            }
        }
    }

    /// <summary>The variance of the fitted value at these terms, relative to the variance of the errors.</summary>
    public double Leverage(in Vector512<double> terms)
    {
        Span<double> row = stackalloc double[Terms.Count];
        terms.CopyTo(row);
        return Reduce(row, row);
    }

    /// <summary>The sums of squares of the first target's fitted values and residuals under any coefficients.</summary>
    public (double Fitted, double Residual) Squares(ReadOnlySpan<double> coefficients)
    {
        double fitted = 0;
        double cross = 0;
        for (int i = 0; i < regressors; i++)
        {
            cross += coefficients[i] * Sum(regressors, i);
            for (int j = 0; j < regressors; j++)
            {
                fitted += coefficients[i] * coefficients[j] * Sum(i, j);
            }
        }

        // Below this share of the total, the difference is rounding error.
        double total = Sum(regressors, regressors);
        return (Math.Max(fitted, 0), Math.Max(total - (2 * cross) + fitted, Collinear * total));
    }

    private static int Padded(int length) => (length + Vector<double>.Count - 1) & -Vector<double>.Count;

    private static double[][] Triangle(int size) =>
        [.. Enumerable.Range(1, size).Select(length => new double[Padded(length)])];

    /// <summary>Divides a row by the Cholesky factor, and returns the squared length of the result.</summary>
    private double Reduce(ReadOnlySpan<double> row, Span<double> reduced)
    {
        double squares = 0;
        for (int i = 0; i < reduced.Length; i++)
        {
            double rest = row[i];
            double[] factor = _factor[i];
            for (int j = 0; j < i; j++)
            {
                rest -= factor[j] * reduced[j];
            }

            reduced[i] = rest * _inversePivots[i];
            squares += reduced[i] * reduced[i];
        }

        return squares;
    }
}
