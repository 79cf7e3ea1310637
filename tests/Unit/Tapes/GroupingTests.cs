using CsCheck;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Tapes;

public sealed class GroupingTests
{
    [Fact]
    public void Series_hold_every_row_once_in_order_of_symbol_and_time() =>
        Gen.Select(Gen.OneOfConst("B", "A", null), Gen.Long[0, 5], Gen.Byte[0, 2]).Array[1, 60].Check(rows =>
        {
            var tape = Tape.Of(
                new(Field.Symbol, LabelColumn.From(rows.Select(row => row.Item1))),
                new(Field.Time, new TimeColumn([.. rows.Select(r => r.Item2)], false, [.. rows.Select(r => r.Item3)])));

            IEnumerable<int> expected = Enumerable.Range(0, rows.Length)
                .OrderBy(i => rows[i].Item1, StringComparer.Ordinal).ThenBy(i => rows[i].Item2).ThenBy(
                    i => rows[i].Item3);
            int[] sorted = [.. tape.BySymbol().SelectMany(one => Enumerable.Range(0, one.Count).Select(one.Row))];

            Assert.Equal(expected.Select(i => rows[i]), sorted.Select(i => rows[i]));
            Assert.Equal(Enumerable.Range(0, rows.Length), sorted.Order());
        });

    [Fact]
    public void Ties_keep_their_order_where_the_rows_are_shuffled()
    {
        var random = new Numerics.RandomSource(1);
        long[] times = [.. Enumerable.Range(0, 2000).Select(_ => (long)random.Next(100))];
        Series series = Tape.Of(new NamedColumn(Field.Time, new TimeColumn(times, false))).BySymbol()[0];

        Assert.Equal(Enumerable.Range(0, 2000).OrderBy(i => times[i]), Enumerable.Range(0, 2000).Select(series.Row));
    }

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
