using MarketMicro.Files;
using MarketMicro.Preparation;
using MarketMicro.Tapes;
using MarketMicro.Tests.Files;

namespace MarketMicro.Tests.Preparation;

public sealed class PreparationTests
{
    [Theory]
    [InlineData("100|101|100|101|100", "100|100|100")]
    [InlineData("100|100.25|99.9", "100|100.25|99.9")]
    [InlineData("100|101|102|102", "100|101|102|102")]
    [InlineData("100|99|100|105", "100|100|105")]
    public void Only_a_move_beyond_the_limit_that_reverses_at_once_is_removed(string prices, string kept) =>
        Assert.Equal(kept, Clean(Tables.Read($"Price:{prices}")).Tape.Show("Price"));

    [Fact]
    public void An_overnight_session_has_one_opening()
    {
        Tape trades = Tables.Read(
            "Time:2024-01-02 17:30|2024-01-02 18:00|2024-01-02 18:00|2024-01-02 19:00|2024-01-03 01:00|2024-01-03 "
            + "17:00",
            "Price:5|5|5|5|5|5",
            "Id:a|b|c|d|e|f");

        (Tape kept, CleaningReport report) = Clean(trades, new Session(TimeSpan.FromHours(18), TimeSpan.FromHours(17)));

        Assert.Equal("d|e|f", kept.Show("Id"));
        Assert.Equal((1, 2, 3), (report.OutsideSession, report.OpeningAuction, report.Kept));
        Assert.Equal(6, Clean(trades, new Session(TimeSpan.Zero, TimeSpan.Zero)).Tape.Count);
    }

    [Fact]
    public void Taq_codes_remove_corrections_the_opening_and_irregular_sales()
    {
        (Tape kept, CleaningReport report) = Clean(Tables.Read(
            "Time:9:30|9:31|9:32|9:33|9:34|9:35", "Price:5|5|5|5|5|5", "TR_SCOND:@F I|@O X|@ T|||4",
            "TR_CORR:00|00|00|08|00|00"));

        Assert.Equal("09:30:00.000000|09:34:00.000000", kept.Show("Time"));
        Assert.Equal((1, 1, 2), (report.Correction, report.OpeningAuction, report.SaleCondition));
    }

    [Fact]
    public void Merging_weights_by_size_and_keeps_sides_and_symbols_apart()
    {
        Tape trades = Tables.Read(
            "Time:9:30:01|9:30:00|9:30:00|9:30:00|9:30:00", "Symbol:A|A|A|A|B", "Price:12|10|10.4|9|1", "qty:4|3|1|5|6",
            "Sign:1|1|1|-1|1", "Venue:N|N|P|N|N");

        Tape merged = TradeMerger.Merge(trades, TimeSpan.Zero, CancellationToken.None);
        Tape again = TradeMerger.Merge(merged, TimeSpan.FromMinutes(1), CancellationToken.None);

        Assert.Equal(["Time", "Price", "Size", "Sign", "Symbol", "Venue", "TradeCount"], again.Columns);
        Assert.Equal("12 4 N 1|10.1 4 _ 2|9 5 N 1|1 6 N 1", merged.Show("Price Size Venue TradeCount"));
        Assert.Equal("09:30:00.000000 11.05 8 3", again.Take([0]).Show("Time Price Size TradeCount"));
    }

    [Fact]
    public void The_summary_leaves_out_the_night()
    {
        Tape trades = Tables.Read(
            "Time:2024-01-02 10:00:00|2024-01-02 10:00:10|2024-01-02 10:00:10|2024-01-03 10:00:00|2024-01-03 10:00:02",
            "Price:100|101|101|202|200", "Size:1|2|3|4|10", "Sign:1|1|-1||1");

        TradeSummary summary = TradeStatistics.Summarize(trades.BySymbol()[0], trades.Signs(Field.Sign));

        Assert.Equal(
            (2, 5, 20, 4, 3), (summary.Days, summary.Count, summary.Volume, summary.MeanSize, summary.MedianSize));
        Assert.Equal(
            (4, 2, 303, 0.75), (summary.MeanDuration, summary.MedianDuration, summary.MedianValue, summary.BuyShare));
        Assert.Equal(1e4 * Math.Log(1.01), summary.VolatilityBps!.Value, 1e-9);
        Assert.Equal(1.0 / 3, summary.UnchangedShare);
        Assert.Equal((null, "Too few price changes"), (summary.TailIndex, summary.Status));
    }

    private static (Tape Tape, CleaningReport Report) Clean(Tape trades, Session? session = null)
    {
        var cleaner = new TradeCleaner(TradeCleaner.DefaultMaximumReversal, []);
        trades = trades.WithHours(new TradingHours(session));
        return (cleaner.Clean(trades, TaqColumns.Find(trades), CancellationToken.None), cleaner.Report);
    }
}
