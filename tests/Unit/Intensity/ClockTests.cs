using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Intensity;

public sealed class ClockTests
{
    // A Friday, a Monday and a Wednesday.
    private static readonly string[] Trades =
        ["03-08 10:00", "03-08 15:00", "03-11 11:00", "03-11 12:00", "03-13 08:00", "03-13 10:30"];

    [Theory]
    [InlineData(null, null, false, 5 + 1 + 2.5)]
    [InlineData(9, 16, false, 6 + 7 + 1.5)]
    [InlineData(null, null, true, 120.5)]
    [InlineData(9, 9, false, 23 + 24 + 24 + 1.5)]
    [InlineData(14, 10, false, 20 + 20)]
    public void It_runs_only_while_the_market_is_open(int? start, int? end, bool continuous, double hours)
    {
        TradingClock clock = Clock(TradingHours.From(Hour(start), Hour(end), continuous), null, Trades);

        Assert.Equal(hours * 3600, clock.Seconds(Ticks(Trades[0]), Ticks(Trades[^1])));
    }

    [Fact]
    public void The_order_of_the_trades_does_not_matter() =>
        Assert.Equal(Clock(default, null, Trades).Days, Clock(default, null, [.. Enumerable.Reverse(Trades)]).Days);

    [Fact]
    public void A_session_follows_the_exchange_through_a_change_of_its_clocks()
    {
        TimeZoneInfo zone = TimeZoneInfo.FindSystemTimeZoneById("America/New_York");

        // 15:00 in New York on Friday, and 10:00 on Monday.
        TradingClock clock = Clock(TradingHours.From(Hour(9), Hour(16), false), zone, "03-08 20:00", "03-11 14:00");

        Assert.Equal(2 * 3600, clock.Seconds(Ticks("03-08 20:00"), Ticks("03-11 14:00")));
    }

    [Fact]
    public void Trades_within_one_step_of_the_resolution_are_ties()
    {
        var hours = new TradingHours { Resolution = TimeSpan.FromSeconds(1) };

        Assert.Equal(
            [0, 0, 1, 0, 3], Trials.Column(Trials.FromWaits([0.25, 0.5, 0.5, 0.25, 3]), "Duration", hours: hours));
    }

    private static TimeSpan? Hour(int? hour) => hour is null ? null : TimeSpan.FromHours(hour.Value);

    private static long Ticks(string time) => DateTime.Parse($"2024-{time}", CultureInfo.InvariantCulture).Ticks;

    private static TradingClock Clock(TradingHours hours, TimeZoneInfo? zone, params string[] times) => TradingClock.Of(
        Tape.Of(new NamedColumn(Field.Time, new TimeColumn([.. times.Select(Ticks)], zone is not null))).InZone(zone),
        hours);
}
