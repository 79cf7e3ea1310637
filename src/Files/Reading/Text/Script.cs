using System.Text;

namespace MarketMicro.Files;

/// <summary>A code page, with a rough model of the words that a table of trades has in it.</summary>
/// <param name="frequent">The commonest letters of an alphabet, or the characters of the market's usual words.</param>
internal abstract class Script(int page, string frequent)
{
    private const double AsciiBits = 5;
    private const double ImpossibleBits = 40;

    private const string Japanese =
        "時刻間日付約定値段価格出来高数量銘柄名売買気配始終安現在取引市場株式円前後歩成行証券自動車銀東京本電工業";

    public static IReadOnlyList<Script> All { get; } =
    [
        new Latin(),
        new Alphabet(1251, "оеаинтсрвлкмдп", 'А', 'я'),
        new Alphabet(866, "оеаинтсрвлкмдп", 'А', 'я'),
        new Alphabet(20866, "оеаинтсрвлкмдп", 'А', 'я'),
        new Alphabet(1253, "αοετινσςρηκμάέή", 'Ά', 'ώ'),
        new Alphabet(1255, "יוהמלארתבשנע", 'א', 'ת'),
        new Alphabet(1256, "اليمونرتبةعس", 'ء', 'ي'),
        new Characters(
            936,
            "时间日期成交价格量额买卖盘中性质证券代码名称手元变动最新开收高低方向股票数笔合约持仓银行国平安科技上海深",
            (0xB0A1, 0xD7F9, 13)),
        new Characters(
            950,
            "時間日期成交價格量額買賣盤證券代號碼名稱張元漲跌最新開收高低股票數筆單商品台臺積電金國中華科內外",
            (0xA440, 0xC67E, 13.5)),
        new Characters(
            932, Japanese, (0x8140, 0x815B, 9), (0x829F, 0x8396, 8), (0x889F, 0x9872, 12.5), (0xA6, 0xDF, 7.5)),
        new Characters(51932, Japanese, (0xA1A1, 0xA1BC, 9), (0xA4A1, 0xA5F6, 8), (0xB0A1, 0xCFD3, 14)),
        new Characters(
            949,
            "시간각일자체결가격거래량수종목코드명매도호현재대비등락금액구분전주식고저삼성한국이스",
            (0xB0A1, 0xC8FE, 12.5)),
    ];

    public int Page => page;

    private Encoding Encoding { get; } = CodePagesEncodingProvider.Instance.GetEncoding(
        page, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;

    /// <summary>Minus the binary logarithm of the word's probability.</summary>
    public double Surprise(byte[] word)
    {
        string text = $" {Encoding.GetString(word)} ";
        return Enumerable.Range(1, text.Length - 2).Sum(at => text[at] switch
        {
            < '\x80' => AsciiBits,
            '\uFFFD' or < '\xA0' => ImpossibleBits,
            _ => Surprise(text[at - 1], text[at], text[at + 1]),
        });
    }

    protected abstract double Surprise(char before, char letter, char after);

    private bool IsFrequent(char letter) => frequent.Contains(char.ToLowerInvariant(letter));

    private static double CaseBits(char before, char letter) =>
        !char.IsUpper(letter) ? 0 : char.IsLower(before) ? 7 : 1;

    /// <summary>Accented letters stand among plain ones.</summary>
    private sealed class Latin() : Script(1252, "éèáãçíóäöüñåø€£¥°\u00A0’–")
    {
        protected override double Surprise(char before, char letter, char after) =>
            (IsFrequent(letter) ? 6 : 9) + (char.IsAscii(before) ? 0 : 4) + CaseBits(before, letter);
    }

    /// <summary>The letters of another alphabet do not stand beside Latin ones.</summary>
    private sealed class Alphabet(int page, string frequent, char first, char last) : Script(page, frequent)
    {
        protected override double Surprise(char before, char letter, char after) =>
            (IsFrequent(letter) ? 4.2 : letter >= first && letter <= last ? 6.8 : 13) + CaseBits(before, letter)
            + (char.IsAsciiLetter(before) || char.IsAsciiLetter(after) ? 8 : 0);
    }

    /// <summary>Each national standard keeps its everyday characters together, in a few ranges of codes.</summary>
    private sealed class Characters(int page, string frequent, params (int First, int Last, double Bits)[] everyday)
        : Script(page, frequent)
    {
        protected override double Surprise(char before, char letter, char after)
        {
            int code = Encoding.GetBytes([letter]).Aggregate(0, (high, low) => (high << 8) | low);
            double bits = IsFrequent(letter) ? 7 : everyday.Where(range => code >= range.First && code <= range.Last)
                .Select(range => range.Bits).FirstOrDefault(19);
            return bits + (char.IsAsciiLetterLower(before) || char.IsAsciiLetterLower(after) ? 6 : 0);
        }
    }
}
