using CsCheck;
using MarketMicro.Markov;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Markov;

public class DurationTests
{
    private const int Day = 86_400;

    private static readonly DateTime Monday = new(2024, 1, 8, 9, 30, 0);

    [Fact]
    public void A_duration_ends_when_the_moves_add_up_to_the_threshold() => Assert.Equal(
        [(0.01, 3), (0.03, 7)],
        Sample(new() { Threshold = 0.02 }, (0, 100.01), (1, 100.02), (3, 100.03), (6, 100.04), (10, 100.01)));

    [Fact]
    public void Crossed_locked_and_one_sided_quotes_are_skipped() => Assert.Equal(
        [(0.01, 4)], Sample(new(), (0, 100.01), (1, 99.9), (2, 100), (3, double.NaN), (4, 100.02)));

    [Fact]
    public void The_last_quote_of_a_stamp_counts() => Assert.Equal(
        [(0.01, 2), (0.04, 3)],
        Sample(new(), (0, 100.01), (1, 100.02), (1, 100.01), (2, 100.03), (2, 100.04), (5, 100.01)));

    [Fact]
    public void Nights_and_quotes_out_of_hours_end_no_duration() => Assert.Equal(
        [(0.01, 5), (0.03, 2)],
        Sample(
            new() { Hours = new(new(Monday.TimeOfDay, TimeSpan.FromHours(16))) },
            (-60, 100.09), (0, 100.01), (5, 100.02), (30_000, 100.09), (Day, 100.03), (Day + 2, 100.01)));

    [Fact]
    public void A_session_may_run_through_midnight() => Assert.Equal(
        [(0.01, 20_000)],
        Sample(
            new() { Hours = new(new(TimeSpan.FromHours(18), TimeSpan.FromHours(5))) },
            (40_000, 100.01), (60_000, 100.02)));

    [Fact]
    public void Eighths_cut_to_cents_are_restored_and_cents_are_left_alone()
    {
        Assert.Equal([0.125, 0.125, 0.125, 0.25], Spreads([10, 10.12, 10.625, 10.63], [10.12, 10.25, 10.75, 10.875]));
        Assert.Equal([0.12, 0.13, 0.01], Spreads([10, 10, 10.12], [10.12, 10.13, 10.13]));

        static double[] Spreads(double[] bids, double[] asks) => new CleanQuotes(
            Tape.Of(new(Field.Bid, new NumberColumn(bids)), new(Field.Ask, new NumberColumn(asks)))
                .BySymbol()[0]).Spreads;
    }

    [Fact]
    public void No_pair_spans_a_night()
    {
        Spells spells = SpreadProcess.Sample(new MarkovSpreadSimulation(), new(500) { Days = 5 }, new RandomSource());

        Assert.Equal(5 * (99 - 3), DurationSample.Of(spells, adjust: false).Pairs(3).Length);
    }

    [Theory]
    [InlineData(2, 3)]
    [InlineData(4, 1)]
    public void A_weekday_has_its_own_pattern_once_it_has_four_days(int weeks, double ratio)
    {
        Spell[] spells =
        [
            .. from day in Enumerable.Range(0, 7 * weeks)
               from minute in Enumerable.Range(0, 300)
               let start = Monday.AddDays(day).AddMinutes(minute)
               select new Spell(start, start.Ticks, day % 7 == 0 ? 3000 : 1000, 1, day),
        ];

        double[] adjusted = [.. DurationSample.Of(new Spells(null, spells), adjust: true).Durations];

        Assert.Equal(ratio, adjusted[0] / adjusted[300], 1e-9);
    }

    [Fact]
    public void The_daily_pattern_follows_a_smooth_curve()
    {
        long[] times = [.. Enumerable.Range(570, 390).Select(minute => minute * TimeSpan.TicksPerMinute)];

        var pattern = DailyPattern.Fit(times, Array.ConvertAll(times, Curve));

        Assert.Equal(13, pattern.Knots);
        Assert.All(times[15..^15], time => Assert.Equal(1, pattern.At(time) / Curve(time), 0.01));

        static double Curve(long time) => 2 + Math.Sin((double)time / TimeSpan.TicksPerHour / 2);
    }

    [Fact]
    public void The_daily_pattern_stays_within_its_positive_values() =>
        Gen.Select(Gen.Long[0, TimeSpan.TicksPerDay - 1], Gen.Double[-20, 20]).Array[1, 400].Check(points =>
        {
            double[] values = Array.ConvertAll(points, point => Math.Exp(point.Item2));

            var pattern = DailyPattern.Fit(Array.ConvertAll(points, point => point.Item1), values);

            Assert.All(Enumerable.Range(0, 96), quarter => Assert.InRange(
                pattern.At(quarter * 15 * TimeSpan.TicksPerMinute), 0.999 * values.Min(), 1.001 * values.Max()));
        });

    /// <summary>The spreads and their seconds, from asks over a bid of 100.</summary>
    private static (double, double)[] Sample(OptionalSampling sampling, params (int Second, double Ask)[] quotes)
    {
        Tape tape = Tape.Of(
            new(Field.Time, new TimeColumn([.. quotes.Select(quote => Monday.AddSeconds(quote.Second).Ticks)], false)),
            new(Field.Bid, new NumberColumn([.. quotes.Select(_ => 100.0)])),
            new(Field.Ask, new NumberColumn([.. quotes.Select(quote => quote.Ask)])));
        return [.. sampling.Sample(tape.BySymbol()[0]).All.Select(spell => (spell.Spread, spell.Seconds))];
    }
}
