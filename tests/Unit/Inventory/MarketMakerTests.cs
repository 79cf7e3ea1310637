using CsCheck;
using MarketMicro.Inventory;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Inventory;

public sealed class MarketMakerTests
{
    [Fact]
    public void Welchs_test_gives_the_known_value_for_Students_sleep_data()
    {
        double[] one = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2];
        double[] other = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];

        var test = EventTest.Of([.. one.Select(value => (true, value)), .. other.Select(value => (false, value))]);

        Assert.Equal(0.07939, test.PValue!.Value, 1e-5);
        Assert.Equal(InventoryStatuses.TooFewDays, EventTest.Of([(true, 1), (false, 2), (false, 3)]).Status);
        Assert.Equal(
            InventoryStatuses.NoVariation, EventTest.Of([(true, 1), (true, 1), (false, 1), (false, 1)]).Status);
    }

    [Fact]
    public void Each_days_profits_add_up_to_zero() => Gen.Int.Check(
        seed => Assert.All(
            WholeMarket.TraderDays(Pit(seed)).GroupBy(day => day.Date),
            day => Assert.Equal(0, day.Sum(trader => trader.Profit + trader.AgencyProfit), 1e-6)),
        cases: 10);

    [Fact]
    public void The_order_of_the_legs_changes_nothing() => Gen.Int.Check(
        seed =>
        {
            Tape pit = Pit(seed);
            int[] rows = [.. Enumerable.Range(0, pit.Count)];
            new RandomSource(seed).Shuffle(rows);

            Assert.Equal(pit.Count / 2, WholeMarket.Members(pit.Take(rows))[0].Market.Count);
            Assert.Equal(WholeMarket.TraderDays(pit), WholeMarket.TraderDays(pit.Take(rows)));
        },
        cases: 10);

    [Fact]
    public void The_informed_initiate_more_build_more_inventory_and_earn_more()
    {
        ILookup<bool, MarketMakerDay> days = WholeMarket.MarketMakersOfPit(days: 10, seed: 1);

        Assert.All<Func<MarketMakerDay, double?>>(
            [day => day.InitiatedShare, day => day.IncreasingShare, day => day.ProfitPerContract],
            figure => Assert.True(days[true].Average(figure) > 1.5 * Math.Abs(days[false].Average(figure)!.Value)));
        Assert.All(days.SelectMany(day => day), day => Assert.Equal(day.Trader[0], day.Class.ToString()[0]));
    }

    [Fact]
    public void Profits_are_grouped_by_the_quartiles_of_their_own_day()
    {
        // On the second day all shares are higher, and a share equal to a quartile goes up.
        IEnumerable<MarketMakerDay> days =
            from day in Enumerable.Range(0, 2)
            from rank in Enumerable.Range(0, 5)
            select new MarketMakerDay
            {
                Trader = $"{rank}",
                Date = new DateTime(2024, 1, 2 + day),
                IncreasingShare = (0.5 * day) + (0.1 * rank),
                ProfitPerContract = rank + (10 * day),
            };

        MarketMakerProfit[] groups = [.. ProfitSummary.Of(days)];

        Assert.Equal([(1, 2), (2, 2), (3, 2), (4, 4)], groups.Select(group => (group.Quartile, group.Count)));
        Assert.Equal([5, 6, 7, 8.5], groups.Select(group => group.Median));
        Assert.Equal((8.5, 3.75, 13.25), (groups[3].Mean, groups[3].LowerQuartile, groups[3].UpperQuartile));
        Assert.Equal(Math.Sqrt(101 / 3.0), groups[3].StandardDeviation!.Value, 1e-12);
    }

    [Fact]
    public void An_interval_pools_the_traders_of_a_day_and_averages_over_days()
    {
        TraderDay[] days =
            [Day(2, true, 1, 1), Day(2, true, 3, 0), Day(3, true, 4, 3), Day(4, false, 10, 1), Day(5, false, 10, 3)];

        MarketMakerInterval result = Assert.Single(IntradaySummary.Of(days, TimeSpan.Zero, TimeSpan.FromMinutes(15)));

        Assert.Equal((28, 4, 2), (result.Count, result.Days, result.EventDays));
        Assert.Equal(0.35, result.InitiatedShare, 1e-12);
        Assert.Equal((0.5, 0.2), (result.EventInitiatedShare, result.OtherInitiatedShare));
        Assert.Equal(
            EventTest.Of([(true, 0.25), (true, 0.75), (false, 0.1), (false, 0.3)]).PValue, result.InitiatedPValue);
        Assert.Equal((0, null), (result.IncreasingShare, result.IncreasingPValue));

        static TraderDay Day(int date, bool isEventDay, int trades, int initiated) => new(
            new() { Trader = "A", Date = new DateTime(2024, 1, date), IsEventDay = isEventDay },
            [new(0, trades, initiated, 0)]);
    }

    private static Tape Pit(int seed) =>
        new PitSimulation().Generate(new(600) { Days = 2 }, new(seed), CancellationToken.None);
}
