using MathNet.Numerics.LinearAlgebra;

namespace MarketMicro.Numerics;

/// <summary>The top of a likelihood.</summary>
/// <param name="Covariance">Of the coordinates. Null where the top is on a boundary, or on a flat ridge.</param>
internal sealed record LikelihoodFit(double[] Point, double LogLikelihood, Matrix<double>? Covariance)
{
    public const string OnBoundary = "Fit on a boundary";

    public bool IsInterior => Covariance is not null;

    /// <summary>A function of the coordinates, with its standard error by the delta method.</summary>
    public Estimate Of(Func<double[], double> parameter)
    {
        const double Step = 1e-6;
        Vector<double> slope = Vector<double>.Build.Dense(
            Point.Length, i => (parameter(Moved(Point, i, Step)) - parameter(Moved(Point, i, -Step))) / (2 * Step));
        return new Estimate(parameter(Point), Math.Sqrt(Math.Max(slope * Covariance! * slope, 0)));
    }

    public static double[] Moved(double[] point, int coordinate, double by)
    {
        double[] moved = [.. point];
        moved[coordinate] += by;
        return moved;
    }
}
