using System.Globalization;
using CsCheck;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Tapes;

public sealed class TimeGridTests
{
    private static readonly TimeZoneInfo NewYork = TimeZoneInfo.FindSystemTimeZoneById("America/New_York");
    private static readonly Breaks Lunch = new([new Session(new TimeSpan(11, 30, 0), new TimeSpan(13, 0, 0))]);

    [Fact]
    public void An_interval_holds_its_start_and_not_its_end() => Assert.Equal(
        "09:30-09:35 2, 09:35-09:40 1, 09:45-09:50 1", Show(Grid(5, "09:30 09:34:59 09:35 09:47").Occupied()));

    [Fact]
    public void Stated_hours_set_the_edges_and_keep_the_closing_trades() => Assert.Equal(
        "09:30-10:30 0, 10:30-11:30 2, 13:00-14:00 1, 14:00-14:45 1",
        Show(Grid(60, "10:31 11:30 13:00 14:45", TradingHours.From(new(9, 30, 0), new(14, 45, 0), false, Lunch))
            .All()));

    [Fact]
    public void A_found_break_has_no_empty_intervals_and_no_return()
    {
        TimeGrid grid = Grid(30, "11:10 11:20 13:40 13:50", new() { Breaks = Lunch with { ExcludeTrades = false } });

        Assert.Equal("11:00-11:30 2, 13:00-13:30 0, 13:30-14:00 2", Show(grid.All()));
        Assert.Equal("|11:00 0, 11:30 1, |13:00 2, 13:30 2, 14:00 3", Show(grid.Points()));
    }

    [Fact]
    public void A_point_takes_the_last_row_at_or_before_it() => Assert.Equal(
        "|09:30 0, 09:35 2, 09:40 2, 09:45 4", Show(Grid(5, "09:30 09:30 09:35 09:41 09:45").Points()));

    [Fact]
    public void Points_reach_the_trades_of_another_symbol() => Assert.Equal(
        "|09:30 0, 09:35 0, 09:40 1, 09:45 1", Show(Grid(5, "09:36 09:40").Points((At("09:31"), At("09:42")))));

    [Theory]
    [InlineData("2024-03-10 05:00", 23, 240, "3 4 4 4 4 4")]
    [InlineData("2024-03-10 05:00", 6, 120, "2 1 2 2")]
    [InlineData("2024-03-10 05:00", 23, 1440, "23")]
    [InlineData("2024-11-03 04:00", 25, 240, "5 4 4 4 4 4")]
    [InlineData("2024-11-03 04:00", 4, 120, "3 2")]
    [InlineData("2024-11-03 04:00", 4, 60, "1 1 1 1")]
    [InlineData("2024-11-03 04:00", 25, 1440, "25")]
    public void Edges_follow_the_wall_clock_through_a_change(string midnight, int hours, int minutes, string lengths)
    {
        long start = DateTime.Parse(midnight, CultureInfo.InvariantCulture).Ticks;
        long[] times = [.. Enumerable.Range(0, hours).Select(hour => start + (hour * TimeSpan.TicksPerHour))];

        List<TimeGrid.Interval> intervals = Grid(minutes, times, default, NewYork).Occupied();

        Assert.Equal(lengths, string.Join(' ', intervals.Select(i => (i.End - i.Start) / TimeSpan.TicksPerHour)));
    }

    [Fact]
    public void Intervals_tile_the_day_and_hold_each_row_once() => Gen.Select(
        Gen.OneOfConst(new DateTime(2024, 3, 10, 5, 0, 0), new DateTime(2024, 11, 3, 4, 0, 0)),
        Gen.Int[1, 300],
        Gen.Int[0, 600].Array[1, 40]).Check(sample =>
        {
            long[] times = [.. sample.Item3.Order().Select(minute => sample.Item1.AddMinutes(minute).Ticks)];

            List<TimeGrid.Interval> intervals = Grid(sample.Item2, times, default, NewYork).All();

            Assert.Equal(intervals.SkipLast(1).Select(i => i.End), intervals.Skip(1).Select(i => i.Start));
            Assert.Equal(times, intervals.SelectMany(i => times[i.Rows].Where(t => t >= i.Start && t < i.End)));
        });

    private static long At(string time) =>
        new DateTime(2024, 3, 4).Ticks + TimeSpan.Parse(time, CultureInfo.InvariantCulture).Ticks;

    private static TimeGrid Grid(int minutes, string times, TradingHours hours = default) =>
        Grid(minutes, [.. times.Split(' ').Select(At)], hours, null);

    private static TimeGrid Grid(int minutes, long[] times, TradingHours hours, TimeZoneInfo? zone)
    {
        Tape tape = Tape.Of(new NamedColumn(Field.Time, new TimeColumn(times, zone is not null))).InZone(zone);
        return new TimeGrid(new Series(tape, null, 0, times.Length), TimeSpan.FromMinutes(minutes), hours);
    }

    private static string Show(long ticks) => Session.Write(new DateTime(ticks).TimeOfDay);

    private static string Show(List<TimeGrid.Interval> intervals) =>
        string.Join(", ", intervals.Select(i => $"{Show(i.Start)}-{Show(i.End)} {i.Count}"));

    private static string Show(List<TimeGrid.Point> points) =>
        string.Join(", ", points.Select(point => $"{(point.Opens ? "|" : "")}{Show(point.Time)} {point.Row}"));
}
