using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Files of any vendor that mix trades, quotes and orders, with a column that says which each is.</summary>
internal static class EventLines
{
    /// <summary>The names of such a column. Blanks separate them.</summary>
    public const string Columns =
        "type eventtype event ticktype recordtype rectype messagetype msgtype updatetype entrytype mdentrytype action "
        + "exectype executiontype functioncode tradebsflag 成交代码 orderstatus status";

    /// <summary>With the keys of Polygon's, Binance's and Alpaca's streams.</summary>
    private const string ColumnsAndKeys = $"{Columns} ev e t";

    private enum Kind
    {
        Other,
        Trade,
        Order,
        VenueQuote,
        Quote,
        Bid,
        Ask,
    }

    /// <summary>The lines that are trades, or null if the table is not a mix.</summary>
    public static FileTable? Trades(FileTable table, ReadLog log)
    {
        List<Mix> mixes = [.. Mixes(table, ColumnsAndKeys)];
        if ((mixes.Find(mix => mix.Kinds.Contains(Kind.Trade)) ?? mixes.FirstOrDefault())
            is not var (name, words, kinds))
        {
            UnknownKinds.Warn(table, log);
            return null;
        }

        if (!kinds.Contains(Kind.Trade))
        {
            // The sides of trades may be called bid and ask too, but not the best bid or a quote.
            if (kinds.All(kind => kind >= Kind.VenueQuote)
                && (Value(table) is not null || words.Labels.Any(word => word is not ("BID" or "ASK" or "OFFER"))))
            {
                throw TableEditing.HoldsNoTrades("quotes");
            }

            bool orders = kinds.Count(kind => kind == Kind.Order) > kinds.Length / 2 && AreOrders(table, words);
            return orders ? throw new FaultException(
                Fault.MissingColumn,
                $"It holds orders, and no trades: column '{name}' says {string.Join(", ", words.Labels.Take(8))}. "
                + "To read every row as a trade all the same, use -AllRows.")
                : null;
        }

        if (Array.IndexOf(kinds, Kind.Other) is >= 0 and var other)
        {
            log.Warn($"{kinds.Count(kind => kind == Kind.Other)} lines are neither trades nor quotes, and are left "
                + $"out. The first is of the type {Cell.Quote(Invariant.Text(words[other]))}.");
        }

        log.Note($"Column '{name}' says which lines are trades: {kinds.Count(kind => kind == Kind.Trade)} of them.");
        return table.Where(row => kinds[row] == Kind.Trade);
    }

    /// <summary>The lines that are quotes, each of which may lack a side, or null if the table is not a mix.</summary>
    public static FileTable? Quotes(FileTable table)
    {
        // The sides of orders are no quotes.
        List<Mix> mixes = [.. Mixes(table, ColumnsAndKeys)];
        mixes.AddRange(mixes.Exists(mix => AreOrders(table, mix.Words)) ? [] : Mixes(table, "side"));
        if (mixes.Find(mix => mix.Kinds.Any(kind => kind >= Kind.Quote)) is not { Kinds: var kinds })
        {
            return null;
        }

        (Field From, Kind Kind, Field To)[] moves =
        [
            (Field.Price, Kind.Bid, Field.Bid), (Field.Price, Kind.Ask, Field.Ask),
            (Field.Size, Kind.Bid, Field.BidSize), (Field.Size, Kind.Ask, Field.AskSize),
        ];
        IEnumerable<NamedColumn> sides =
            from move in moves
            let source = table.Column(move.From) ?? (move.From == Field.Price ? Value(table) : null)
            where source is not null && table.Column(move.To) is null && kinds.Contains(move.Kind)
            let rows = kinds.Select((kind, row) => kind == move.Kind ? row : -1)
            select new NamedColumn(move.To, source.Value.Values.Take([.. rows]));
        return table.With(sides).Where(row => kinds[row] >= Kind.Quote);
    }

