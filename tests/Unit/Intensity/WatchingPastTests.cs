using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Intensity;

public sealed class WatchingPastTests
{
    private const int Hour = 3600;

    [Fact]
    public void Trades_that_the_model_does_not_fit_raise_about_the_alerts_asked_for()
    {
        // Orders of one to eight fills, some microseconds apart.
        var random = new RandomSource();
        double[] waits = [.. Enumerable.Range(0, 20_000).SelectMany(i =>
            Enumerable.Range(0, (i * i % 8) + 1).Select(fill => random.NextExponential() * (fill == 0 ? 1 : 1e-5)))];

        Assert.InRange(Trials.Watch(Trials.FromWaits(waits), 0.002).Length / (0.002 * waits.Length), 0.4, 1.5);
    }

    [Fact]
    public void A_burst_in_a_market_that_trades_every_second_is_one_alert()
    {
        double[] waits = [.. Seconds(1000, 3), .. Seconds(10, 150), .. Seconds(1000, 3)];

        Assert.Equal(IntensityAlertKind.Burst, Assert.Single(Trials.Watch(Trials.FromWaits(waits))).Kind);
    }

    [Fact]
    public void The_end_of_a_long_burst_is_no_silence()
    {
        double[] waits = [.. Enumerable.Range(0, 1500).Select(i => i is >= 500 and < 1000 ? 0.02 : 1)];

        Assert.Equal(IntensityAlertKind.Burst, Assert.Single(Trials.Watch(Trials.FromWaits(waits))).Kind);
    }

    [Fact]
    public void A_daily_pause_is_news_once_and_again_after_a_day_without_it()
    {
        double[] paused = [.. Seconds(Hour, 2), 1000, .. Seconds(Hour, 2), (22 * Hour) - 1000];
        double[] whole = [.. Seconds((2 * Hour) + 1000, 2), (22 * Hour) - 1000];

        IntensityAlert[] alerts = Trials.Watch(Trials.FromWaits([.. paused, .. paused, .. whole, .. paused]));

        Assert.Equal([2, 5], alerts.Select(alert => alert.Time.Day));
    }

    [Fact]
    public void A_rush_at_the_usual_open_is_no_news()
    {
        double[] calm = [.. Seconds(2 * Hour, 2), 22 * Hour];

        Assert.Empty(Trials.Watch(Trials.FromWaits([.. calm, .. Seconds(10, 150), .. calm])));
    }

    [Theory]
    [InlineData("Mon-Fri", "2024-01-05", false)]
    [InlineData("Mon-Fri", "2024-01-04", true)]
    [InlineData("Mon-Fri", "2024-01-06", false)]
    [InlineData("Mon-Fri, 2024-01-06", "2024-01-06", true)]
    [InlineData("sat-Wednesday", "2024-01-07", true)]
    public void A_calendar_has_its_days_less_its_holidays(string days, DateTime date, bool trades) =>
        Assert.Equal(trades, TradingCalendar.From([days], ["2024-01-05 # Closed", ""], false)!.IsTradingDay(date));

    private static IEnumerable<double> Seconds(int count, int tradesInEach) =>
        Enumerable.Range(0, count * tradesInEach).Select(i => i % tradesInEach == 0 ? 1.0 : 0);
}
