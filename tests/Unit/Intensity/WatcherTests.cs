using MarketMicro.Intensity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Intensity;

public sealed class WatcherTests
{
    [Theory]
    [InlineData(0.9, 0.1)]
    [InlineData(null, 0.15)]
    public void False_alerts_of_each_kind_come_at_half_the_rate_asked_for(double? omega, double tolerance)
    {
        Tape[] tapes = Trials.Simulate(new IntensitySimulation { Omega = 0.9 }, 200, 500);

        IntensityAlert[] alerts = [.. tapes.SelectMany(tape => Trials.Watch(tape, 0.02, omega))];

        Assert.Equal(1, alerts.Count(alert => alert.Kind == IntensityAlertKind.Silence) / 1000.0, tolerance);
        Assert.Equal(1, alerts.Count(alert => alert.Kind == IntensityAlertKind.Burst) / 1000.0, tolerance);
        Assert.All(alerts, alert => Assert.InRange(alert.Probability, 0, 0.01));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(10)]
    [InlineData(40)]
    public void Sums_of_exponentials_cross_the_burst_bound_as_often_as_it_says(int length)
    {
        var rule = new BurstRule(length, 0.01);
        var watch = new SymbolWatch(null, 0, new FilterBank([1]));
        var random = new RandomSource();

        int crossings = Enumerable.Range(0, 400_000)
            .Count(_ => watch.BeginsBurst(new(0, 1, 1, random.NextExponential()), rule));

        Assert.InRange(crossings, 3700, 4300);
        Assert.Equal(length, watch.Recent.Count);
    }

    [Fact]
    public void Planted_halts_and_bursts_are_found() =>
        Assert.All(Trials.Simulate(new IntensitySimulation { Omega = 0.9, Halts = 1, Bursts = 1 }, 20, 600), tape =>
        {
            Assert.True(Trials.Finds(tape, "Halt", IntensityAlertKind.Silence));
            Assert.True(Trials.Finds(tape, "Burst", IntensityAlertKind.Burst));
        });

    [Fact]
    public void Trading_that_resumes_after_a_halt_is_no_burst_and_the_next_halt_is_found()
    {
        double[] steady = [.. Enumerable.Repeat(1.0, 200)];

        IntensityAlert[] alerts = Trials.Watch(Trials.FromWaits([.. steady, 20_000, .. steady[..30], 100, .. steady]));

        Assert.Equal([20_000, 100], alerts.Select(alert => alert.Observed));
        Assert.Equal(1, alerts[0].Expected, 1e-9);
    }

    [Fact]
    public void With_omega_given_a_silence_has_the_probability_of_the_fitted_filter()
    {
        Tape tape = Trials.FromWaits([3, 1, 4, 1, 5, 9, 2, 6, 200]);

        IntensityAlert alert = Assert.Single(Trials.Watch(tape, 0.01, 0.8));

        Assert.Equal(
            1 - Trials.Column(tape, "DurationProbability", new() { Omega = 0.8 })[^1], alert.Probability, 1e-12);
    }

    [Fact]
    public void A_silence_that_still_lasts_is_reported_only_for_hours_in_which_the_market_was_open()
    {
        var hours = TradingHours.From(TimeSpan.Zero, TimeSpan.FromSeconds(205), false);
        var day = new DateTime(2024, 1, 2);

        Assert.Empty(SilentAt(default, day.AddSeconds(203)));
        Assert.Equal(3400, Assert.Single(SilentAt(default, day.AddHours(1))).Observed);
        Assert.Empty(SilentAt(hours, day.AddHours(1)));
        Assert.Empty(SilentAt(default, day.AddDays(1)));
        Assert.Equal(86_200, Assert.Single(SilentAt(new(Continuous: true), day.AddDays(1))).Observed);

        static IEnumerable<IntensityAlert> SilentAt(TradingHours hours, DateTime moment)
        {
            var state = new WatchState(hours, null);
            Trials.Watch(Trials.FromWaits(Enumerable.Repeat(1.0, 200)), state, 1e-4);
            return new IntensityWatcher(state, new()).SilentAt(moment);
        }
    }
}
