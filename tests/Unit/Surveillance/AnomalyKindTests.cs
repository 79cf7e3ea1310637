using MarketMicro.Surveillance;

namespace MarketMicro.Tests.Surveillance;

public sealed class AnomalyKindTests
{
    private const int Last = 20;

    private static readonly Print[][] Days = QuietMarket.Days(seed: 3, Last + 2, trades: 400, hasMembers: true);
    private static readonly PlantedDays Quiet = new(Days);

    public static TheoryData<AnomalyKind> Kinds => [.. Enum.GetValues<AnomalyKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_kind_is_found_on_the_day_on_which_it_is_planted_and_told_in_one_sentence(AnomalyKind kind)
    {
        MarketAnomaly found = Assert.Single(PlantedDays.Find(Quiet.With(kind, Last)), one => one.Kind == kind);

        Assert.Equal(QuietMarket.Date(Last), found.Date);
        Assert.InRange(found.Start, found.Date, found.End);
        Assert.Matches(@"^[A-Z0-9]([^.]|\.\d)+, against ([^.]|\.\d)+\.$", found.Explanation);
        Assert.DoesNotMatch("manipul|wash|suspic|abus|fraud|illegal|NaN", found.Explanation);
    }

    [Fact]
    public void A_day_worked_by_hand_gives_every_figure()
    {
        // The days have one trade of e^5, ... e^9 and e^60 shares. Their logarithms have the mean 7 and the variance
        // 2.5, so t = 53 / sqrt(2.5 * 1.2) = 30.5996. With 4 degrees of freedom, P(T > t) = 3.3976e-6. It is doubled
        // for the two searches: by the volume, and by the sizes.
        double[] logs = [5, 6, 7, 8, 9, 60];
        IEnumerable<DayProfile> days = logs.Select((log, day) =>
            Print.Profile([new Print(QuietMarket.Date(day).AddHours(10).Ticks, 50, Math.Exp(log))], "ALFA"));

        MarketAnomaly found = Assert.Single(PlantedDays.Find(days));

        Assert.Equal(("ALFA", AnomalyKind.Volume, Statuses.Ok), (found.Symbol, found.Kind, found.Status));
        Assert.Equal(1, found.Observed / Math.Exp(60), 9);
        Assert.Equal(Math.Exp(7), found.Usual, 6);
        Assert.Equal(-Math.Log10(2 * 3.3976e-6), found.Score, 3);
        Assert.Equal("2024-01-01 2024-01-02 2024-01-03 2024-01-04 2024-01-05", found.HistoryDates);
    }

    [Fact]
    public void One_wild_day_does_not_hide_the_next()
    {
        DayProfile[] days = Quiet.With(AnomalyKind.Volume, Last);
        days[Last - 1] = Print.Profile([.. Days[Last - 1].Select(trade => trade with { Size = 1000 * trade.Size })]);

        Assert.Equal(
            [QuietMarket.Date(Last - 1), QuietMarket.Date(Last)],
            PlantedDays.Find(days).Where(one => one.Kind == AnomalyKind.Volume).Select(one => one.Date));
    }

    [Fact]
    public void An_hour_is_compared_with_the_same_hour_of_other_days()
    {
        MarketAnomaly found = Assert.Single(
            Altered(trade => new DateTime(trade.Time).Hour == 12 ? trade with { Bid = trade.Bid - 0.3 } : trade));

        Assert.Equal((AnomalyKind.Spread, 12, 13), (found.Kind, found.Start.Hour, found.End.Hour));
    }

    [Fact]
    public void A_daily_pause_is_no_silence()
    {
        IEnumerable<DayProfile> days =
            Days.Select(day => Print.Profile(Array.FindAll(day, trade => new DateTime(trade.Time).Hour != 12)));

        Assert.Empty(PlantedDays.Find(days));
    }

    [Fact]
    public void Stray_prints_are_a_jump_and_no_volatility()
    {
        int count = 0;

        MarketAnomaly[] found = Altered(trade => ++count % 20 == 0 ? trade with { Price = 1.05 * trade.Price } : trade);

        Assert.DoesNotContain(found, one => one.Kind == AnomalyKind.Volatility);
        Assert.Contains(found, one => one.Kind == AnomalyKind.Jump);
    }

    [Fact]
    public void Without_signs_or_quotes_an_imbalance_speaks_of_price_changes()
    {
        IEnumerable<DayProfile> days = Days.Select((day, i) => Print.Profile(
            [.. day.Select((trade, n) => new Print(trade.Time, i == Last ? 50 + (0.001 * n) : trade.Price, 100))]));

        MarketAnomaly found = Assert.Single(PlantedDays.Find(days), one => one.Kind == AnomalyKind.Imbalance);

        Assert.StartsWith("100% of the price changes", found.Explanation, StringComparison.Ordinal);
    }

    [Fact]
    public void The_units_of_price_and_size_change_no_score()
    {
        Print[][] planted = [.. Days[..Last], [.. PlantedDays.Plant(AnomalyKind.Patch, Days[Last])]];

        Assert.NotEmpty(Scores(1));
        Assert.Equal(Scores(1), Scores(100));

        (AnomalyKind, double)[] Scores(double unit) =>
        [
            .. PlantedDays.Find(planted.Select(day =>
                    Print.Profile([.. day.Select(trade => trade.Scaled(unit) with { Size = trade.Size / unit })])))
                .Select(found => (found.Kind, Math.Round(found.Score, 3))),
        ];
    }

    private static MarketAnomaly[] Altered(Converter<Print, Print> alter) =>
        PlantedDays.Find([.. Quiet.Profiles[..Last], Print.Profile(Array.ConvertAll(Days[Last], alter))]);
}