    public static FileTable WithoutTrades(FileTable table) =>
        Mixes(table, Columns).FirstOrDefault(mix => mix.Kinds.Contains(Kind.Trade)) is { Kinds: var kinds }
            ? table.Where(row => kinds[row] != Kind.Trade)
            : table;

    /// <summary>Bloomberg's name for the price of an event. Beside a price, a value is the turnover.</summary>
    public static NamedColumn? Value(FileTable table) =>
        table.Has(Columns) && table.Column(Field.Price) is null ? table.Column("value") : null;

    /// <summary>Whether a column's words are those of a log of orders, where "cancel" does not mean a trade.</summary>
    public static bool AreOrders(FileTable table, LabelColumn words) =>
        words.Labels.Any(IsEntry)
        || (words.Labels.Any(word => word is "NEW" or "RECEIVED" or "INSERT")
            && (words.Labels.Any(IsTrade)
                || (table.Has("orderid orderno") && !table.Has(Revisions.TradeIds))));

    /// <summary>The word without its blanks and marks. A code that a program has written as 2.0 is 2.</summary>
    public static string Plain(string word) =>
        string.Concat((word is [.., '.' or ',', '0'] ? word[..^2] : word).Where(char.IsLetterOrDigit));

    public static bool IsTrade(string word) => KindOf(word, []) == Kind.Trade;

    private static bool IsEntry(string word) => Plain(word)
        is "ENTER" or "ADD" or "ADDED" or "ADDORDER" or "ORDERADD" or "ORDERADDED" or "NEWORDER" or "ORDER"
        or "SUBMIT" or "SUBMISSION" or "PLACE" or "PLACED";

    /// <summary>Those of the columns that call some lines orders or quotes.</summary>
    private static IEnumerable<Mix> Mixes(FileTable table, string columns)
    {
        // A single letter mostly names a time, whose every value would be a word.
        foreach (NamedColumn column in table.Columns(columns)
            .Where(column => column.Name.Length > 1 || UnknownKinds.AreFew(table.Sample().Words(column.Name)!)))
        {
            LabelColumn words = table.Words(column.Name)!;
            string key = ColumnRecognition.Key(column.Name);
            HashSet<string> all = [.. words.Labels];
            Kind[] known =
                [Kind.Other, .. words.Labels.Select(word => Coded(key, Plain(word), all) ?? KindOf(word, all))];

            // A correction is a trade, but does not show that other words mean something else.
            bool namesTrades = known.Contains(Kind.Trade);
            bool ofOrders = AreOrders(table, words);
            for (int code = 0; namesTrades && code < words.Labels.Count; code++)
            {
                known[code + 1] = Revisions.Replaces(words.Labels[code], ofOrders) ? Kind.Trade : known[code + 1];
            }

            if (known.Any(kind => kind >= Kind.Order))
            {
                yield return new Mix(column.Name, words, Array.ConvertAll(words.Values, code => known[code + 1]));
            }
        }
    }

