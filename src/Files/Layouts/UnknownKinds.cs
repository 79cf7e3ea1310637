using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Warns of a column that plainly separates kinds of rows, in words or codes that are not known.</summary>
internal static class UnknownKinds
{
    private const int MostKinds = 16;
    private const int ComparedRows = 5000;

    /// <summary>Unlike a bare type or status, these names never describe trades alone.</summary>
    private const string PlainNames = "eventtype event ticktype recordtype rectype messagetype msgtype entrytype";

    public static bool AreFew(LabelColumn words) => words.Labels.Count <= MostKinds;

    public static void Warn(FileTable table, ReadLog log)
    {
        if (new ColumnRecognition(table.Cells.Columns).HoldsBars)
        {
            return;
        }

        foreach (NamedColumn column in table.Columns(EventLines.Columns))
        {
            LabelColumn words = table.Words(column.Name)!;
            if (words.Labels.Count > 1 && AreFew(words) && !words.Labels.All(DescribesTrade)
                && (table.Columns(PlainNames).Contains(column) || PartsRows(table, words)))
            {
                log.Warn($"Column '{column.Name}' seems to separate kinds of rows, but its words are not known: "
                    + $"{string.Join(", ", words.Labels.Select(Cell.Quote))}. Every row is read as a trade. Keep those "
                    + $"that are with Where-Object '{column.Name}' -eq and their word, or confirm all with -AllRows.");
                return;
            }
        }
    }

    private static bool DescribesTrade(string word) =>
        EventLines.IsTrade(word) || Revisions.Replaces(word, ofOrders: false)
        || (word.Any(char.IsLetter) && (LabelCells.SignOf(word) != 0 || LabelCells.IsUnknownSide(word)));

    /// <summary>Whether some kind always lacks what another always has, or the kinds are steps of one order.</summary>
    private static bool PartsRows(FileTable table, LabelColumn words)
    {
        int[] rows = [.. Enumerable.Range(0, Math.Min(words.Count, ComparedRows))];
        IEnumerable<NamedColumn> marks = ((Field[])[Field.Price, Field.Size, Field.Bid, Field.Buyer])
            .Select(field => table.Column(field)).OfType<NamedColumn>().Concat(table.Columns(Revisions.TradeIds));
        return marks.Any(mark => IsOnlyInSome(mark.Values))
            || (!table.Has(Revisions.TradeIds) && table.Column("orderid orderno orderref") is { Values: var orders }
                && rows.Where(row => IsFilled(orders, row)).GroupBy(row => orders[row], row => words.Values[row])
                    .Any(steps => steps.Distinct().Count() > 1));

        bool IsOnlyInSome(Column cells)
        {
            ILookup<int, bool> filled = rows.ToLookup(row => words.Values[row], row => IsFilled(cells, row));
            return filled.Any(kind => !kind.Contains(true)) && filled.Any(kind => !kind.Contains(false));
        }
    }

    private static bool IsFilled(Column cells, int row) =>
        Invariant.Text(cells[row]).AsSpan().ContainsAnyExcept("0., ");
}
