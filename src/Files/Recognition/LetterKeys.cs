using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// The keys of one or two letters in the answers of exchanges' and brokers' APIs. Vendors disagree on them, so the
/// values decide: s is Alpaca's size and Binance's symbol, and q is Binance's size and Polygon's sequence number.
/// </summary>
/// <remarks>Of two keys that differ only in case, the later one arrives numbered: b and B2.</remarks>
internal static class LetterKeys
{
    private static readonly Field[] QuoteFields = [Field.Bid, Field.BidSize, Field.Ask, Field.AskSize];

    /// <summary>Adds the fields that have no column yet.</summary>
    public static void Complete(Dictionary<Field, string[]> chosen, ColumnSample sample)
    {
        (Field Field, string? Name)[] amounts =
            [.. Amounts(key => Named(sample.Names, key).FirstOrDefault(name => sample.Numbers(name) is not null))];
        if (amounts is [])
        {
            return;
        }

        string? symbol = Named(sample.Names, "s").Concat(Named(sample.Names, "S")).FirstOrDefault(IsSymbol);
        foreach ((Field field, string? name) in amounts.Append((Field.Symbol, symbol)))
        {
            if (name is not null && !chosen.Values.Any(names => names.Contains(name)))
            {
                chosen.TryAdd(field, [name]);
            }
        }

        bool IsSymbol(string name) => sample.Numbers(name) is null
            && sample.Words(name) is [_, ..] words && words.Any(word => LabelCells.SignOf(word) == 0);
    }

    /// <summary>The fields that the keys promise, before any value is seen.</summary>
    public static IEnumerable<Field> Promise(IReadOnlyList<string> names) =>
        Amounts(key => Named(names, key).FirstOrDefault())
            .Append((Field: Field.Time, Name: names.FirstOrDefault(name => name is "t" or "T")))
            .Where(found => found.Name is not null)
            .Select(found => found.Field);

    private static IEnumerable<string> Named(IEnumerable<string> names, string key) =>
        names.Where(name => name == key || name == $"{key}2");

    /// <param name="find">The column of numbers that has a key, if there is one.</param>
    private static IEnumerable<(Field Field, string? Name)> Amounts(Func<string, string?> find)
    {
        // Beside P, p is Polygon's bid or the change in one of Binance's tickers.
        if (find("p") is { } price && find("P") is null)
        {
            yield return (Field.Price, price);
            yield return (Field.Size, find("v") ?? find("s") ?? find("q"));
        }

        string[] keys = Has("bp", "ap") ? ["bp", "bs", "ap", "as"]
            : Has("p", "P", "S") ? ["p", "s", "P", "S"]
            : Has("b", "B", "a") ? ["b", "B", "a", "A"]
            : [];
        foreach ((Field field, string key) in QuoteFields.Zip(keys))
        {
            yield return (field, find(key));
        }

        bool Has(params string[] wanted) => Array.TrueForAll(wanted, key => find(key) is not null);
    }
}
