using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Impact;

public class ResponseTests
{
    private static readonly ImpactSimulation Even =
        new() { JumpRate = 0, SellPermanentSign = 2, SellPermanentSize = 0.9, SellTransitorySize = -0.6 };

    private static readonly Tape Trades = Even.Simulate(20_000, days: 4);

    [Fact]
    public void The_response_is_the_move_in_value_and_what_remains_of_the_bounce()
    {
        const double Impact = 2;
        const double HalfSpread = 3;
        sbyte[] signs = Trades.Signs(Field.Sign)!.Values;
        var random = new RandomSource(1);
        double value = 0;
        Tape tape = Trades.With(Field.Price, (_, row) =>
        {
            value += (Impact * (signs[row] - (Even.Persistence * signs[Math.Max(row - 1, 0)]))) + random.NextNormal();
            return Math.Exp((value + (HalfSpread * signs[row])) / Units.BasisPoints);
        });

        PriceImpact fit = tape.Impact(ImpactMethod.Auto);

        // The next order is on the same side more often than not, and then pays the half-spread too.
        double bounce = HalfSpread * Even.Persistence;
        Assert.Equal(Impact + bounce, fit.Response1Bps!.Value, 3 * fit.Response1StandardError!.Value);
        Assert.Equal(Impact, fit.Response20Bps!.Value, 3 * fit.Response20StandardError!.Value);
        Assert.InRange(fit.Response20StandardError.Value, 0.05, 0.2);
        Assert.Null(fit.SettlingOrders);
    }

    [Fact]
    public void Late_quotes_on_a_coarse_grid_are_given_time_to_settle()
    {
        double[] values = ((NumberColumn)Trades.Find("TrueFundamentalValue")!).Values;
        sbyte[] signs = Trades.Signs(Field.Sign)!.Values;
        double tick = values[0] * 0.002;
        double Bid(int row) => tick * Math.Floor(values[Math.Max(row - 5, 0)] / tick);
        Tape coarse = Trades.With(Field.Price, (_, row) => Bid(row) + (signs[row] > 0 ? tick : 0));

        PriceImpact fit = coarse.Impact(ImpactMethod.Auto);

        double truth = Even.BuyPermanentSign + (Even.BuyPermanentSize * Math.Log(fit.TradeSize!.Value / 200));
        Assert.InRange(fit.SettlingOrders!.Value, 20, 100);
        Assert.Equal(truth, fit.BuyPermanentBps!.Value, 3 * fit.BuyPermanentStandardError!.Value);
        Assert.InRange(fit.BuyPermanentStandardError.Value, 0, truth / 6);
        Assert.Equal(Statuses.Ok, fit.Status);
        Assert.InRange(coarse.Impact().BuyPermanentBps!.Value, -truth, truth / 2);
    }

    [Fact]
    public void Cutting_orders_into_fills_changes_no_coefficient()
    {
        Tape orders = Even.Simulate(3000);

        PriceImpact whole = orders.Impact(ImpactMethod.Auto);
        PriceImpact cut = InFills(orders, 4).Impact(ImpactMethod.Auto);

        Assert.Equal(12_000, cut.Count);
        Assert.Equal(whole.OrderCount, cut.OrderCount);
        Assert.Equal(whole.BuyPermanentSign!.Value, cut.BuyPermanentSign!.Value, 1e-9);
        Assert.Equal(whole.SellPermanentSize!.Value, cut.SellPermanentSize!.Value, 1e-9);
        Assert.Equal(whole.Response20Bps!.Value, cut.Response20Bps!.Value, 1e-9);
    }

    [Fact]
    public void Many_fills_of_few_orders_are_too_few() =>
        Assert.Equal(ImpactStatuses.TooFewOrders, InFills(Even.Simulate(20), 4).Impact(ImpactMethod.Auto).Status);

    [Fact]
    public void Signs_that_mean_nothing_give_an_impact_that_cannot_be_told_from_zero()
    {
        Tape tape = Even.Simulate(1000, days: 2);

        PriceImpact[] fits =
        [
            .. Enumerable.Range(1, 20).Select(seed => new RandomSource(seed))
                .Select(random => tape.WithSigns((_, _) => random.NextSign()).Impact(ImpactMethod.Auto)),
        ];

        Assert.InRange(fits.Count(fit => fit.Status == ImpactStatuses.NearZero), 18, 20);
        Assert.DoesNotContain(fits, fit => fit.BuyPermanentBps < 0 || fit.SellPermanentBps > 0);
    }

    [Fact]
    public void Signs_of_the_resting_side_give_no_impact_and_say_so()
    {
        PriceImpact fit = Trades.WithSigns((sign, _) => (sbyte)-sign).Impact(ImpactMethod.Auto);

        Assert.Equal(ImpactStatuses.AgainstSigns, fit.Status);
        Assert.Null(fit.BuyPermanentBps);
        Assert.Null(fit.SellPermanentBps);
        Assert.True(fit.Response20Bps < 0);
    }

    private static Tape InFills(Tape orders, int fills)
    {
        int[] rows = [.. Enumerable.Range(0, orders.Count * fills).Select(fill => fill / fills)];
        return orders.Take(rows).With(Field.Size, (size, _) => size / fills);
    }
}
