using System.Globalization;
using System.Text;
using CsCheck;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>The shortcuts for whole columns give what the plain way gives cell by cell.</summary>
public sealed class ShortcutTests
{
    [Fact]
    public void AColumnOfNumbersReadsAsItsCellsDo() =>
        Gen.Select(Gen.String[Gen.Char["001234567899..,-/: é"], 0, 9].Array[20], Gen.Char[".,"]).Check(sample =>
        {
            var format = new NumberFormat(sample.Item2);

            Assert.Equal(
                sample.Item1.Select(cell => format.Parse(Encoding.UTF8.GetBytes(cell))),
                format.Parse(TextColumn.From(sample.Item1), CancellationToken.None).Values);
        });

    [Fact]
    public void StampsWithinASecondReadAsTheyDoAlone() =>
        Gen.Select(
            Gen.OneOfConst("2024-01-02T09:30:00", "2024-01-02T09:30:01", "2024-02-30T09:30:00"),
            Gen.OneOfConst("", ".", ".5", ".000001", ".123456789", ".1234567891", ".5x", ".5+01:00"),
            Gen.OneOfConst("", "Z"),
            (second, decimals, zone) => second + decimals + zone).Array[12].Check(cells =>
        {
            Assert.Equal(cells.SelectMany(cell => Read(cell)), Read(cells));

            static IEnumerable<(long, byte)> Read(params string[] cells)
            {
                var options = new ReadOptions { Zone = TimeZoneInfo.Utc };
                TimeColumn times = new StampJoiner(TextColumn.From(cells), new WrittenTime(null), null, null, options)
                    .Join("Time", CancellationToken.None);
                return times.Values.Zip(times.Nanoseconds ?? new byte[cells.Length]);
            }
        });

    [Fact]
    public void TimesAreWrittenAsTheRuntimeWritesThem() =>
        Gen.Long[TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks].Check(
            ticks =>
            {
                var time = new DateTime(ticks, DateTimeKind.Utc);
                string pattern = $"yyyy-MM-ddTHH:mm:ss.ffffff{(ticks % 10 == 0 ? "" : "f")}K";

                Assert.Equal(time.ToString(pattern, CultureInfo.InvariantCulture), Invariant.Text(time));
            },
            cases: 2000);
}
