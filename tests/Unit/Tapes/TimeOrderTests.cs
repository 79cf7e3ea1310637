using CsCheck;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Tapes;

/// <summary>Each case lists the numbers of trades, which rise with time, in the order of an input.</summary>
public sealed class TimeOrderTests
{
    // Three trades share each stamp, and a day has 60.
    private static readonly int[] Trades = [.. Enumerable.Range(0, 180)];

    [Fact]
    public void Newest_first_ties_are_turned_round() => AssertRestored(Enumerable.Reverse(Trades));

    [Fact]
    public void Two_stamps_show_the_direction() => AssertRestored([4, 3, 2, 1, 0]);

    [Fact]
    public void Days_may_ascend_while_each_descends() =>
        AssertRestored(Trades.Chunk(60).SelectMany(Enumerable.Reverse));

    [Fact]
    public void Days_may_descend_while_each_ascends() =>
        AssertRestored(Trades.Chunk(60).Reverse().SelectMany(day => day));

    [Fact]
    public void Thin_days_take_their_direction_from_each_other() => AssertRestored([3, 1, 0, 63, 61, 60, 121, 120]);

    [Fact]
    public void Newest_first_files_may_be_stacked_and_cut_inside_a_tie() =>
        Gen.Int[15, 179].Check(size => AssertRestored(Trades.Chunk(size).SelectMany(Enumerable.Reverse)));

    [Fact]
    public void Files_of_one_day_may_run_different_ways() =>
        AssertRestored([.. Trades[..12], .. Enumerable.Reverse(Trades[12..60])]);

    [Fact]
    public void A_late_report_turns_nothing_round() =>
        AssertRestored([.. Trades[..8], .. Trades[9..15], 8, .. Trades[15..]]);

    [Fact]
    public void A_row_out_of_place_in_a_newest_first_file_is_turned_with_the_rest() =>
        AssertRestored(Enumerable.Reverse<int>([.. Trades[..8], .. Trades[9..15], 8, .. Trades[15..]]));

    [Fact]
    public void Each_symbol_has_its_own_direction_and_one_without_follows_the_others()
    {
        Assert.Equal([0, 1, 3, 0, 1, 3], Sorted([0, 3, 1, 1, 3, 0], "ABABAB"));
        Assert.Equal([0, 1, 3, 0, 1], Sorted([3, 1, 1, 0, 0], "AABAB"));
    }

    private static void AssertRestored(IEnumerable<int> input)
    {
        int[] trades = [.. input];
        Assert.Equal(trades.Order(), Sorted(trades, new string('A', trades.Length)));
    }

    private static IEnumerable<int> Sorted(int[] trades, string symbols)
    {
        long[] times = Array.ConvertAll(trades, trade => (trade / 60 * TimeSpan.TicksPerDay) + (trade % 60 / 3));
        var tape = Tape.Of(
            new(Field.Time, new TimeColumn(times, false)),
            new(Field.Symbol, LabelColumn.From(symbols.Select(symbol => $"{symbol}"))));
        return tape.BySymbol().SelectMany(series => series.Gather(trades).ToArray());
    }
}
