using System.Globalization;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Tapes;

public sealed class HoursTests
{
    private static readonly long Monday = new DateTime(2024, 3, 4).Ticks;

    [Theory]
    [InlineData(1, 2, "09:30-11:30 13:00-15:00", "the break 11:30-13:00")]
    [InlineData(30, 600, "09:30-11:30 13:00-15:00", "the break 11:30-13:00")]
    [InlineData(1, 1, "10:00-14:00 14:03-18:45 19:00-23:50", "the breaks 14:00-14:03, 18:45-19:00")]
    [InlineData(1, 1, "09:00-10:15 10:30-11:30 13:30-15:00", "the breaks 10:15-10:30, 11:30-13:30")]
    [InlineData(1, 1, "09:30-10:42 10:53-16:00", "no break")]
    [InlineData(5, 1, "09:30-10:42 10:53-16:00", "the break 10:42-10:53")]
    public void Breaks_are_found(int days, double meanWait, string open, string expected)
    {
        TradingHours hours = Find(Trades(Enumerable.Range(0, days), meanWait, open));

        Assert.Equal((expected, false), (hours.Breaks!.ToString(), hours.Continuous));
    }

    [Fact]
    public void A_late_report_hides_no_break() => Assert.Equal(
        "the break 11:30-13:00",
        Find([.. Trades([0], 2, "09:30-11:30 13:00-15:00"), At(0, "11:30:02"), At(0, "12:10")]).Breaks!.ToString());

    [Fact]
    public void A_halt_on_one_day_is_no_break() => Assert.Empty(
        Find([.. Trades([0, 1], 5, "09:30-16:00"), .. Trades([2], 5, "09:30-11:00 12:00-16:00")]).Breaks!.Pauses);

    [Fact]
    public void Thin_tapes_get_no_break_and_keep_their_nights() => Assert.All(Enumerable.Range(1, 300), seed =>
    {
        TradingHours hours = Find(Trades(Enumerable.Range(0, 1 + (seed % 3)), 10 * seed, "09:30-16:00", seed));

        Assert.Equal((0, false), (hours.Breaks!.Pauses.Count, hours.Continuous));
    });

    [Theory]
    [InlineData(new[] { 0 }, true)]
    [InlineData(new[] { 0, 1, 2 }, true)]
    [InlineData(new[] { 3, 4, 7 }, false)]
    public void A_market_is_continuous_unless_days_are_missing(int[] days, bool expected) =>
        Assert.Equal(expected, Find(Trades(days, 60, "00:00-23:59:59")).Continuous);

    [Fact]
    public void The_ticks_of_breaks_are_those_counted_one_by_one()
    {
        var breaks = new Breaks([Span("11:30-13:00"), Span("23:45-00:15")]);
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            long from = Monday + (random.Next(3000) * TimeSpan.TicksPerMinute);
            int minutes = random.Next(3000);
            int paused = Enumerable.Range(0, minutes).Count(i => breaks.Hold(from + (i * TimeSpan.TicksPerMinute) + 1));

            long ticks = breaks.TicksBetween(from, from + (minutes * TimeSpan.TicksPerMinute));

            Assert.Equal(paused * TimeSpan.TicksPerMinute, ticks);
        }
    }

    [Fact]
    public void An_overnight_session_is_one_day_with_the_date_of_its_morning()
    {
        Tape tape = ToTape([At(0, "18:00"), At(1, "09:00"), At(1, "18:30")]).WithHours(new(Span("18:00-17:00")));

        Assert.Equal([(5, 2), (6, 1)], tape.BySymbolAndDay().Select(day => (day.Date!.Value.Day, day.Count)));
    }

    [Fact]
    public void Trades_outside_the_session_are_parts_of_their_own()
    {
        Tape tape = ToTape([At(0, "08:00"), At(0, "09:30"), At(0, "16:00"), At(0, "17:00"), At(1, "08:00")]);

        Assert.Equal([1, 2, 1, 1], tape.WithHours(new(Span("09:30-16:00"))).BySymbolAndDay().Select(day => day.Count));
    }

    private static TradingHours Find(IEnumerable<long> times) => ToTape(times).WithFoundHours().Hours;

    private static Tape ToTape(IEnumerable<long> times) =>
        Tape.Of(new NamedColumn(Field.Time, new TimeColumn([.. times], false)));

    private static TimeSpan Time(string text) => TimeSpan.Parse(text, CultureInfo.InvariantCulture);

    private static long At(int day, string time) => Monday + (day * TimeSpan.TicksPerDay) + Time(time).Ticks;

    private static Session Span(string text) => new(Time(text.Split('-')[0]), Time(text.Split('-')[1]));

    private static List<long> Trades(IEnumerable<int> days, double meanWait, string open, int seed = 1)
    {
        var random = new RandomSource(seed);
        var times = new List<long>();
        foreach (int day in days)
        {
            foreach (Session part in open.Split(' ').Select(Span))
            {
                long start = At(day, "00:00") + part.Start.Ticks;
                for (long since = Wait(); since < part.Length; since += Wait())
                {
                    times.Add(start + since);
                }
            }
        }

        return times;

        long Wait() => (long)(meanWait * random.NextExponential() * TimeSpan.TicksPerSecond);
    }
}
