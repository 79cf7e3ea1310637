using MarketMicro.Markov;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Markov;

public class SimulationTests
{
    private static readonly EasleyOHaraSimulation EveryInterval = new() { Quotes = true };

    [Fact]
    public void Buys_and_sells_each_take_5_in_24_intervals()
    {
        sbyte[] signs = ((SignColumn)Generate(EveryInterval, new(96_000) { Days = 1000 }).Find("TrueSign")!).Values;

        Assert.All([1, -1], side => Assert.Equal(5.0 / 24, signs.Average(sign => sign == side ? 1 : 0), 0.007));
    }

    [Fact]
    public void The_opening_quotes_follow_from_Bayes_rule()
    {
        // A buy has chance 5/24. Good news makes it likelier than bad by 1/6, and each has chance 3/8.
        const double HalfSpread = 2 * (3.0 / 8 * (1.0 / 6)) / (5.0 / 24);

        Series day = Generate(EveryInterval, new(96) { Price = 50 }).BySymbol()[0];

        Assert.Equal(50 - HalfSpread, day.Bids[0], 1e-12);
        Assert.Equal(50 + HalfSpread, day.Asks[0], 1e-12);
        Assert.Equal(5 * TimeSpan.TicksPerMinute, day.Times[1] - day.Times[0]);
    }

    [Fact]
    public void The_market_maker_learns_the_news()
    {
        Tape tape = Generate(EveryInterval with { Intervals = 3000 }, new(30_000) { Days = 10 });

        Assert.All(tape.BySymbolAndDay(), day => Assert.Equal(
            2 * (long)tape.Find("TrueNews")![day.Row(0)]!, day.Asks[^1] - ((day.Bids[0] + day.Asks[0]) / 2), 0.01));
    }

    [Fact]
    public void Trades_lie_on_positive_quotes_and_fill_the_days_asked_for() =>
        Assert.All<ISimulation>([new EasleyOHaraSimulation(), new MarkovSpreadSimulation { TickSize = 1 }], model =>
        {
            List<Series> days = Generate(model, new(30_000) { Days = 3, Price = 3 }).BySymbolAndDay();

            Assert.Equal([10_000, 10_000, 10_000], days.Select(day => day.Count));
            Assert.All(days, day => Assert.All(Enumerable.Range(0, day.Count), i =>
                Assert.True(day.Bids[i] > 0 && (day.Prices[i] == day.Bids[i] || day.Prices[i] == day.Asks[i]))));
        });

    [Fact]
    public void A_Markov_spread_of_k_ticks_lasts_one_kth_as_long()
    {
        Spells spells = SpreadProcess.Sample(new MarkovSpreadSimulation(), new(40_000), new RandomSource());
        ILookup<double, double> seconds = spells.All.ToLookup(spell => spell.Spread, spell => spell.Seconds);

        Assert.Equal([0.01, 0.02, 0.03, 0.04], seconds.Select(level => level.Key).Order());
        Assert.All(seconds, level => Assert.Equal(0.01, level.Key * level.Average() / seconds[0.01].Average(), 5e-4));
    }

    private static Tape Generate(ISimulation model, SimulationFrame frame) =>
        model.Generate(frame, new RandomSource(), default);
}
