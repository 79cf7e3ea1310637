using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Columns that plainly say who began a trade, which a bare <c>side</c> does not.</summary>
internal static class TakerColumns
{
    private const int FewestMoves = 30;

    private enum Meaning
    {
        None,
        TakersSide,
        MakersSide,
        BuyerTakes,
        SellerTakes,
    }

    /// <summary>Whether the name says so, and every word in the column is understood.</summary>
    public static bool Tells(string name, ColumnSample sample)
    {
        bool isStrayLetter = name == "m" && !(sample.Names.Contains("p") && sample.Names.Contains("q"));
        Meaning meaning = isStrayLetter ? Meaning.None : MeaningOf(name);
        if (meaning == Meaning.None && ColumnRecognition.Key(name) != "type")
        {
            return false;
        }

        // Tushare's type has words that mean the taker wherever they stand. Of 0 and 1 alone, either may be the buy.
        string[] words = sample.Words(name);
        return meaning == Meaning.None
            ? words is [_, ..] && words.All(word => word is "买盘" or "卖盘" or "中性盘")
            : words.Any(word => SignOf(word, meaning) != 0)
                && words.All(word => SignOf(word, meaning) != 0 || LabelCells.IsUnknownSide(word))
                && (meaning >= Meaning.BuyerTakes || words.Except(["0", "1"]).Any());
    }

    /// <param name="isTold">Whether the user named the column, whose sides are then taken as they stand.</param>
    public static SignColumn Signs(NamedColumn column, bool isTold)
    {
        LabelColumn words = LabelCells.Labels(column.Values.ToText());
        Meaning meaning = MeaningOf(column.Name);
        if (isTold && meaning != Meaning.TakersSide && words.Labels.Any(word => LabelCells.SignOf(word) < 0))
        {
            meaning = Meaning.None;
        }

        return LabelCells.Signs(words, word => SignOf(word, meaning));
    }

    /// <summary>Whether buys mostly trade below the sells next to them, as resting orders do.</summary>
    public static bool OpposePrices(sbyte[] signs, Tape tape)
    {
        if (tape.Numbers(Field.Price)?.Values is not { } prices)
        {
            return false;
        }

        // The change of sign is set against the change of price, which holds whichever way the rows run.
        int with = 0;
        int against = 0;
        for (int row = 1; row < signs.Length && with + against < 100 * FewestMoves; row++)
        {
            double product = (signs[row] - signs[row - 1]) * (prices[row] - prices[row - 1]);
            with += product > 0 ? 1 : 0;
            against += product < 0 ? 1 : 0;
        }

        return against >= FewestMoves && against > 3 * with;
    }

    private static Meaning MeaningOf(string name) => ColumnRecognition.Key(name) switch
    {
        "takerside" or "takerdirection" or "takerorderside" or "taker" or "aggressor" or "aggressorside"
            or "aggressorflag" or "aggressorindicator" or "aggressingside" or "aggrside" or "initiator"
            or "initiatorside" or "tradebsflag" or "性质" or "买卖盘性质" or "内外盘" or "主动买卖方向" => Meaning.TakersSide,
        "makerside" or "passiveside" or "restingside" => Meaning.MakersSide,
        "isbuyertaker" or "buyeristaker" or "buyertaker" or "istakerbuy" or "takerisbuyer" or "issellermaker"
            or "buyerinitiated" or "isbuyerinitiated" or "isbuyeraggressor" => Meaning.BuyerTakes,
        "isbuyermaker" or "buyerismaker" or "buyermaker" or "isthebuyerthemarketmaker" or "issellertaker"
            or "sellerinitiated" or "issellerinitiated" => Meaning.SellerTakes,

        // Binance's key for is_buyer_maker.
        _ when name == "m" => Meaning.SellerTakes,
        _ => Meaning.None,
    };

    private static sbyte SignOf(string word, Meaning meaning) => (sbyte)((meaning, word.ToUpperInvariant()) switch
    {
        (Meaning.BuyerTakes, "TRUE" or "T" or "1") or (Meaning.SellerTakes, "FALSE" or "F" or "0") => 1,
        (Meaning.SellerTakes, "TRUE" or "T" or "1") or (Meaning.BuyerTakes, "FALSE" or "F" or "0") => -1,
        (Meaning.BuyerTakes or Meaning.SellerTakes, _) => 0,

        // FIX writes 1 for a buy and 2 for a sell.
        (Meaning.TakersSide, "2") => -1,
        (Meaning.MakersSide, "2") => 1,
        (Meaning.MakersSide, _) => -LabelCells.SignOf(word),
        _ => LabelCells.SignOf(word),
    });
}
