using MarketMicro.Tapes;

namespace MarketMicro.Tests;

public sealed class FileTitleTests
{
    [Theory]
    [InlineData("d/ibm_2024-01-02.csv", "d/ibm_2024-01-03.csv.gz", "Same")]
    [InlineData("d/20240102T0900_ibm.csv", "d/20240102T1000_ibm.csv", "Same")]
    [InlineData("d/BTCUSDT-trades-2024-01.zip", "d/BTCUSDT-trades-2024-02.zip", "Same")]
    [InlineData("d/ibm 31.01.2024.csv", "d/ibm 01.02.2024.csv", "Same")]
    [InlineData(@"C:\ibm\2024\01\02\t.csv", @"C:\ibm\2024\01\03\t.csv", "Same")]
    [InlineData("d/date=2024-01-02/part-00000.parquet", "d/date=2024-01-02/part-00001.parquet", "Same")]
    [InlineData("d/ibm-am.csv", "d/ibm-pm.csv", "Same")]
    [InlineData("d/ibm.csv", "d/ibm-2.csv", "Same")]
    [InlineData("d/7203_20240102.csv", "d/6758_20240103.csv", "Similar")]
    [InlineData("d/ESH4.csv", "d/ESH5.csv", "Similar")]
    [InlineData("alfa/trades.csv", "beta/trades.csv", "Similar")]
    [InlineData("alfa/20240102.csv", "beta/20240103.csv", "Different")]
    [InlineData("d/MAR_20240102.csv", "d/APR_20240103.csv", "Different")]
    public void Names_are_compared_less_their_dates_and_parts(string one, string other, string expected) =>
        Assert.Equal(expected, FileTitle.Compare(new FileTitle(one), new FileTitle(other)).ToString());

    [Theory]
    [InlineData("d/ibm_2024-01-02.csv.gz", "ibm")]
    [InlineData("d/ibm/2024-01-02.csv", "ibm")]
    [InlineData("d/sse-600000.csv", "sse-600000")]
    public void An_instrument_is_called_after_its_file_or_folder(string path, string expected) =>
        Assert.Equal(expected, new FileTitle(path).Name);
}
