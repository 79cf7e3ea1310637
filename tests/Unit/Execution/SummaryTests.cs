using MarketMicro.Execution;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Tests.Execution;

public sealed class SummaryTests
{
    [Fact]
    public void Equal_orders_have_the_textbook_error()
    {
        ExecutionCost cost = Sum(new[] { 1.0, 2, 3, 6 }.Select(bps => ("A", Order(bps, 100))))[0];

        Assert.Equal(3, cost.ShortfallBps!.Value, 12);
        Assert.Equal(Math.Sqrt(14.0 / 3 / 4), cost.ShortfallStandardError!.Value, 12);
    }

    [Fact]
    public void Orders_weigh_by_value() =>
        Assert.Equal(2, Sum([("A", Order(1, 300)), ("A", Order(5, 100))])[0].ShortfallBps!.Value, 12);

    [Theory]
    [InlineData(0, 0.02, 0.08)]
    [InlineData(15, 0.9, 1)]
    public void A_difference_is_told_from_luck(double difference, double fewest, double most)
    {
        var random = new Random(1);
        IEnumerable<(string, OrderExecution)> fresh = Enumerable.Range(0, 80).Select(order => (
            order % 2 == 0 ? "A" : "B",
            Order(Normal.Sample(random, order % 2 * difference, 10), LogNormal.Sample(random, 0, 1))));

        int found = Enumerable.Range(0, 400).Count(_ => Sum(fresh)[0].PValue < 0.05);

        Assert.InRange(found / 400.0, fewest, most);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.5)]
    [InlineData(1.0)]
    public void The_exponent_is_found_under_noise_larger_than_the_impact(double exponent)
    {
        var random = new Random(2);
        OrderExecution[] orders = [.. Enumerable.Range(0, 4000).Select(_ => Math.Pow(10, -3 * random.NextDouble()) / 5)
            .Select(share => new OrderExecution
            {
                VolumeShare = share,
                VolumeTime = 5 * share,
                VolatilityBps = 200,
                ImpactBps = 200 * Normal.Sample(random, 0.8 * Math.Pow(share, exponent), Math.Sqrt(5 * share)),
            })];

        ImpactCurvePoint point = ImpactCurve.Of(orders, null)[0];

        Assert.InRange(point.ExponentStandardError!.Value, 0, 0.25);
        Assert.InRange((point.Exponent!.Value - exponent) / point.ExponentStandardError.Value, -3, 3);
    }

    private static OrderExecution Order(double shortfall, double value) =>
        new() { ShortfallBps = shortfall, Value = value };

    private static ExecutionCost[] Sum(IEnumerable<(string Group, OrderExecution Order)> orders) =>
        CostSummary.Of(
            orders.Index().ToLookup(
                one => (string?)one.Item.Group,
                one => one.Item.Order with { Order = one.Item.Order.Order ?? $"{one.Index}" }),
            "Broker", CancellationToken.None);
}
