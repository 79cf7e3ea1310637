using System.Runtime.Intrinsics;

namespace MarketMicro.Impact;

/// <summary>
/// The order of the price model's terms (Jondeau, Lahaye and Rockinger, equations 6 and 7) in a vector of eight.
/// </summary>
/// <remarks>
/// The paper has nine. Its two transitory sign terms change by the same amount at every trade, so prices reveal only
/// the sum of their coefficients. Here they are one term, which puts the fundamental value midway between the sides.
/// </remarks>
internal static class Terms
{
    public const int Drift = 0;
    public const int BuyPermanentSign = 1;
    public const int SellPermanentSign = 2;
    public const int BuyPermanentSize = 3;
    public const int SellPermanentSize = 4;
    public const int TransitorySign = 5;
    public const int BuyTransitorySize = 6;
    public const int SellTransitorySize = 7;
    public const int Count = 8;

    /// <summary>The terms that move the fundamental value.</summary>
    public static Vector512<double> Permanent(int sign, double seconds, double signSurprise, double sizeSurprise)
    {
        int buy = sign > 0 ? 1 : 0;
        int sell = sign < 0 ? 1 : 0;
        return Vector512.Create(
            seconds, buy * signSurprise, sell * signSurprise, buy * sizeSurprise, sell * sizeSurprise, 0, 0, 0);
    }

    /// <summary>The terms that set a trade's price apart from the fundamental value.</summary>
    public static Vector512<double> Transitory(int sign, double logSize) =>
        Vector512.Create(0, 0, 0, 0, 0, sign, sign > 0 ? logSize : 0, sign < 0 ? -logSize : 0);

    /// <summary>The terms of a model in which buys and sells share their coefficients.</summary>
    public static Vector512<double> Symmetric(Vector512<double> terms) => Vector512.Create(
        terms[Drift],
        terms[BuyPermanentSign] + terms[SellPermanentSign],
        terms[BuyPermanentSize] + terms[SellPermanentSize],
        terms[TransitorySign],
        terms[BuyTransitorySize] + terms[SellTransitorySize],
        0,
        0,
        0);

    /// <summary>The terms of a model in which order flow has no effect.</summary>
    public static Vector512<double> DriftAlone(Vector512<double> terms) => Vector512.CreateScalar(terms[Drift]);
}
