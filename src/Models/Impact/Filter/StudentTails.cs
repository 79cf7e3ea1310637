using MarketMicro.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace MarketMicro.Impact;

/// <summary>
/// Student's t distributions by their tail index, the inverse of the degrees of freedom, with 0 for the normal.
/// All probabilities and quantiles are of the absolute value.
/// </summary>
internal sealed class StudentTails
{
    // Two quantiles of the values inside the band identify a distribution. A third, of all values, bounds its tail.
    private const double Shoulder = 0.6;
    private const double Flank = 0.92;
    private const double Far = 0.997;
    private const int FewestValues = 100;

    /// <summary>The flank is read this many values short, out of reach of a few jumps in a small sample.</summary>
    private const int Slack = 10;

    // Fitted indices stop at 0.5, beyond which there is no variance for the filter to learn.
    private const double IndexStep = 0.01;
    private const int Indices = 51;

    // Far beyond the edge, a fitted index counts double and the normal counts as a t with ten degrees of freedom.
    private const int CautiousFactor = 2;
    private const int CautiousSteps = 10;

    private readonly double _significance;
    private readonly Shape[] _shapes;

    public StudentTails(double significance)
    {
        _significance = significance;
        _shapes = [.. Enumerable.Range(0, Indices).Select(step => Describe(step * IndexStep))];

        // The filter learns its variance from inside the band, where a normal variable has only this share of it.
        double edge = _shapes[0].Edge;
        double kept = 1 - (2 * edge * Math.Exp(-edge * edge / 2) / Constants.Sqrt2Pi / (1 - significance));
        Normal = new Tail(0, 1 / Math.Sqrt(kept), edge);
    }

    public Tail Normal { get; }

    /// <summary>The chance of exceeding a value.</summary>
    public static double Beyond(double index, double value) => index > 0
        ? SpecialFunctions.BetaRegularized(0.5 / index, 0.5, 1 / (1 + (index * value * value)))
        : SpecialFunctions.Erfc(value / Constants.Sqrt2);

    /// <summary>The distribution of scale 1 with this index.</summary>
    public Tail WithIndex(double index) => new(index, 1, Quantile(index, _significance));

    /// <summary>
    /// A tail with the same edge as a fitted one, for probabilities far beyond it. It is heavier, since the fit errs on
    /// the thin side, and since even a normal surprise is a t once it is divided by an estimated variance.
    /// </summary>
    public Tail Heavier(in Tail fitted)
    {
        int step = CautiousSteps + (int)Math.Round(CautiousFactor * fitted.Index / IndexStep);
        Shape shape = _shapes[Math.Min(step, Indices - 1)];
        return new Tail(shape.Index, fitted.Edge / shape.Edge, shape.Edge);
    }

    /// <summary>
    /// The distribution of the surprises that are not jumps. Starting from the normal band, it matches two quantiles of
    /// the values inside the band and widens the band to suit, until no more values come in. Jumps lie outside at every
    /// step, so they have no say, while a tail that thins out gradually draws the band after it. Jumps can only add to
    /// a tail, so none is fitted that is heavier than that of all the values.
    /// </summary>
    /// <param name="sorted">Absolute surprises, in standard deviations and ascending order.</param>
    public Tail Fit(ReadOnlySpan<double> sorted)
    {
        Tail tail = Normal;
        if (sorted.Length < FewestValues)
        {
            return tail;
        }

        double far = sorted[(int)(Far * sorted.Length)];
        for (int inside = 0, reach; (reach = sorted.CountBelow(tail.Edge)) > inside;)
        {
            inside = reach;
            double shoulder = sorted[(int)(Shoulder * inside)];
            double flank = sorted[Math.Max(0, (int)(Flank * inside) - Slack)];
            Shape shape = Match(shoulder, flank, far);
            var wider = new Tail(shape.Index, flank / shape.Flank, shape.Edge);
            tail = wider.Edge > tail.Edge ? wider : tail;
        }

        return tail;
    }

    private static double Quantile(double index, double beyond)
    {
        const double LargestLog = 200;
        return Bisection.TryFindRoot(
            log => (Beyond(index, Math.Exp(log)) / beyond) - 1, -5, LargestLog, 1e-9, 100, out double root)
            ? Math.Exp(root)
            : Math.Exp(LargestLog);
    }

    /// <summary>The heaviest shape that is no heavier than these quantiles, or else the normal.</summary>
    private Shape Match(double shoulder, double flank, double far)
    {
        int step = Indices - 1;
        while (step > 0 && (shoulder * _shapes[step].Flank > flank * _shapes[step].Shoulder
            || flank * _shapes[step].Far > far * _shapes[step].Flank))
        {
            step--;
        }

        return _shapes[step];
    }

    private Shape Describe(double index) => new(
        index,
        Quantile(index, 1 - (Shoulder * (1 - _significance))),
        Quantile(index, 1 - (Flank * (1 - _significance))),
        Quantile(index, 1 - Far),
        Quantile(index, _significance));

    private readonly record struct Shape(double Index, double Shoulder, double Flank, double Far, double Edge);
}
