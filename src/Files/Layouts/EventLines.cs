using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Files of any vendor that mix trades and quotes, with a column that says which each line is.</summary>
internal static class EventLines
{
    private static readonly string[] Columns = ["type", "event type", "event", "tick type"];

    private enum Kind
    {
        Other,
        Trade,
        VenueQuote,
        Quote,
        Bid,
        Ask,
    }

    /// <summary>The lines that are trades, or null if the table is not a mix.</summary>
    public static FileTable? Trades(FileTable table, ReadLog log)
    {
        if (Kinds(table) is not { } kinds || !kinds.Contains(Kind.Trade))
        {
            return null;
        }

        if (Array.IndexOf(kinds, Kind.Other) is >= 0 and var other)
        {
            log.Warn($"{kinds.Count(kind => kind == Kind.Other)} lines are neither trades nor quotes, and are left "
                + $"out. The first is of the type {Cell.Quote(Invariant.Text(table.Words(Columns)![other]))}.");
        }

        return table.Where(row => kinds[row] == Kind.Trade);
    }

    /// <summary>The lines that are quotes, each of which may lack a side, or null if the table is not a mix.</summary>
    public static FileTable? Quotes(FileTable table)
    {
        if (Kinds(table, "side") is not { } kinds)
        {
            return null;
        }

        Dictionary<Field, string[]> found = new ColumnRecognition(table.Cells.Columns).Recognize();
        (Field From, Kind Kind, Field To)[] moves =
        [
            (Field.Price, Kind.Bid, Field.Bid), (Field.Price, Kind.Ask, Field.Ask),
            (Field.Size, Kind.Bid, Field.BidSize), (Field.Size, Kind.Ask, Field.AskSize),
        ];
        IEnumerable<NamedColumn> sides =
            from move in moves
            where found.ContainsKey(move.From) && !found.ContainsKey(move.To) && kinds.Contains(move.Kind)
            let rows = kinds.Select((kind, row) => kind == move.Kind ? row : -1)
            select new NamedColumn(move.To, table.Cells.Find(found[move.From][0])!.Take([.. rows]));
        return (table with { Cells = TableBuilder.Table([.. table.Cells.Named, .. sides]) })
            .Where(row => kinds[row] >= Kind.Quote);
    }

    private static Kind[]? Kinds(FileTable table, params string[] moreColumns)
    {
        if (table.Words([.. Columns, .. moreColumns]) is not { } words)
        {
            return null;
        }

        Kind[] kinds = [Kind.Other, .. words.Labels.Select(word => KindOf(word, words.Labels))];
        return kinds.Any(kind => kind >= Kind.Quote) ? Array.ConvertAll(words.Values, code => kinds[code + 1]) : null;
    }

    private static Kind KindOf(string word, IReadOnlyList<string> all) => word switch
    {
        "TRADE" or "TRADE NB" or "TRD" or "T" or "LAST" or "AUCTION" => Kind.Trade,
        "QUOTE" => Kind.Quote,
        "BID" or "BEST_BID" or "BID_BEST" or "QUOTE BID NB" => Kind.Bid,
        "ASK" or "BEST_ASK" or "ASK_BEST" or "OFFER" or "QUOTE ASK NB" => Kind.Ask,

        // Beside the national best, one venue's quotes add nothing.
        "QUOTE BID" or "QUOTE ASK" when all.Contains($"{word} NB") => Kind.VenueQuote,
        "QUOTE BID" => Kind.Bid,
        "QUOTE ASK" => Kind.Ask,

        // Without T for trades, single letters are the sides of trades.
        "Q" or "B" or "A" when !all.Contains("T") => Kind.Other,
        "Q" => Kind.Quote,
        "B" => Kind.Bid,
        "A" => Kind.Ask,
        _ => Kind.Other,
    };
}
