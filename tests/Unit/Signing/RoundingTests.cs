using MarketMicro.Signing;

namespace MarketMicro.Tests.Signing;

public class RoundingTests
{
    [Theory]
    [InlineData(0.876543, 0.8765, 0.1235)]
    [InlineData(0.5, 0.5, 0.5)]
    [InlineData(0.500001, 0.5001, 0.4999)]
    [InlineData(0.999999, 0.9999, 0.0001)]
    [InlineData(1, 1, 0)]
    public void A_probability_keeps_its_side_and_its_doubt(double buyProbability, double rounded, double mirrored)
    {
        var signed = new SignedTrades([1, -1], [buyProbability, 1 - buyProbability], [10, 10], [1, 1]);

        Rounding.Apply(signed, CancellationToken.None);

        Assert.Equal([rounded, mirrored], signed.BuyProbabilities);
    }

    [Theory]
    [InlineData(100.0123456, 0.0234567, 100.01235, 0.02346)]
    [InlineData(1.000123456e-8, 2.34567e-12, 1.0001235e-8, 2.346e-12)]
    [InlineData(10_001_234.56, 23_456.7, 10_001_235, 23_457)]
    [InlineData(100.0123456, double.NaN, 100.0123456, double.NaN)]
    public void Prices_keep_the_digits_of_the_half_spread(
        double price, double halfSpread, double roundedPrice, double roundedHalfSpread)
    {
        var signed = new SignedTrades([1, 1], [1, 1], [50, price], [0.5, halfSpread]);

        Rounding.Apply(signed, CancellationToken.None);

        Assert.Equal([50, roundedPrice], signed.EfficientPrices);
        Assert.Equal([0.5, roundedHalfSpread], signed.HalfSpreads);
    }
}
