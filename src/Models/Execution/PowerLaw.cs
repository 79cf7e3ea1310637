using System.Numerics.Tensors;
using MarketMicro.Numerics;

namespace MarketMicro.Execution;

/// <summary>y = Coefficient × x^Exponent, by weighted least squares on y itself, which may be negative.</summary>
/// <remarks>
/// The errors are a jackknife's that leaves out a block of neighbouring points at a time (Künsch, 1989). They so hold
/// where neighbours share their noise, and where a few large points decide the fit.
/// </remarks>
internal sealed record PowerLaw(Estimate Exponent, Estimate Coefficient)
{
    /// <summary>The number of blocks, and so the smallest sample.</summary>
    public const int Blocks = 30;

    private const double LowestExponent = -0.5;
    private const double Step = 0.01;
    private const int Steps = 251;

    /// <returns>Null if no exponent between -0.5 and 2 fits better than those two.</returns>
    public static PowerLaw? Fit(IReadOnlyList<(double X, double Y, double Weight)> points)
    {
        Sums[] blocks = [.. Enumerable.Range(0, Blocks).Select(_ => new Sums())];
        var all = new Sums();
        for (int i = 0; i < points.Count; i++)
        {
            blocks[(long)i * Blocks / points.Count].Add(points[i]);
            all.Add(points[i]);
        }

        (double exponent, double coefficient, bool isInside) = all.Without(new Sums());
        var others = Array.ConvertAll(blocks, all.Without);
        return !isInside ? null : new PowerLaw(
            new Estimate(exponent, Error([.. others.Select(fit => fit.Exponent)])),
            new Estimate(coefficient, Error([.. others.Select(fit => fit.Coefficient)])));
    }

    private static double Error(double[] estimates) =>
        Math.Sqrt(Blocks - 1) * TensorPrimitives.StdDev<double>(estimates);

    /// <summary>For each exponent of the grid, the two sums whose ratio is the best coefficient.</summary>
    private sealed class Sums
    {
        private readonly double[] _products = new double[Steps];
        private readonly double[] _squares = new double[Steps];

        public void Add((double X, double Y, double Weight) point)
        {
            double power = Math.Pow(point.X, LowestExponent);
            double growth = Math.Pow(point.X, Step);
            for (int step = 0; step < Steps; step++)
            {
                _products[step] += point.Weight * power * point.Y;
                _squares[step] += point.Weight * power * power;
                power *= growth;
            }
        }

        /// <summary>The best fit to these points but some. A parabola gives the digits between the steps.</summary>
        public (double Exponent, double Coefficient, bool IsInside) Without(Sums some)
        {
            int best = Enumerable.Range(0, Steps).MaxBy(Explained);
            if (best is 0 or Steps - 1)
            {
                return (LowestExponent + (best * Step), Level(best), false);
            }

            double rise = Explained(best) - Explained(best - 1);
            double fall = Explained(best) - Explained(best + 1);
            double shift = (rise - fall) / (rise + fall) / 2;
            double level = double.Lerp(Level(best), Level(best + (shift < 0 ? -1 : 1)), Math.Abs(shift));
            return (LowestExponent + ((best + shift) * Step), level, true);

            double Level(int step) =>
                (_products[step] - some._products[step]) / (_squares[step] - some._squares[step]);

            double Explained(int step) => Level(step) * (_products[step] - some._products[step]);
        }
    }
}
