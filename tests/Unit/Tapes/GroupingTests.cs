using CsCheck;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Tapes;

public sealed class GroupingTests
{
    [Fact]
    public void Series_equal_a_stable_sort_by_symbol_and_time() =>
        Gen.Select(Gen.OneOfConst("B", "A", null), Gen.Long[0, 5], Gen.Byte[0, 2]).Array[1, 60].Check(rows =>
        {
            var tape = Tape.Of(
                new(Field.Symbol, LabelColumn.From(rows.Select(row => row.Item1))),
                new(Field.Time, new TimeColumn([.. rows.Select(r => r.Item2)], false, [.. rows.Select(r => r.Item3)])));

            IEnumerable<int> expected = Enumerable.Range(0, rows.Length)
                .OrderBy(i => rows[i].Item1, StringComparer.Ordinal).ThenBy(i => rows[i].Item2).ThenBy(
                    i => rows[i].Item3);

            Assert.Equal(expected, tape.BySymbol().SelectMany(one => Enumerable.Range(0, one.Count).Select(one.Row)));
        });

    [Fact]
    public void The_zone_decides_where_a_day_of_utc_times_ends()
    {
        long evening = new DateTime(2024, 1, 2, 23, 0, 0).Ticks;
        var times = new NamedColumn(Field.Time, new TimeColumn([evening, evening + (2 * TimeSpan.TicksPerHour)], true));

        Assert.Equal(2, Tape.Of(times).BySymbolAndDay().Count);
        Series day = Assert.Single(
            Tape.Of(times).InZone(TimeZoneInfo.FindSystemTimeZoneById("America/New_York")).BySymbolAndDay());
        Assert.Equal(new DateTime(2024, 1, 2), day.Date);
    }
}
