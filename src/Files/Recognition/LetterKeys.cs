using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// The keys of one or two letters in the answers of exchanges' and brokers' APIs. Vendors disagree on them, so the
/// values decide: s is Alpaca's size and Binance's symbol, and q is Binance's size and Polygon's sequence number.
/// </summary>
/// <remarks>Of two keys that differ only in case, the later one arrives numbered: b and B2.</remarks>
internal static class LetterKeys
{
    /// <summary>Adds the fields that have no column yet.</summary>
    public static void Complete(Dictionary<Field, string[]> chosen, ColumnSample sample)
    {
        if (Number("bp") is not null && Number("ap") is not null)
        {
            AddQuotes("bp", "bs", "ap", "as");
        }
        else if (Number("p") is not null && Number("P2") is not null && Number("S2") is not null)
        {
            AddQuotes("p", "s", "P2", "S2");
        }
        else if (Number("p") is { } price)
        {
            Add(Field.Price, price);
            Add(Field.Size, Number("v") ?? Number("s") ?? Number("q"));
        }
        else if (Number("b") is not null && Number("a") is not null && Number("B2") is not null)
        {
            AddQuotes("b", "B2", "a", "A2");
        }
        else
        {
            return;
        }

        Add(Field.Symbol, sample.Names.FirstOrDefault(name => name is "s" or "S" or "s2" or "S2" && IsSymbol(name)));

        string? Number(string key) =>
            sample.Names.FirstOrDefault(name => name == key && sample.Numbers(name) is not null);

        bool IsSymbol(string name) => sample.Numbers(name) is null
            && sample.Words(name) is [_, ..] words && words.Any(word => LabelCells.SignOf(word) == 0);

        void AddQuotes(string bid, string bidSize, string ask, string askSize)
        {
            Add(Field.Bid, bid);
            Add(Field.BidSize, Number(bidSize));
            Add(Field.Ask, ask);
            Add(Field.AskSize, Number(askSize));
        }

        void Add(Field field, string? name)
        {
            if (name is not null && !chosen.Values.Any(names => names.Contains(name)))
            {
                chosen.TryAdd(field, [name]);
            }
        }
    }
}
