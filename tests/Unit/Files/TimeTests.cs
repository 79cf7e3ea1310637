using System.Globalization;
using CsCheck;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

public sealed class TimeTests
{
    [Theory]
    [InlineData("2024-01-31T09:30:00.017460", "2024-01-31T09:30:00.017460")]
    [InlineData("2024-01-31 9:30:00.123456789", "2024-01-31T09:30:00.1234567")]
    [InlineData("2024-01-31 09:30", "2024-01-31T09:30:00.000000")]
    [InlineData("2024-01-31", "2024-01-31T00:00:00.000000")]
    [InlineData("2024-01-31T09:30:00Z", "2024-01-31T09:30:00.000000Z")]
    [InlineData("2024-01-31T09:30:00.5-05:00", "2024-01-31T14:30:00.500000Z")]
    [InlineData("2024-01-31T09:30-05", "2024-01-31T14:30:00.000000Z")]
    [InlineData("2024-01-31 09:30:00 +0545", "2024-01-31T03:45:00.000000Z")]
    [InlineData("2024-01-31 09:30:00,25 UTC", "2024-01-31T09:30:00.250000Z")]
    [InlineData("2024-01-31 09:30:00 EST", "2024-01-31T14:30:00.000000Z")]
    [InlineData("2024-01-31 09-30-00", "2024-01-31T09:30:00.000000")]
    [InlineData("2024.01.31D09:30:00.5", "2024-01-31T09:30:00.500000")]
    [InlineData("20240131-09:30:00.123", "2024-01-31T09:30:00.123000")]
    [InlineData("20240131-093000", "2024-01-31T09:30:00.000000")]
    [InlineData("20240131T093000Z", "2024-01-31T09:30:00.000000Z")]
    [InlineData("20240131 093000065", "2024-01-31T09:30:00.065000")]
    [InlineData("20240131093000", "2024-01-31T09:30:00.000000")]
    [InlineData("20240131093000123", "2024-01-31T09:30:00.123000")]
    [InlineData("202401310930", "2024-01-31T09:30:00.000000")]
    [InlineData("31/01/2024 09:30:00", "2024-01-31T09:30:00.000000")]
    [InlineData("31-01-2024", "2024-01-31T00:00:00.000000")]
    [InlineData("1/31/24 12:30:00 AM", "2024-01-31T00:30:00.000000")]
    [InlineData("1/31/2024 1:30 p.m.", "2024-01-31T13:30:00.000000")]
    [InlineData("02.01.2024 09:30:00", "2024-01-02T09:30:00.000000")]
    [InlineData("31-JAN-2024 09:30:00:123", "2024-01-31T09:30:00.123000")]
    [InlineData("Wed, Jan 31, 2024 09:30:00 GMT", "2024-01-31T09:30:00.000000Z")]
    [InlineData("20240131 04:30:00 America/New_York", "2024-01-31T09:30:00.000000Z")]
    [InlineData("2024-07-31T11:30:00+02:00[Europe/Paris]", "2024-07-31T09:30:00.000000Z")]
    [InlineData("1706693400", "2024-01-31T09:30:00.000000Z")]
    [InlineData("1706693400.25", "2024-01-31T09:30:00.250000Z")]
    [InlineData("1706693400123", "2024-01-31T09:30:00.123000Z")]
    [InlineData("1706693400123456", "2024-01-31T09:30:00.123456Z")]
    [InlineData("1706693400123456789", "2024-01-31T09:30:00.1234567Z")]
    [InlineData("45322.3958333333", "2024-01-31T09:30:00.000000")]
    [InlineData("09:30:00.5", "09:30:00.500000")]
    [InlineData("34200.017459617|57599.5", "09:30:00.0174596")]
    [InlineData("34200500|57599500", "09:30:00.500000")]
    public void A_time_column_is_read_without_options(string cells, string first) =>
        Assert.Equal(first, Tables.Read($"Time:{cells}").Texts(Field.Time)[0]);

    [Theory]
    [InlineData("20240131", "9:30:00.5", "09:30:00.500000")]
    [InlineData("31.01.2024", "095943", "09:59:43.000000")]
    [InlineData("2024-01-31", "95943", "09:59:43.000000")]
    [InlineData("2024-01-31", "090000004", "09:00:00.004000")]
    [InlineData("2024-01-31", "93000123456789", "09:30:00.1234567")]
    [InlineData("2024-01-31", "930", "09:30:00.000000")]
    [InlineData("2024-01-31", "34290", "09:31:30.000000")]
    [InlineData("45322", "0.395833333", "09:30:00.000000")]
    [InlineData("2024-01-31 00:00:00", "1:30:00 PM", "13:30:00.000000")]
    [InlineData("1999-09-09", "2024-01-31T09:30:00", "09:30:00.000000")]
    public void A_date_column_joins_a_time_column(string date, string time, string clock) =>
        Assert.Equal([$"2024-01-31T{clock}"], Tables.Read($"Date:{date}", $"Time:{time}").Texts(Field.Time));

    [Fact]
    public void Hour_minute_and_second_may_stand_apart() => Assert.Equal(
        ["2010-01-04T09:05:07.000000"],
        Tables.Read("date:20100104", "hour:9", "minute:5", "second:7").Texts(Field.Time));

