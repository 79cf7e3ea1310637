using MarketMicro.Bars;
using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Tests.Bars;

public sealed class BarSpreadTests
{
    private const double Spread = 0.01;
    private const int TradesInBar = 390;

    public static TheoryData<BarSpreadMethod> Methods => [.. Enum.GetValues<BarSpreadMethod>()];

    // Roll reads a quarter of the prices. Corwin and Schultz take a range for that of a continuous path.
    [Theory]
    [InlineData(BarSpreadMethod.Edge, 0.02)]
    [InlineData(BarSpreadMethod.AbdiRanaldo, 0.02)]
    [InlineData(BarSpreadMethod.Roll, 0.05)]
    [InlineData(BarSpreadMethod.CorwinSchultz, 0.1)]
    public void A_simulated_spread_is_recovered(BarSpreadMethod method, double tolerance)
    {
        BarSpread found = new BarSpreadEstimator(Simulate(2000), method).Whole();

        Assert.Equal(Statuses.Ok, found.Status);
        Assert.Equal(1, found.Spread!.Value / Spread, tolerance);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_window_equals_its_bars_alone(BarSpreadMethod method)
    {
        Series bars = Simulate(40);

        List<BarSpread> windows = new BarSpreadEstimator(bars, method).Rolling(9, CancellationToken.None);

        Assert.Equal(Enumerable.Range(9, 32), windows.Select(window => window.LastBar));
        Assert.All(windows, window => Assert.Equal(
            new BarSpreadEstimator(bars.Slice(window.LastBar - 9, 9), method).Whole().SignedSpread!.Value,
            window.SignedSpread!.Value,
            1e-12));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void One_price_or_two_bars_give_no_value(BarSpreadMethod method)
    {
        BarSpread flat = new BarSpreadEstimator(Bars([.. Enumerable.Repeat(5.0, 50)], 5), method).Whole();
        BarSpread few = new BarSpreadEstimator(Simulate(2), method).Whole();

        Assert.Equal((null, BarSpreadEstimator.OnePrice), (flat.SignedSpread, flat.Status));
        Assert.Equal((null, BarSpreadEstimator.TooFew), (few.SignedSpread, few.Status));
    }

    private static Series Simulate(int bars)
    {
        var random = new Random(1);
        double efficient = 0;
        double[] prices = new double[TradesInBar * bars];
        for (int i = 0; i < prices.Length; i++)
        {
            efficient += Normal.Sample(random, 0, 1e-4);
            prices[i] = Math.Exp(efficient + ((random.Next(2) - 0.5) * Spread));
        }

        return Bars(prices, TradesInBar);
    }

    private static Series Bars(double[] prices, int trades) => BarTests
        .Make(BarTests.Trades(new int[prices.Length], prices, prices), new ThresholdBars(BarMeasure.Count, trades, 0))
        .BySymbol()[0];
}
