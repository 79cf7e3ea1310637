using MarketMicro.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace MarketMicro.Tests;

public class RobustRegressionTests
{
    [Fact]
    public void The_error_of_a_mean_is_the_textbook_one()
    {
        var regression = new RobustRegression([(double[])[1, 1, 1, 1, 1]]);

        Estimate mean = regression.Combine(1).Of(regression.Fit([2, 4, 6, 8, 10]));

        Assert.Equal(6, mean.Value, 1e-12);
        Assert.Equal(Math.Sqrt(10.0 / 5), mean.Error, 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    public void Errors_are_those_of_a_loop_over_all_pairs(int lags)
    {
        const int Rows = 1100;
        int[] leftOut = [0, 500, 1099];
        var random = new RandomSource(1);
        Matrix<double> x = Matrix<double>.Build.Dense(Rows, 3, (_, j) => j == 0 ? 1 : j * random.NextNormal());
        Vector<double> y = x.Column(1).Map(value => value * (2 + random.NextNormal()));
        var regression = new RobustRegression(
            [.. x.ToColumnArrays().Select(column => new ReadOnlyMemory<double>(column))], leftOut);

        Estimate difference = regression.Combine(0, 1, -1).Of(regression.Fit(y.ToArray()), lags);

        x.ClearRows(leftOut);
        Vector<double> influence = Vector<double>.Build.Dense([0, 1, -1]) * x.TransposeThisAndMultiply(x).Inverse()
            * x.Transpose();
        Vector<double> scores = influence.PointwiseMultiply(y - (x * x.QR().Solve(y)));
        double variance = Enumerable.Range(0, Rows).Sum(i => Enumerable.Range(0, Rows)
            .Sum(j => Math.Max(0, 1 - (Math.Abs(i - j) / (lags + 1.0))) * scores[i] * scores[j]));
        Assert.Equal(Rows - 6, regression.Freedom);
        Assert.Equal(influence * y, difference.Value, 1e-10);
        Assert.Equal(Math.Sqrt(variance * (Rows - 3) / (Rows - 6)), difference.Error, 1e-10);
    }

    [Fact]
    public void Collinear_columns_share_their_effect_and_zeros_have_none()
    {
        double[] column = [1, 2, 3, 4];
        var regression = new RobustRegression([column, column, new double[4]]);

        double[] coefficients = regression.Fit([6, 12, 18, 24]).Coefficients;

        Assert.Equal([3.0, 3, 0], coefficients, (one, other) => Math.Abs(one - other) < 1e-9);
        Assert.Equal(3, regression.Freedom);
    }
}
