using System.Text;
using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

public sealed class CodePageTests
{
    [Theory]
    [InlineData(936, "贵州茅台 宁德时代 招商银行")]
    [InlineData(936, "买盘 卖盘")]
    [InlineData(936, "螺纹钢 铁矿石 豆粕")]
    [InlineData(950, "鴻海 聯發科 長榮航")]
    [InlineData(950, "買進 賣出")]
    [InlineData(932, "トヨタ ソニーグループ 任天堂")]
    [InlineData(932, "三菱商事 武田薬品")]
    [InlineData(51932, "トヨタ自動車 みずほ")]
    [InlineData(949, "카카오 네이버 셀트리온")]
    [InlineData(949, "매수 매도")]
    [InlineData(1251, "Сбербанк Газпром")]
    [InlineData(1251, "ЛУКОЙЛ Купля Продажа")]
    [InlineData(866, "Сбербанк Газпром Роснефть")]
    [InlineData(20866, "Сбербанк Газпром Роснефть")]
    [InlineData(1253, "Εθνική Τράπεζα Πειραιώς")]
    [InlineData(1252, "Société Münchener Ações")]
    [InlineData(1252, "Ørsted")]
    [InlineData(1252, "€")]
    [InlineData(1252, "NESTLÉ L'ORÉAL")]
    public void A_code_page_is_known_from_a_few_words(int page, string words)
    {
        var log = new ReadLog();

        Assert.Equal(words.Replace(' ', '|'), Imports.Bytes(Table(page, words), log: log).Single().Show("Symbol"));
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void The_words_may_come_late_in_the_file()
    {
        string words = $"{string.Concat(Enumerable.Repeat("ABC ", 20_000))}招商银行";

        Assert.EndsWith("|招商银行", Imports.Bytes(Table(936, words)).Single().Show("Symbol"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_doubtful_code_page_is_warned_of_until_it_is_named()
    {
        var guessed = new ReadLog();
        var named = new ReadLog();
        var options = new ImportOptions { Encoding = EncodingNames.Find("936") };

        Imports.Bytes(Table(936, "豆粕"), log: guessed);

        Assert.Contains("-Encoding", Assert.Single(guessed.Warnings), StringComparison.Ordinal);
        Assert.Equal("豆粕", Imports.Bytes(Table(936, "豆粕"), options, log: named).Single().Show("Symbol"));
        Assert.Empty(named.Warnings);
    }

    private static byte[] Table(int page, string words) => CodePagesEncodingProvider.Instance.GetEncoding(page)!
        .GetBytes($"Price,Symbol\n{string.Concat(words.Split(' ').Select(word => $"10.5,{word}\n"))}");
}
