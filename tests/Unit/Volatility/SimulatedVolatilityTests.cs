using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MarketMicro.Tests.Signing;
using MarketMicro.Volatility;

namespace MarketMicro.Tests.Volatility;

/// <summary>Days of 23,400 seconds in which the value has a volatility of 1%.</summary>
public class SimulatedVolatilityTests
{
    private const int Seconds = 23_400;
    private const double Variance = 1e-4;

    private readonly RandomSource _random = new();

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(20)]
    [InlineData(99)]
    public void The_kernel_equals_the_plain_sum(int lags)
    {
        double[] levels = Walk()[..100];

        Close.Within(
            1e-10, PlainRealized.Kernel(levels, lags), new TickMeasures(levels).Kernel(lags, CancellationToken.None));
    }

    [Fact]
    public void The_covariance_equals_the_plain_sum()
    {
        long[] times = [.. Enumerable.Range(0, 300).Where(_ => _random.Next(2) == 0).Select(t => (long)t)];
        long[] others = [.. Enumerable.Range(50, 300).Where(_ => _random.Next(3) == 0).Select(t => (long)t)];
        double[] levels = Walk()[..times.Length];
        double[] otherLevels = Walk()[..others.Length];

        Close.Within(
            1e-10,
            PlainRealized.Covariance(times, levels, others, otherLevels),
            new HayashiYoshida(new(times, levels), new(others, otherLevels)).Covariance.Value);
    }

    [Fact]
    public void Each_estimator_recovers_the_variance_under_noise()
    {
        DailyVolatility[] days = [.. Enumerable.Range(0, 60).Select(_ => Measure(Trades(Walk(), noise: 1e-4)))];
        Func<DailyVolatility, double?>[] estimators =
        [
            day => day.Kernel, day => day.TwoScale, day => day.PreAveraged, day => day.RealizedVariance,
            day => day.BipowerVariation, day => day.MedianVariance, day => day.MinimumVariance,
            day => 2 * day.DownsideVariance,
        ];

        // A mean over 60 days has a standard error of up to 3%.
        Assert.All(estimators, estimator => Close.Within(0.08, Variance, days.Average(estimator)));
        Assert.True(days.Average(day => day.TickVariance) > 2.5 * Variance);
        Assert.InRange(days.Count(day => day.JumpPValue < 0.05), 0, 8);
    }

    [Fact]
    public void The_default_alone_is_that_of_the_whole_result()
    {
        Series day = Trades(Walk());

        Assert.Equal(Measure(day).Volatility, VolatilityEstimator.Of(day));
    }

    [Fact]
    public void The_signature_falls_as_noise_fades()
    {
        List<VolatilitySignature> signature =
            VolatilityEstimator.Signature(Trades(Walk(), noise: 3e-4), CancellationToken.None);

        Assert.True(signature[0].RealizedVariance > 5 * signature[^4].RealizedVariance);
    }

    [Fact]
    public void Both_tests_find_a_planted_jump()
    {
        Series day = Trades([.. Walk().Select((level, second) => second > 15_100 ? level + 0.015 : level)]);
        PriceJump jump = Assert.Single(new LeeMykland(0.01, null, 270).Find(day, null, CancellationToken.None).Jumps);

        Assert.InRange(jump.Time!.Value.TimeOfDay.TotalSeconds - 34_200, 15_100, 15_300);
        Close.Within(0.25, 150, jump.SizeBps);
        Assert.True(Measure(day).JumpPValue < 0.001);
    }

    /// <summary>A lone day never fills the window, and the second day fills it only in part.</summary>
    [Theory]
    [InlineData(1, 0.01)]
    [InlineData(1, 0.05)]
    [InlineData(2, 0.01)]
    [InlineData(100, 0.01)]
    [InlineData(100, 0.05)]
    public void Lee_and_Mykland_raise_false_alarms_on_no_more_days_than_asked(int daysInTape, double significance)
    {
        const int Days = 4000;
        var test = new LeeMykland(significance, null, LeeMykland.DefaultWindow);
        int alarms = Enumerable.Range(0, Days / daysInTape).Sum(_ => test
            .Find(FiveMinutePrices(daysInTape), null, CancellationToken.None).Jumps
            .DistinctBy(jump => jump.Time!.Value.Date).Count());

        // At 78 returns a day, Gumbel's limit errs on the safe side.
        Assert.InRange((double)alarms / Days, significance / 4, significance);
    }

    [Fact]
    public void A_day_without_evidence_says_why()
    {
        Assert.Equal(VolatilityStatuses.OnePrice, Measure(Trades(new double[Seconds])).Status);
        Assert.Equal(VolatilityStatuses.TooFewTrades, Measure(Trades(Walk()[..15])).Status);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    public void Correlation_beta_and_lead_are_recovered(int lead)
    {
        double[] market = Walk();
        double[] follower = [.. Walk().Select((own, t) => 2 * ((0.6 * market[Math.Max(0, t - lead)]) + (0.8 * own)))];
        DailyCovariance pair = new CovarianceEstimator(default, null, TimeSpan.FromMinutes(1))
            .Measure(new(Trades(follower)), new(Trades(market)), CancellationToken.None);

        Assert.Equal(-lead, pair.LeadSeconds);
        Close.Within(0.1, 1.2 * Variance, pair.PeakCovariance);
        if (lead == 0)
        {
            Close.Within(0.2, 0.6, pair.Correlation);
            Close.Within(0.25, 1.2, pair.Beta);
        }
    }

    [Fact]
    public void The_forecast_recovers_its_weights()
    {
        List<double> variances = [.. Enumerable.Repeat(Variance, 22)];
        while (variances.Count < 5000)
        {
            variances.Add(Math.Exp(Next() + (0.3 * _random.NextNormal())));
        }

        var first = new DateTime(2000, 1, 1);
        VolatilityForecast forecast = HarModel.Forecast(
            [.. variances.Select((value, i) => new DailyVolatility { Kernel = value, Date = first.AddDays(i) })]);

        Close.Each([0.4, 0.3, 0.2], [forecast.Daily!.Value, forecast.Weekly!.Value, forecast.Monthly!.Value], 0.06);
        Close.Within(0.03, Math.Exp((Next() + 0.045) / 2), forecast.Volatility);

        double Next() => -0.92 + (0.4 * LogMean(1)) + (0.3 * LogMean(5)) + (0.2 * LogMean(22));

        double LogMean(int days) => Math.Log(variances[^days..].Average());
    }

    private static DailyVolatility Measure(Series day) => VolatilityEstimator.Measure(day, new(), default);

    private static Series ToSeries(long[] times, double[] prices) =>
        Tape.Of(new(Field.Time, new TimeColumn(times, false)), new(Field.Price, new NumberColumn(prices)))
            .BySymbol()[0];

    private double[] Walk()
    {
        double level = 0;
        double step = Math.Sqrt(Variance / Seconds);
        return [.. Enumerable.Range(0, Seconds).Select(_ => level += step * _random.NextNormal())];
    }

    /// <summary>Days without a jump, on which one trade stands at each edge of the grid.</summary>
    private Series FiveMinutePrices(int days)
    {
        const int Returns = Seconds / 300;
        var open = new DateTime(2024, 3, 4, 9, 30, 0);
        long[] times =
        [
            .. from day in Enumerable.Range(0, days)
               from edge in Enumerable.Range(0, Returns + 1)
               select open.AddDays(day).AddMinutes(5 * edge).Ticks,
        ];
        double price = 100;
        double step = Math.Sqrt(Variance / Returns);
        return ToSeries(times, [.. times.Select(_ => price *= Math.Exp(step * _random.NextNormal()))]);
    }

    /// <summary>A trade in every other second, at random.</summary>
    private Series Trades(double[] levels, double noise = 0)
    {
        long open = new DateTime(2024, 3, 4, 9, 30, 0).Ticks;
        int[] seconds = [.. Enumerable.Range(0, levels.Length).Where(_ => _random.Next(2) == 0)];
        long[] times = [.. seconds.Select(second => open + (second * TimeSpan.TicksPerSecond))];
        double[] prices = [.. seconds.Select(t => 100 * Math.Exp(levels[t] + (noise * _random.NextNormal())))];
        return ToSeries(times, prices);
    }
}