    [Fact]
    public void One_telling_date_settles_the_whole_column()
    {
        string cells = string.Join('|', Enumerable.Repeat("03/04/2024 10:00:00", 9000).Append("13/04/2024 10:00:00"));

        Assert.Equal("2024-04-03T10:00:00.000000", Tables.Read($"Time:{cells}").Texts(Field.Time)[0]);
    }

    [Fact]
    public void An_ambiguous_date_names_the_parameters_that_settle_it()
    {
        const string Column = "Time:03/04/2024 10:00:00.5";
        FaultException error = Assert.Throws<FaultException>(() => Tables.Read(Column));
        Assert.Equal(Fault.AmbiguousTime, error.Fault);
        Assert.Matches("-Culture.*-TimeFormat", error.Message);

        Assert.StartsWith("2024-04-03", Tables.Read(Tables.In("en-GB"), new(), Column).Texts(Field.Time)[0]);
        Assert.StartsWith("2024-03-04", Tables.Read(Tables.In("en-US"), new(), Column).Texts(Field.Time)[0]);
        Assert.Equal(
            ["2024-04-03T10:00:00.500000"],
            Tables.Read(new ReadOptions { TimeFormat = "dd/MM/yyyy HH:mm:ss" }, new(), Column).Texts(Field.Time));
    }

    [Theory]
    [InlineData("dd/MM/yyyy")]
    [InlineData("dd/MM/yyyy HH:mm:ss")]
    public void A_pattern_may_describe_the_date_column_or_both_columns(string pattern) => Assert.Equal(
        ["2024-04-03T10:00:00.000000"],
        Tables.Read(new ReadOptions { TimeFormat = pattern }, new(), "Date:03/04/2024", "Time:10:00:00").Texts(
            Field.Time));

    [Theory]
    [InlineData("2024-02-30 09:30:00")]
    [InlineData("2024-01-31 25:00:00")]
    [InlineData("09:30:00")]
    [InlineData("30:00.0")]
    [InlineData("2024-01-31 09:30:00 XYZ")]
    [InlineData("Total")]
    [InlineData("17")]
    public void A_cell_in_another_format_is_a_bad_row(string cell)
    {
        var log = new ReadLog();

        Tape tape = Tables.Read(new ReadOptions(), log, $"Time:2024-01-31 09:30:00|{cell}|2024-01-31 09:30:01");

        Assert.Equal(2, tape.Count);
        Assert.Equal(Fault.InvalidTime, Assert.Single(log.BadRows).Fault);
    }

    [Fact]
    public void Times_with_and_without_a_zone_mix_only_when_the_zone_is_given()
    {
        const string Column = "Time:2024-07-01T14:00:00Z|2024-07-01T10:00:01";
        var options = new ReadOptions { Zone = TimeZoneInfo.FindSystemTimeZoneById("Eastern Standard Time") };

        Assert.Contains("-TimeZone", Assert.Throws<FaultException>(() => Tables.Read(Column)).Message);
        Assert.Equal("2024-07-01T14:00:01.000000Z", Tables.Read(options, new(), Column).Texts(Field.Time)[1]);
    }

    [Fact]
    public void Stamps_finer_than_a_tick_keep_their_order()
    {
        Series series = Tables.Read("Time:1706693400000000002|1706693400000000001").BySymbol()[0];

        Assert.Equal(1, series.Row(0));
    }

    [Fact]
    public void Times_written_by_any_culture_are_read_rightly_or_refused_until_the_culture_is_given()
    {
        DateTime[] times = [new(2024, 1, 31, 9, 5, 7), new(2024, 1, 31, 15, 45, 0)];
        string[] expected = Array.ConvertAll(times, Invariant.Text);
        var refused = new List<string>();
        CultureInfo[] cultures = CultureInfo.GetCultures(CultureTypes.SpecificCultures);
        foreach (CultureInfo culture in cultures)
        {
            string column = $"Time:{string.Join('|', times.Select(time => time.ToString(culture)))}";
            if (Record.Exception(() => Tables.Read(column)) is FaultException)
            {
                refused.Add(culture.Name);
            }
            else
            {
                Assert.Equal([culture.Name, .. expected], [culture.Name, .. Tables.Read(column).Texts(Field.Time)]);
            }
        }

        Assert.True(refused.Count < cultures.Length / 20, string.Join(' ', refused));
        Assert.Equal(
            expected,
            Tables.Read(Tables.In("th-TH"), new(), "Time:31/1/2567 09:05:07|31/1/2567 15:45:00").Texts(Field.Time));
    }

    [Fact]
    public void What_is_written_reads_back() =>
        Gen.Select(Gen.Long[new DateTime(1900, 1, 1).Ticks, new DateTime(2100, 1, 1).Ticks], Gen.Bool).Check(stamp =>
        {
            var time = new DateTime(stamp.Item1, stamp.Item2 ? DateTimeKind.Utc : DateTimeKind.Unspecified);

            DateTime read = Tables.Read($"Time:{Invariant.Text(time)}").Start!.Value;

            Assert.Equal((time, time.Kind), (read, read.Kind));
        });
}
