using CsCheck;
using MarketMicro.Files;
using MarketMicro.Surveillance;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Surveillance;

public sealed class HistoryTests
{
    // So lax that a quiet market gives findings of many kinds to compare.
    private const double Significance = 0.99;

    // More days than the history keeps, less one that is missing.
    private static readonly DayProfile[][] Dates =
    [
        .. QuietMarket.Profiles(seed: 1, symbols: 7, days: 38, hasMembers: true)
            .Where(day => day.Date != QuietMarket.Date(17)).GroupBy(day => day.Date).Select(date => date.ToArray()),
    ];

    [Fact]
    public void Runs_over_overlapping_parts_find_and_store_what_one_run_does()
    {
        (MarketAnomaly[] whole, HistoryDocument stored) = Run(null, Dates);

        Assert.True(whole.DistinctBy(one => one.Kind).Count() > 3);
        Gen.Select(Gen.Int[1, Dates.Length].Array[6], Gen.Int[0, 40]).Check(
            cuts =>
            {
                HistoryDocument? state = null;
                var parts = new List<MarketAnomaly>();
                int start = 0;
                foreach (int end in cuts.Item1.Order().Append(Dates.Length))
                {
                    (MarketAnomaly[] found, state) = Run(state, Dates[Math.Max(0, start - cuts.Item2)..end]);
                    parts.AddRange(found);
                    start = end;
                }

                Assert.Equal(whole, parts.OrderByDescending(one => one.Score));
                Assert.Equal(stored.Days.Select(day => day.Profiles), state!.Days.Select(day => day.Profiles));
            },
            cases: 5);
    }

    [Fact]
    public void A_day_read_twice_in_one_run_counts_once() =>
        Assert.Equal(Run(null, Dates).Found, Run(null, [.. Dates, .. Dates[10..20]]).Found);

    [Fact]
    public void A_day_that_has_grown_is_judged_again_and_a_piece_of_one_is_counted()
    {
        Print[][] days = QuietMarket.Days(seed: 3, days: 21, trades: 400);
        Print[] morning = days[^1][..100];
        var finder = new AnomalyFinder(new MarketHistory(), AnomalyFinder.DefaultSignificance);

        Assert.Contains(Find([.. days[..^1], morning]), found => found.Kind == AnomalyKind.Silence);
        Find([days[^1][50..120]]);
        Assert.Equal((1, 0), (finder.Partial, finder.Repeated));
        Assert.Contains(
            Find([[.. PlantedDays.Plant(AnomalyKind.Jump, days[^1])]]), found => found.Kind == AnomalyKind.Jump);
        Assert.Empty(Find([morning]));
        Assert.Equal((1, 1), (finder.Partial, finder.Repeated));

        MarketAnomaly[] Find(Print[][] some) =>
            finder.Find(some.Select(day => Print.Profile(day)), asOf: null, CancellationToken.None);
    }

    [Fact]
    public void Days_that_are_due_are_missing_once_and_holidays_never()
    {
        var calendar = TradingCalendar.From(tradingDays: null, holidays: ["2024-01-15"], continuous: false);
        var finder = new AnomalyFinder(new MarketHistory(), significance: 1e-9, calendar);
        var asOf = new DateTime(2024, 1, 17);

        MarketAnomaly found =
            Assert.Single(finder.Find(Dates[..10].SelectMany(date => date), asOf, CancellationToken.None));

        Assert.Equal((AnomalyKind.MissingDay, Statuses.Ok), (found.Kind, found.Status));
        Assert.Equal((16, 17), (found.Start.Day, found.End.Day));
        Assert.Empty(finder.Find([], asOf, CancellationToken.None));
    }

    private static (MarketAnomaly[] Found, HistoryDocument State) Run(HistoryDocument? state, DayProfile[][] dates)
    {
        MarketHistory history = state?.ToHistory() ?? new MarketHistory();
        MarketAnomaly[] found = new AnomalyFinder(history, Significance)
            .Find(dates.SelectMany(date => date), asOf: null, CancellationToken.None);
        return (found, HistoryDocument.Of(history, clock: ""));
    }
}
