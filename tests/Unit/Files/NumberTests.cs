using System.Globalization;
using System.Text;
using CsCheck;
using MarketMicro.Files;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

public sealed class NumberTests
{
    [Theory]
    [InlineData("1.5| 2 |1e3|+4|.5", "1.5|2|1000|4|0.5")]
    [InlineData("1,5|2,25|1,5E-3", "1.5|2.25|0.0015")]
    [InlineData("1.234|2.345", "1.234|2.345")]
    [InlineData("1,234.5|1,234|12,34,567.5", "1234.5|1234|1234567.5")]
    [InlineData("1.234,5|1.234", "1234.5|1234")]
    [InlineData("14,890|4399,000", "14.89|4399")]
    [InlineData("0,125|1,125", "0.125|1.125")]
    [InlineData("1 234,5|1\u202F234,5|1\u00A0234", "1234.5|1234.5|1234")]
    [InlineData("1'234.5|1\u2019234.5", "1234.5|1234.5")]
    [InlineData("110-16|110'165|110'162|110-167|110-16.5", "110.5|110.515625|110.5078125|110.5234375|110.515625")]
    [InlineData("110-16+|110-164|110-166", "110.515625|110.515625|110.5234375")]
    [InlineData("105 3/8", "105.375")]
    [InlineData("$1,234.50|12.5 USD|€ 3.5|R$ 2.5", "1234.5|12.5|3.5|2.5")]
    [InlineData("\u22121.5|(1.5)|1.5-|\uFF11\uFF12.5", "-1.5|-1.5|-1.5|12.5")]
    [InlineData("1||NA|NaN|2", "1||||2")]
    public void A_column_is_read_in_its_own_format(string cells, string expected) =>
        Assert.Equal(expected.Split('|'), Tables.Read($"Price:{cells}").Texts(Field.Price));

    [Theory]
    [InlineData("abc")]
    [InlineData("1,5")]
    [InlineData("1.2.3")]
    [InlineData("Infinity")]
    [InlineData("1e999")]
    [InlineData("110-32")]
    [InlineData("12 34")]
    [InlineData("about 5")]
    [InlineData("#DIV/0!")]
    [InlineData("--5")]
    public void A_cell_that_is_no_number_is_a_bad_row(string cell)
    {
        var log = new ReadLog();

        Tape tape = Tables.Read(new ReadOptions(), log, $"Price:1.5|{cell}|2.5|3.5");

        Assert.Equal(3, tape.Count);
        Assert.Equal(
            $"Row 2, column 'Price': '{cell}' is not a number. The row is left out.",
            Assert.Single(log.BadRows).Message);
    }

    [Fact]
    public void A_comma_that_could_be_either_mark_is_settled_by_the_culture_or_another_column()
    {
        FaultException error = Assert.Throws<FaultException>(() => Tables.Read("Price:1,234|1,235"));
        Assert.Equal(Fault.AmbiguousNumber, error.Fault);
        Assert.Contains("-Culture", error.Message);

        Assert.Equal("1.234", Tables.Read(Tables.In("de-DE"), new(), "Price:1,234").Texts(Field.Price)[0]);
        Assert.Equal("1234", Tables.Read(Tables.In("en-US"), new(), "Price:1,234").Texts(Field.Price)[0]);
        Assert.Equal("1200", Tables.Read("Price:9.5", "Size:1,200").Texts(Field.Size)[0]);
        Assert.Equal("1200", Tables.Read("Price:9,5", "Size:1.200").Texts(Field.Size)[0]);
    }

    [Fact]
    public void Any_double_reads_back_exactly_with_either_mark() =>
        Gen.OneOf(Gen.Double[-1e6, 1e6], Gen.Int.Select(n => n / 1e4), Gen.Double.Where(double.IsFinite)).Check(
            value =>
            {
                string text = value.ToString(CultureInfo.InvariantCulture);
                Assert.Equal(value, new NumberFormat('.').Parse(Encoding.UTF8.GetBytes(text)));
                Assert.Equal(value, new NumberFormat(',').Parse(Encoding.UTF8.GetBytes(text.Replace('.', ','))));
            },
            2000);

    [Fact]
    public void Numbers_written_by_any_culture_read_without_options()
    {
        foreach (CultureInfo culture in CultureInfo.GetCultures(CultureTypes.SpecificCultures))
        {
            string cells = string.Join('|', new[] { 1234.5, -0.25, 1.5e-7 }.Select(value => value.ToString(culture)));
            Assert.Equal(["1234.5", "-0.25", "1.5E-07"], Tables.Read($"Price:{cells}").Texts(Field.Price));
        }
    }

    [Fact]
    public void Binary_noise_is_no_tick()
    {
        Assert.Equal(177.6, Decimals.Snap(177.60000000000002));
        Gen.Select(Gen.Long[1, 99_999_999_999], Gen.Int[0, 10], Gen.Int[1, 50]).Check(price =>
        {
            (long units, int places, int ticks) = price;
            double scale = Math.Pow(10, places);
            Assert.Equal(units / scale, Decimals.Snap(units * (1 / scale)));
            Assert.Equal(ticks / scale, Decimals.Difference((units + ticks) / scale, units / scale));
        });
    }
}
