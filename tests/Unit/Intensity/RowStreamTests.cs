using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Intensity;

public sealed class RowStreamTests
{
    [Theory]
    [InlineData(null, "Time,Symbol", "2024-01-02T09:30:00.5,A", "2024-01-02T09:30:01,B", "2024-01-03 10:00,")]
    [InlineData(null, "ts,px", "1704187800123,oops", "1704187801000,-1")]
    [InlineData(null, "Date,Time,sym_root,sym_suffix", "20240102,93000,BRK,A", "20240102,100001,BRK,")]
    [InlineData(null, "date,hour,minute,second", "20100104,9,30,0", "20100105,10,5,59")]
    [InlineData(null, "Date,Time", "2024-01-02,2024-01-02 09:30:00Z", "2024-01-02,2024-01-02 09:30:01+01:00")]
    [InlineData(null, "Date,Time", "2024-01-02 09:30:00,", "2024-01-02 09:30:01,")]
    [InlineData(null, "Time", "13/03/2024 10:00", "01/04/2024 10:00")]
    [InlineData("MM/dd/yyyy HH:mm", "Date,Time", "03/04/2024,10:00", "03/05/2024,11:00")]
    [InlineData("dd/MM/yyyy", "Date,Time", "03/04/2024,10:00", "04/04/2024,11:00")]
    [InlineData("Seconds", "Date,Time", "2024-01-02,40000.5", "2024-01-02,40001")]
    public void Each_row_is_read_at_once_and_as_in_a_whole_table(string? format, string header, params string[] lines)
    {
        var options = new ReadOptions { TimeFormat = format };
        var stream = new RowStream(options);
        var whole = new TableBuilder();

        Tape[] rows = Array.ConvertAll(lines, line => Feed(stream, header, line, new ReadLog())!);

        Array.ForEach(lines, line => Add(whole, header, line));
        Tape expected = RowStream.ReadStamps(whole.Build(), options, new ReadLog(), CancellationToken.None);
        Assert.Equal(Stamps(expected), rows.SelectMany(Stamps));
    }

    [Fact]
    public void Rows_are_held_back_until_one_settles_the_order_of_day_and_month()
    {
        var stream = new RowStream(new ReadOptions());

        Assert.Null(Feed(stream, "Time", "12/03/2024 10:00", new ReadLog()));
        Tape both = Feed(stream, "Time", "13/03/2024 10:00", new ReadLog())!;

        Assert.Equal((2, new DateTime(2024, 3, 12, 10, 0, 0)), (both.Count, both.Start));
    }

    [Fact]
    public void A_doubt_that_lasts_is_an_error()
    {
        var stream = new RowStream(new ReadOptions());
        Feed(stream, "Time", "12/03/2024 10:00", new ReadLog());

        Assert.Equal(
            Fault.AmbiguousTime, Assert.Throws<FaultException>(() => stream.Read(new ReadLog(), isLast: true)).Fault);
    }

    [Fact]
    public void Bad_rows_are_named_by_their_place_in_the_stream()
    {
        var stream = new RowStream(new ReadOptions());
        var log = new ReadLog();
        string[] lines =
            [",A", "soon,A", "2024-01-02 10:00,A", "2024-01-02 10:01,A", "2024-01-02 10:02,A", "Time,Symbol", ","];

        int read = lines.Sum(line => Feed(stream, "Time,Symbol", line, log)?.Count ?? 0);

        Assert.Equal(3, read);
        Assert.Equal(["Row 1", "Row 2", "Row 6"], log.BadRows.Select(fault => fault.Message.Split(',')[0]));
    }

    private static IEnumerable<string> Stamps(Tape tape) => Enumerable.Range(0, tape.Count)
        .Select(row => $"{Invariant.Text(tape.Times![row])} {tape.Labels(Field.Symbol)?[row]}");

    private static Tape? Feed(RowStream stream, string header, string line, ReadLog log)
    {
        Add(stream.Pending, header, line);
        return stream.Read(log, isLast: false);
    }

    private static void Add(TableBuilder table, string header, string line)
    {
        foreach ((string name, string cell) in header.Split(',').Zip(line.Split(',')))
        {
            table.Add(name, cell);
        }

        table.EndRow();
    }
}