    /// <summary>Codes that mean something only in their own column, or in each other's company.</summary>
    private static Kind? Coded(string column, string word, HashSet<string> all) => (column, word) switch
    {
        // Streams have bars and acknowledgements too. Alpaca's corrections and cancellations are worth a warning.
        ("ev" or "t", "T" or "XT") or ("ev" or "e", "TRADE" or "AGGTRADE") => Kind.Trade,
        ("ev" or "t", "Q" or "XQ") or ("ev" or "e", "QUOTE" or "BOOKTICKER") => Kind.Quote,
        ("ev" or "t", not ("C" or "X")) when all.Overlaps(["T", "XT", "Q", "XQ"]) => Kind.Order,
        ("e", "DEPTHUPDATE" or "KLINE" or "MARKPRICEUPDATE" or "24HRTICKER") => Kind.Order,
        ("ev" or "e" or "t", _) => Kind.Other,

        // FIX's ExecType, which Shenzhen's trade files use too.
        ("exectype" or "executiontype" or "tradebsflag", "F") => Kind.Trade,
        ("exectype" or "executiontype", "1" or "2") when all.Contains("0") => Kind.Trade,
        ("exectype" or "executiontype" or "tradebsflag", "4") => Kind.Order,
        ("exectype" or "executiontype", "0" or "5" or "6" or "8" or "A" or "C" or "E") => Kind.Order,
        ("functioncode" or "成交代码", "0" or "F") => Kind.Trade,
        ("functioncode" or "成交代码", "C") => Kind.Order,

        // FIX's MDEntryType.
        ("mdentrytype", "0") => Kind.Bid,
        ("mdentrytype", "1") => Kind.Ask,
        ("mdentrytype", "2") => Kind.Trade,

        // Beside a letter that deletes or cancels, A adds an order, as in ITCH and Shanghai's ticks.
        (_, "A" or "C" or "D" or "F" or "M" or "R" or "U" or "X") when HasOrderLetters(all) => Kind.Order,
        (_, "E" or "P") when HasOrderLetters(all) && !all.Contains("T") => Kind.Trade,
        _ => null,
    };

    private static bool HasOrderLetters(HashSet<string> all) =>
        all.Contains("A") && !all.Contains("B") && all.Overlaps(["C", "D"]) && all.Overlaps(["T", "E", "P"]);

    private static Kind KindOf(string word, HashSet<string> all) => Plain(word) switch
    {
        "TRADE" or "TRADES" or "TRADENB" or "TRD" or "T" or "LAST" or "AUCTION" or "MATCH" or "LASTMATCH" or "DEAL"
            or "EXECUTE" or "EXECUTED" or "EXECUTION" or "EXEC" or "ORDEREXECUTED" or "OFFTR" or "成交" => Kind.Trade,

        // Beside the trade itself, a fill is what it did to one of its orders.
        "FILL" or "FILLED" or "PARTIALFILL" or "PARTIALLYFILLED" => all.Contains("TRADE") ? Kind.Order : Kind.Trade,
        "QUOTE" => Kind.Quote,
        "BID" or "BESTBID" or "BIDBEST" or "QUOTEBIDNB" => Kind.Bid,
        "ASK" or "BESTASK" or "ASKBEST" or "OFFER" or "BESTOFFER" or "QUOTEASKNB" => Kind.Ask,

        // Beside the national best, one venue's quotes add nothing.
        "QUOTEBID" or "QUOTEASK" when all.Contains($"{word} NB") => Kind.VenueQuote,
        "QUOTEBID" => Kind.Bid,
        "QUOTEASK" => Kind.Ask,

        // Without T for trades, single letters are the sides of trades.
        "Q" or "B" or "A" when !all.Contains("T") => Kind.Other,
        "Q" => Kind.Quote,
        "B" => Kind.Bid,
        "A" => Kind.Ask,

        // Among trades alone, "open" is the opening auction.
        "OPEN" when all.Overlaps(["DONE", "RECEIVED", "CANCEL", "CANCELED", "CANCELLED", "FILLED"]) => Kind.Order,
        "NEW" or "INSERT" or "RECEIVED" or "AMEND" or "MODIFY" or "MODIFIED" or "CHANGE" or "REPLACE"
            or "REPLACED" or "DELETE" or "DELETED" or "REMOVE" or "CANCEL" or "CANCELLED" or "CANCELED" or "DONE"
            or "EXPIRED" or "REJECTED" or "CANCELORDER" or "DELETEORDER" or "MODIFYORDER" or "ORDERCANCEL"
            or "ORDERDELETE" or "撤单" or "BOOK" or "DEPTH" or "L2UPDATE" or "DELTA" or "SNAPSHOT" => Kind.Order,
        _ => IsEntry(word) ? Kind.Order : Kind.Other,
    };

    private sealed record Mix(string Name, LabelColumn Words, Kind[] Kinds);
}
