using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace MarketMicro.Impact;

/// <summary>Reads the coefficients, their standard errors and the impacts off a regression of whitened steps.</summary>
/// <param name="covariance">Null for the paper's errors, which take variances as constant.</param>
/// <param name="hasBothSides">Without both, the effect of a side cannot be told from a trend.</param>
internal sealed class Coefficients(LeastSquares fit, Matrix<double>? covariance, bool hasBothSides)
{
    private readonly double _errorVariance = fit.Squares(fit.Coefficients()).Residual / (fit.Count - fit.Rank);

    /// <summary>Equations 10 and 11, for a trade whose sign and size nobody expected.</summary>
    /// <param name="logSize">Relative to the reference size. Null where size has no known effect.</param>
    public PriceImpact AddTo(PriceImpact impact, double? logSize) => impact with
    {
        BuyPermanentBps = Effect(Terms.BuyPermanentSign, Terms.BuyPermanentSize, logSize),
        BuyTransitoryBps = Effect(Terms.TransitorySign, Terms.BuyTransitorySize, logSize),
        SellPermanentBps = -Effect(Terms.SellPermanentSign, Terms.SellPermanentSize, logSize),
        SellTransitoryBps = -Effect(Terms.TransitorySign, Terms.SellTransitorySize, logSize),
        BuyPermanentStandardError = EffectError(Terms.BuyPermanentSign, Terms.BuyPermanentSize, logSize),
        SellPermanentStandardError = EffectError(Terms.SellPermanentSign, Terms.SellPermanentSize, logSize),
        Drift = Value(Terms.Drift),
        BuyPermanentSign = Value(Terms.BuyPermanentSign),
        SellPermanentSign = Value(Terms.SellPermanentSign),
        BuyPermanentSize = Value(Terms.BuyPermanentSize),
        SellPermanentSize = Value(Terms.SellPermanentSize),
        BuyTransitorySign = Value(Terms.TransitorySign),
        SellTransitorySign = Value(Terms.TransitorySign),
        BuyTransitorySize = Value(Terms.BuyTransitorySize),
        SellTransitorySize = Value(Terms.SellTransitorySize),
        DriftStandardError = Error(Terms.Drift),
        BuyPermanentSignStandardError = Error(Terms.BuyPermanentSign),
        SellPermanentSignStandardError = Error(Terms.SellPermanentSign),
        BuyPermanentSizeStandardError = Error(Terms.BuyPermanentSize),
        SellPermanentSizeStandardError = Error(Terms.SellPermanentSize),
        BuyTransitorySignStandardError = Error(Terms.TransitorySign),
        SellTransitorySignStandardError = Error(Terms.TransitorySign),
        BuyTransitorySizeStandardError = Error(Terms.BuyTransitorySize),
        SellTransitorySizeStandardError = Error(Terms.SellTransitorySize),
    };

    private static Vector512<double> Only(int term) => Vector512<double>.Zero.WithElement(term, 1);

    private double? Effect(int sign, int size, double? logSize) =>
        Value(sign) + (logSize is null ? 0 : Value(size) * logSize);

    private double? Value(int term) => hasBothSides && fit.IsIdentified(term) ? fit.Coefficients()[term] : null;

    private double? EffectError(int sign, int size, double? logSize) =>
        Effect(sign, size, logSize) is null ? null : Error(Only(sign) + (Only(size) * (logSize ?? 0)));

    private double? Error(int term) => Value(term) is null ? null : Error(Only(term));

    private double? Error(Vector512<double> weights)
    {
        Vector<double> sum = Vector<double>.Build.Dense(Terms.Count, term => weights[term]);
        return Math.Sqrt(covariance is null ? _errorVariance * fit.Leverage(weights) : sum * covariance * sum).OrNull();
    }
}
