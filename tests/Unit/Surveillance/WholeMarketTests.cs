using MarketMicro.Surveillance;

namespace MarketMicro.Tests.Surveillance;

public sealed class WholeMarketTests
{
    private const int Symbols = 40;
    private const int Last = 20;

    private static readonly Print[][][] Market =
        [.. Enumerable.Range(0, Symbols).Select(seed => QuietMarket.Days(seed, Last + 2, trades: 200))];

    private static readonly DayProfile[][] Profiles =
        [.. Market.Select((days, symbol) => Array.ConvertAll(days, day => Print.Profile(day, $"S{symbol}")))];

    [Theory]
    [InlineData(AnomalyKind.Volume)]
    [InlineData(AnomalyKind.Volatility)]
    [InlineData(AnomalyKind.Spread)]
    [InlineData(AnomalyKind.Imbalance)]
    [InlineData(AnomalyKind.Jump)]
    [InlineData(AnomalyKind.Silence)]
    [InlineData(AnomalyKind.CloseReversal)]
    public void A_move_of_the_whole_market_is_one_finding(AnomalyKind kind)
    {
        MarketAnomaly found = Assert.Single(Altered((_, day) => PlantedDays.Plant(kind, day)), one => one.Kind == kind);

        Assert.Null(found.Symbol);
        Assert.Equal(QuietMarket.Date(Last), found.Date);
        Assert.InRange(found.SymbolCount, Symbols / 2, Symbols);
    }

    [Fact]
    public void A_symbol_that_moves_far_beyond_the_market_keeps_its_finding()
    {
        MarketAnomaly[] found =
            Altered((symbol, day) => day.Select(trade => trade with { Size = (symbol == 7 ? 1000 : 4) * trade.Size }));

        Assert.Equal([null, "S7"], found.Select(one => one.Symbol).Order());
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(30, 1)]
    public void Many_missing_symbols_are_one_finding(int missing, int findings)
    {
        MarketAnomaly[] found =
            Array.FindAll(Altered((symbol, day) => symbol < missing ? [] : day), one => one.Observed == 0);

        Assert.All(found, one => Assert.Equal(AnomalyKind.MissingSymbol, one.Kind));
        Assert.Equal((findings, missing), (found.Length, found.Sum(one => one.SymbolCount)));
    }

    [Fact]
    public void With_too_little_history_symbols_are_compared_with_each_other_by_value()
    {
        // Only the second trades more than the others: the first merely has a lower price.
        Print[] cheap = [.. Market[0][0].Select(trade => trade.Scaled(0.01) with { Size = 100 * trade.Size })];
        Print[] busy = [.. PlantedDays.Plant(AnomalyKind.Volume, Market[1][0])];
        var finder = new AnomalyFinder(new MarketHistory(), AnomalyFinder.DefaultSignificance);

        MarketAnomaly found = Assert.Single(finder.Find(
            [Print.Profile(cheap, "Cheap"), Print.Profile(busy, "Busy"), .. Profiles[2..].Select(days => days[0])],
            asOf: null,
            CancellationToken.None));

        Assert.Equal(("Busy", AnomalyKind.Volume), (found.Symbol, found.Kind));
        Assert.Equal(AnomalyWording.ShortHistory, found.Status);
        Assert.Equal((Symbols, 0), (finder.AmongPeers, finder.Unjudged));
    }

    [Fact]
    public void With_neither_history_nor_peers_nothing_is_judged()
    {
        var finder = new AnomalyFinder(new MarketHistory(), significance: 0.5);

        Assert.Empty(finder.Find(Profiles[..2].SelectMany(days => days[..5]), asOf: null, CancellationToken.None));
        Assert.Equal((0, 10), (finder.AmongPeers, finder.Unjudged));
    }

    [Theory]
    [InlineData(1, 12)]
    [InlineData(30, 3)]
    public void In_quiet_markets_the_days_with_a_finding_keep_to_the_significance(int symbols, int runs)
    {
        const int Days = 35;
        const double Significance = 0.1;

        int flagged = Enumerable.Range(1, runs).Sum(seed =>
            PlantedDays.Find(QuietMarket.Profiles(seed, symbols, Days, hasMembers: true), Significance)
                .DistinctBy(one => one.Date).Count());

        Assert.InRange(flagged, 1, Significance * runs * (Days - Baseline.Fewest));
    }

    private static MarketAnomaly[] Altered(Func<int, Print[], IEnumerable<Print>> alter) => PlantedDays.Find(
        Enumerable.Range(0, Symbols).SelectMany<int, DayProfile>(symbol =>
            alter(symbol, Market[symbol][Last]).ToArray() is [_, ..] day
                ? [.. Profiles[symbol][..Last], Print.Profile(day, $"S{symbol}"), Profiles[symbol][^1]]
                : Profiles[symbol][..Last]));
}
