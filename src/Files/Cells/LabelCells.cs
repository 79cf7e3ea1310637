using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Parses columns of words: symbols, members, sides and accounts.</summary>
internal static class LabelCells
{
    /// <summary>Trimmed text, in which only an empty cell is missing: NA is a symbol, and 007 is not 7.</summary>
    public static LabelColumn Labels(TextColumn cells)
    {
        var book = new CodeBook();
        int[] codes = GC.AllocateUninitializedArray<int>(cells.Count);
        foreach ((TextColumn.Block block, int first) in cells.Blocks)
        {
            book.Encode(block, codes.AsSpan(first, block.Count));
        }

        return new LabelColumn(codes, book.Labels);
    }

    /// <summary>
    /// Symbols or members. An accent is the same whether it is stored with its letter or after it. Where all codes are
    /// written as 47.0, a program took them for numbers, and 47 is meant.
    /// </summary>
    public static LabelColumn Codes(TextColumn cells)
    {
        LabelColumn codes = Labels(cells).Relabel(code => code.Normalized(NormalizationForm.FormC));
        return codes.Labels.All(code => code is [_, .., '.', '0'] && code[..^2].All(char.IsAsciiDigit))
            ? codes.Relabel(code => code[..^2])
            : codes;
    }

    /// <summary>Buys and sells. Any other cell becomes 0.</summary>
    public static SignColumn Signs(TextColumn cells) => Signs(Labels(cells), SignOf);

    /// <summary>Buys and sells in a vendor's own words.</summary>
    public static SignColumn Signs(LabelColumn words, Func<string, sbyte> signOf)
    {
        sbyte[] signs = [0, .. words.Labels.Select(signOf)];
        return new SignColumn(Array.ConvertAll(words.Values, code => signs[code + 1]));
    }

    /// <summary>Whether the cell says, in so many words, that the side is not known.</summary>
    public static bool IsUnknownSide(string cell) =>
        cell.Trim().ToUpperInvariant() is "0" or "0.0" or "N" or "U" or "?" or "UNKNOWN" or "中性盘";

    /// <summary>The names in <see cref="MarketMicro.Tapes.Accounts"/>. Any other cell becomes missing.</summary>
    public static LabelColumn AccountTypes(TextColumn cells)
    {
        LabelColumn words = Labels(cells);
        string?[] accounts = [null, .. words.Labels.Select(AccountOf)];
        return LabelColumn.From(words.Values.Select(code => accounts[code + 1]));
    }

    /// <summary>1 for a buy, -1 for a sell and else 0. A bid is an order to buy.</summary>
    public static sbyte SignOf(string word) => word.ToUpperInvariant() switch
    {
        "B" or "BUY" or "BUYER" or "BOUGHT" or "BOT" or "+" or "BID" or "BUY_SIDE" or "BUYSIDE" => 1,
        "买" or "买入" or "买盘" or "外盘" or "買" or "買い" or "매수" or "КУПЛЯ" or "ПОКУПКА" => 1,
        "S" or "SELL" or "SELLER" or "SOLD" or "SLD" or "A" or "ASK" or "OFFER" or "SELL_SIDE" or "SELLSIDE" => -1,
        "卖" or "卖出" or "卖盘" or "内盘" or "賣" or "売" or "売り" or "매도" or "ПРОДАЖА" => -1,
        _ => NumberFormat.Invariant.Parse(Encoding.UTF8.GetBytes(word.Replace(',', '.'))) switch
        {
            1 => 1,
            -1 => -1,
            _ => 0,
        },
    };

    // The digits are the futures exchanges' customer type indicators.
    private static string? AccountOf(string word) => word.ToUpperInvariant() switch
    {
        "OWN" or "PROPRIETARY" or "PROP" or "PRINCIPAL" or "HOUSE" or "P" or "1" or "CTI1" => Accounts.Own,
        "CUSTOMER" or "CLIENT" or "AGENCY" or "AGENT" or "C" or "A" or "4" or "CTI4" => Accounts.Customer,
        "OTHER" or "2" or "3" or "CTI2" or "CTI3" => Accounts.Other,
        _ => null,
    };
}
