using System.Text;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>Cut and mutated cells end in a result or a named error, in bounded time and memory.</summary>
public sealed class CellFuzzTests
{
    private const int Rounds = 800;
    private const long MostBytes = 16 << 20;

    private static readonly string[] Times =
    [
        "2024-01-02T09:30:00.123456789Z", "2024-01-02 09:30:00+01:00", "23.01.2024 09:30:00,5", "1/23/2024 9:30:00 AM",
        "2-Jan-2024 09:30", "20240102 09:30:00 America/New_York", "20240102 093000123", "20240102093000", "093000",
        "09300012", "1704187800", "1704187800123456789", "1.7041878e9", "34200.000001", "45293.395833333336",
        "23:59:60", "2024年1月2日 9:30:00", "2300-12-31 24:00:00-12:00",
    ];

    private static readonly string[] Numbers =
    [
        "1234.5", "1.234,5", "1 234,5", "-1.5e3", "$12.50", "(12.50)", "105 3/8", "110-16+", "110'165", "12,34,567.8",
        "EUR 5", "１２３", "123456789012345678", "1e308",
    ];

    private static readonly string[] Pieces =
        [.. "0123456789:.,-+/ TZe'(".Select(c => $"{c}"), "99999999999", "\0", "\u0663", "\uD83D\uDE00", "\uFFFE"];

    private static readonly string[] TimeNames = ["Time", "Time (ET)", "when", "t"];
    private static readonly string?[] Formats = [null, null, null, "HHmmssff", "UnixSeconds", "Excel", "d/M/yyyy H:mm"];

    [Fact(Timeout = 120_000)]
    public Task Times_are_read_or_refused_by_name() => Fuzz(1, random =>
    {
        string time = Column(TimeNames[random.Next(TimeNames.Length)], Times, random);
        var options = new ReadOptions { TimeFormat = Formats[random.Next(Formats.Length)] };
        Tape tape = random.Next(3) switch
        {
            0 => Tables.Read(options, new(), time),
            1 => Tables.Read(options, new(), time, Column("Date", Times, random)),
            _ => Tables.Read(options, new(), time, Column("timestamp", Times, random)),
        };
        Assert.All(tape.Times?.Values ?? [], ticks => Assert.InRange(ticks, 0, DateTime.MaxValue.Ticks));
    });

    [Fact(Timeout = 120_000)]
    public Task Numbers_are_read_or_refused_by_name() => Fuzz(2, random =>
    {
        Tape tape = Tables.Read(
            Column("Price", Numbers, random), Column("Size", Numbers, random), Column("other", Numbers, random));
        Assert.DoesNotContain(tape.Numbers(Field.Price)?.Values ?? [], double.IsInfinity);
        Assert.Equal(tape.Count, ColumnTypes.Infer(tape, null, CancellationToken.None).Count);
    });

    private static Task Fuzz(int seed, Action<Random> read) => Task.Run(() =>
    {
        var random = new Random(seed);
        int results = 0;
        for (int round = 0; round < Rounds; round++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Exception? error = Record.Exception(() => read(random));
            Assert.True(error is null or FaultException, $"Round {round}: {error}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
            results += error is null ? 1 : 0;
        }

        Assert.InRange(results, Rounds / 10, Rounds);
    });

    private static string Column(string name, string[] seeds, Random random)
    {
        string seed = seeds[random.Next(seeds.Length)];
        return $"{name}:{string.Join('|', Enumerable.Range(0, 4).Select(_ => Mutate(seed, random)))}";
    }

    private static string Mutate(string cell, Random random)
    {
        var text = new StringBuilder(cell);
        for (int edits = random.Next(4); edits > 0 && text.Length > 0; edits--)
        {
            int at = random.Next(text.Length);
            string piece = Pieces[random.Next(Pieces.Length)];
            _ = random.Next(5) switch
            {
                0 => text.Remove(at, text.Length - at),
                1 => text.Remove(at, 1),
                2 => text.Insert(at, piece),
                3 => text.Insert(at, piece, random.Next(40)),
                _ => text.Remove(at, 1).Insert(at, piece),
            };
        }

        return text.ToString();
    }
}
