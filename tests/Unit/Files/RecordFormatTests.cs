using System.Text;
using MarketMicro.Files;
using static MarketMicro.Tests.Files.DbnFile;

namespace MarketMicro.Tests.Files;

/// <summary>The formats whose records have a fixed form: Databento's DBN and Daily TAQ before 2016.</summary>
public class RecordFormatTests
{
    private const string Title = "  N03142014 Record Count : 2\r\n";
    private const string Sale = "NBRK   B         @ F 00000030000001234567N000000000000000042C ";
    private const string Quote = "NABC             000004120000000003000004121000000002R    NN000000000000090002AC";

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void DbnTradesHaveTheSymbolOfTheirDay(int version)
    {
        byte[] file = Of(
            version, mixed: false, [("ABC", 20240314, 20240315, "7"), ("XYZ", 20240315, 20240316, "7")],
            Trade(7, Start, 0.00073m, 5, 'A'), Trade(7, Start + Day, 1_000_100m, 2, 'B'),
            Trade(8, Start + Day, 41.2m, 1, 'N'));

        Tape trades = Imports.Bytes(Imports.Zstd(file)).Single();

        Assert.Equal("ABC 0.00073 5 -1|XYZ 1000100 2 1|8 41.2 1 _", trades.Show("Symbol Price Size Sign"));
        Assert.Equal(new DateTime(2024, 3, 14, 10, 15, 7, DateTimeKind.Utc), trades.Times![0]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void ALiveRecordingGivesItsTradesOrItsQuotes(int version)
    {
        byte[] file = Of(
            version, mixed: true, [], Mapping(version, 7, "ESM4"), Status(7), Top(7, Start, 100, null),
            Trade(7, Start + 1000, 100, 3, 'A'), Top(7, Start + 2000, 100, 100.25m));

        Assert.Equal("ESM4 100 3", Imports.Bytes(file).Single().Show("Symbol Price Size"));
        Assert.Equal("ESM4 100 _|ESM4 100 100.25", Imports.Bytes(file, Imports.Quotes).Single().Show("Symbol Bid Ask"));
    }

    [Fact]
    public void ADbnFileThatIsCutOffKeepsItsWholeRecordsAndSaysSo()
    {
        var log = new ReadLog();
        byte[] file = Of(2, mixed: false, [], Trade(7, Start, 10, 5, 'A'), Trade(7, Start + 100, 11, 5, 'A'));

        Assert.Equal("10", Imports.Bytes(file[..^3], log: log).Single().Show("Price"));
        Assert.Contains("cut off", Assert.Single(log.BadRows).Message);
    }

    [Fact]
    public void DbnOfANewerVersionOrWithoutPricesIsRefusedByName()
    {
        Assert.Contains("version 4", Assert.Throws<FaultException>(() => Imports.Bytes(Of(4, false, []))).Message);
        Assert.Contains(
            "no trades", Assert.Throws<FaultException>(() => Imports.Bytes(Of(3, false, [], Status(7)))).Message);
    }

    [Theory]
    [InlineData("093000250", 0, "2014-03-14T09:30:00.25")]
    [InlineData("093000250007", 32, "2014-03-14T09:30:00.250007")]
    public void TaqTradesTakeTheirDateFromTheTitle(string time, int laterStamps, DateTime expected)
    {
        string line = $"{time}{Sale}{new string('0', laterStamps)}\r\n";

        Tape trades = Imports.Text(Title + line + line);

        Assert.Equal("BRK B 123.4567 300|BRK B 123.4567 300", trades.Show("Symbol Price Size"));
        Assert.Equal(expected, trades.Times![0]);
    }

    [Fact]
    public void TaqQuotesWithoutATitleTakeTheirDateFromTheName()
    {
        Tape quotes = Imports.Text($"093000250{Quote}\n", Imports.Quotes, "taqquote20120103");

        Assert.Equal("ABC 41.2 41.21 3 2", quotes.Show("Symbol Bid Ask BidSize AskSize"));
        Assert.Equal(new DateTime(2012, 1, 3, 9, 30, 0, 250), quotes.Times![0]);
    }

    [Fact]
    public void TaqsBestQuotesAreNotTheVenues()
    {
        string best = $"RP000004120500000004{' ',7}Z000004120800000006{' ',7}  ";

        Assert.Equal("41.205 41.208", Imports.Text($"{Title}093000250{Quote}{best}", Imports.Quotes).Show("Bid Ask"));
    }

    [Fact]
    public void ABadOrMissingTaqRecordIsReported()
    {
        var log = new ReadLog();

        Tape trades = Imports.Text($"{Title.Replace(": 2", ": 9")}093000250{Sale}\r\n093000251{Sale[..30]}", log: log);

        Assert.Equal(1, trades.Count);
        Assert.StartsWith("Line 3 ", Assert.Single(log.BadRows).Message);
        Assert.Contains("announces 9 records", Assert.Single(log.Warnings));
    }

    [Fact]
    public void DamagedRecordsGiveAResultOrANamedError()
    {
        byte[][] files =
        [
            Of(1, false, [("ABC", 20240314, 20240315, "7")], Trade(7, Start, 10, 5, 'A'), Trade(7, Start, 9, 5, 'B')),
            Of(3, true, [], Mapping(3, 7, "ESM4"), Top(7, Start, 100, 101), Trade(7, Start, 10, 5, 'A')),
            Encoding.ASCII.GetBytes($"{Title}093000250{Sale}\r\n093000251{Sale}\r\n"),
            Encoding.ASCII.GetBytes($"{Title}093000250{Quote}\r\n093000251{Quote}\r\n"),
        ];
        var random = new Random(14);
        for (int run = 0; run < 1600; run++)
        {
            byte[] whole = files[run % files.Length];
            byte[] damaged = whole[..(random.Next(3) == 0 ? random.Next(1, whole.Length) : whole.Length)];
            for (int changes = random.Next(4); changes > 0; changes--)
            {
                damaged[random.Next(damaged.Length)] = (byte)(random.Next(3) == 0 ? 0xFF : random.Next(256));
            }

            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
            var options = new ImportOptions { Quotes = run % 8 >= 4 };
            long before = GC.GetAllocatedBytesForCurrentThread();
            Exception? error = Record.Exception(
                () => new TapeImport(options, patience.Token).Read(Imports.InMemory("ticks", damaged), new()));

            Exception? cause = error is FaultException ? error.InnerException : error;
            Assert.True(cause is null or InvalidDataException or EndOfStreamException, $"Run {run}: {error}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 64 << 20);
        }
    }
}
