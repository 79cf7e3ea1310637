using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>What earlier trades say of a trade's price, given its time, sign and size.</summary>
/// <param name="LastPrice">Of the last trade that was not a transitory jump.</param>
/// <param name="Change">The expected change from there, in basis points.</param>
/// <param name="HalfWidth">Of the band, in basis points.</param>
/// <param name="SmallMove">A move from the last price that the band includes in any case.</param>
internal readonly record struct Forecast(double LastPrice, double Change, double HalfWidth, double SmallMove, Tail Tail)
{
    public double Price => At(Change);

    public double Lower => Math.Max(0, Math.Min(At(Change - HalfWidth), LastPrice - SmallMove));

    public double Upper => Math.Max(At(Change + HalfWidth), LastPrice + SmallMove);

    /// <param name="surprise">Of that price, in basis points.</param>
    public bool Excludes(double price, double surprise) =>
        Math.Abs(surprise) > HalfWidth && (price < Lower || price > Upper);

    /// <summary>The chance of a surprise this large, up or down, without a jump.</summary>
    public double Probability(double surprise) => Tail.Probability(surprise / HalfWidth);

    private double At(double change) => LastPrice * Math.Exp(change / Units.BasisPoints);
}
