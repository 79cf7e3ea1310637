using MarketMicro.Impact;
using MarketMicro.Tapes;
using MathNet.Numerics;

namespace MarketMicro.Tests.Impact;

public class PatternTests
{
    private static readonly ImpactSimulation Shaped = new()
    {
        Drift = 0,
        ValueVolatilityBps = 30,
        OpeningVolatility = 3,
        JumpRate = 0,
    };

    [Fact]
    public void The_estimators_give_the_values_worked_by_hand()
    {
        // The halves are of 4 values, and the shortest is the last: 10 to 13.
        Assert.Equal(0.741 * 3, PeriodicVolatility.ShortestHalf([13, -20, 11, 0, 10, 12]), 1e-12);
        Assert.Equal(Math.Sqrt(Math.PI / 2 * (2 + 6) / 2), PeriodicVolatility.Bipower([1, -2, 3]), 1e-12);

        // The outlier has no weight, so the second bin is exactly twice as volatile.
        double[] factors =
            PeriodicVolatility.Factors([[-0.5, 0.5, -0.5, 0.5, 40, 0.5, -0.5], [-1, 1, -1, 1, 1, -1], [1]]);
        Assert.Equal(Math.Sqrt(0.4), factors[0], 1e-12);
        Assert.Equal(Math.Sqrt(1.6), factors[1], 1e-12);
        Assert.True(double.IsNaN(factors[2]));
    }

    [Fact]
    public void A_shortest_half_of_zero_does_not_hide_volatility() => Assert.All(
        PeriodicVolatility.Factors([[0, 0, 0, 0, 1, -1], [0, 0, 0, 0, -1, 1]]),
        factor => Assert.Equal(1, factor, 1e-12));

    [Fact]
    public void Loess_is_a_weighted_line_through_the_nearest_quarter()
    {
        double[] x = Generate.LinearRange(0, 39);
        double[] y = [.. x.Select(at => Math.Sin(at / 5) + (at % 3))];

        double[] smooth = Loess.Smooth(x, y, Generate.Repeat(40, 1.0), TestContext.Current.CancellationToken);

        Assert.All([3, 20, 31], point =>
        {
            double radius = x.Select(at => Math.Abs(at - point)).Order().ElementAt(9);
            double[] weights =
                [.. x.Select(at => Math.Pow(Math.Max(0, 1 - Math.Pow(Math.Abs(at - point) / radius, 3)), 3))];
            Assert.Equal(Polynomial.Evaluate(point, Fit.PolynomialWeighted(x, y, weights, 1)), smooth[point], 1e-9);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.002)]
    public void Recovers_the_shape_of_volatility_despite_jumps_at_midday(double jumpRate)
    {
        var random = new Numerics.RandomSource();
        double level = 1;
        Tape tape = Shaped.Simulate(40_000, days: 100).With(Field.Price, (price, row) =>
            price * (level *= row % 400 is > 150 and < 250 && random.NextDouble() < jumpRate ? 1.2 : 1));

        IntradayPattern[] bins = Measure(tape);

        double[] truth = PeriodicVolatility.Normalize(
            Generate.Map(Generate.LinearRange(-19, 19), bin => 1 + (2 * Math.Pow(bin / 19.5, 2))));
        Assert.Equal(39, bins.Length);
        Assert.All(bins.Zip(truth), pair => Assert.Equal(1, pair.First.VolatilityFactor!.Value / pair.Second, 0.15));
        Assert.Equal(1, bins.Average(bin => bin.VolatilityFactor * bin.VolatilityFactor)!.Value, 1e-12);
    }

    [Fact]
    public void Means_leave_out_the_lunch_break_and_one_day_has_no_volatility()
    {
        long open = new DateTime(2024, 1, 2, 9, 0, 0).Ticks;
        int[] minutes = [0, 1, 4, 180, 185];
        Tape tape = Tape.Of(
            new(Field.Time, new TimeColumn([.. minutes.Select(at => open + (at * TimeSpan.TicksPerMinute))], false)),
            new(Field.Price, new NumberColumn([10, 10, 10, 20, 20])),
            new(Field.Size, new NumberColumn([1, 100, 0, 5, 5])));
        var lunch = new Breaks([new Session(TimeSpan.FromHours(10), TimeSpan.FromHours(12))]);

        IntradayPattern[] bins = Measure(tape.WithHours(new TradingHours { Breaks = lunch }));

        Assert.Equal(
            [(9, 3, 120), (12, 2, 300)],
            bins.Select(bin => (bin.TimeOfDay.Hours, bin.Count, (int)bin.RawDurationSeconds!)));
        Assert.Equal(Math.Log(10), bins[0].LogSize!.Value, 1e-12);
        Assert.Equal(Math.Log(100), bins[1].LogValue!.Value, 1e-12);
        Assert.All(bins, bin => Assert.Equal((null, ImpactStatuses.TooFewDays), (bin.VolatilityFactor, bin.Status)));
    }

    [Fact]
    public void A_symbol_that_stops_early_leaves_no_step_in_the_pool()
    {
        Tape small = Shaped.Simulate(3000, days: 3).With(Field.Size, (_, _) => 1);
        Tape large =
            Shaped.Simulate(3000, seed: 2, days: 3).With(Field.Size, (_, _) => 100).Where(row => row % 1000 < 500);

        IntradayPattern[] bins = Measure(small, large);

        Assert.All(bins, bin => Assert.Equal(Math.Log(10), bin.RawLogSize!.Value, 1e-9));
        Assert.Equal((6, Statuses.Ok), (bins[0].Days, bins[0].Status));
    }

    private static IntradayPattern[] Measure(params Tape[] symbols) => PatternEstimator.Measure(
        null,
        [.. symbols.Select(tape =>
            new BinnedTrades(tape.BySymbol().Single(), PatternEstimator.DefaultInterval, default))],
        default);
}
