using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Leaves out trades that were cancelled or corrected, and the lines that cancel them.</summary>
internal static class Revisions
{
    public const string TradeIds =
        "codigoidentificadornegocio tradid msgseqnb tradeid tradeno tradenumber tradeuniqueidentifier tvtic "
        + "transactionid transid transidcode execid matchid dealid";

    private const string OriginalIds = "origmsgseqnb origtradeid originaltradeid reftradeid execrefid";

    private const string Statuses =
        "acaoatualizacao updactn trcst tradestatus updateaction mdupdateaction modificationindicator "
        + $"mmtmodificationindicator flags {EventLines.Columns}";

    private enum Effect
    {
        None,
        Replaces,
        Cancels,
    }

    /// <summary>Whether the word marks a trade that takes the place of an earlier one.</summary>
    public static bool Replaces(string word, bool ofOrders) =>
        EffectOf("", EventLines.Plain(word), ofOrders) == Effect.Replaces;

    public static FileTable Apply(FileTable table, ReadLog log)
    {
        HashSet<int> gone = [.. ByIndicator(table), .. ByReference(table, log)];
        gone.UnionWith(TraceReversals.Find(table, gone));
        if (gone.Count == 0)
        {
            return table;
        }

        log.Note($"{gone.Count} lines are left out as cancelled or corrected trades, or as their cancellations.");
        return table.Where(row => !gone.Contains(row));
    }

    /// <summary>
    /// TAQ marks both lines. 7 and 8 are void trades, and 11 and 10 the records that void them. 1 has the trade's time
    /// with the corrected terms, and so stays; 12 has the correction's time with the wrong ones.
    /// </summary>
    private static IEnumerable<int> ByIndicator(FileTable table)
    {
        if (table.Words([.. TaqColumns.Corrections, "correction"]) is not { } words)
        {
            return [];
        }

        bool[] voids = [false, .. words.Labels.Select(IsVoid)];
        return Enumerable.Range(0, words.Count).Where(row => voids[words.Values[row] + 1]);

        static bool IsVoid(string code) =>
            double.TryParse(code, CultureInfo.InvariantCulture, out double number) && number is >= 7 and <= 12;
    }

    /// <summary>Other vendors repeat a trade's number in a later line, or refer to it.</summary>
    private static List<int> ByReference(FileTable table, ReadLog log)
    {
        foreach (NamedColumn status in table.Columns(Statuses))
        {
            LabelColumn words = table.Words(status.Name)!;
            string key = ColumnRecognition.Key(status.Name);
            bool ofOrders = EventLines.AreOrders(table, words);
            Effect[] effects =
                [Effect.None, .. words.Labels.Select(word => EffectOf(key, EventLines.Plain(word), ofOrders))];
            if (effects.Any(effect => effect != Effect.None))
            {
                return Match(table, Array.ConvertAll(words.Values, code => effects[code + 1]), key == "trcst", log);
            }
        }

        return [];
    }

    /// <param name="isTrace">TRACE is sorted by the time of execution, so a revision may come first.</param>
    private static List<int> Match(FileTable table, Effect[] effects, bool isTrace, ReadLog log)
    {
        int[] rows = [.. Enumerable.Range(0, effects.Length)];
        List<int> gone = [.. rows.Where(row => effects[row] == Effect.Cancels)];
        if ((table.Column(TradeIds) ?? table.Column("id"))?.Values is not { } ids)
        {
            log.Warn($"{effects.Count(effect => effect != Effect.None)} lines cancel or correct something, and no "
                + "column numbers the trades. Cancellations are left out, but earlier trades that they mean stay.");
            return gone;
        }

        // Numbers start anew for each symbol and day.
        Column? originals = table.Column(OriginalIds)?.Values;
        Column? symbols = table.Column(Field.Symbol)?.Values;
        Column? dates = table.Column("datanegocio traddt trdexctndt tradedate date")?.Values;
        HashSet<string> revised = [.. rows.SelectMany(Targets)];
        revised.Remove("");
        var standing = new Dictionary<(object?, object?, string), List<int>>();
        foreach (int row in isTrace ? [.. rows.OrderBy(row => effects[row])] : rows)
        {
            foreach (string target in Targets(row))
            {
                gone.AddRange(standing.Remove(Key(row, target), out List<int>? earlier) ? earlier : []);
            }

            if (effects[row] != Effect.Cancels && Id(ids, row) is var id && revised.Contains(id)
                && !standing.TryAdd(Key(row, id), [row]))
            {
                standing[Key(row, id)].Add(row);
            }
        }

        return gone;

        (object?, object?, string) Key(int row, string id) => (symbols?[row], dates?[row], id);

        // Since 2012, TRACE's cancellations repeat the number of their report, which may refer to an earlier one.
        string[] Targets(int row) => (effects[row], Id(originals, row)) switch
        {
            (Effect.None, _) => [],
            (_, "") => [Id(ids, row)],
            (Effect.Cancels, var original) when isTrace => [original, Id(ids, row)],
            (_, var original) => [original],
        };

        static string Id(Column? column, int row) => Invariant.Text(column?[row]).Trim().TrimStart('0');
    }

    /// <param name="ofOrders">Whether the lines are orders too, so that a bare "cancel" means one of those.</param>
    private static Effect EffectOf(string column, string word, bool ofOrders) => (column, word) switch
    {
        // B3, with the codes of FIX's MDUpdateAction.
        ("acaoatualizacao" or "updactn", "2") => Effect.Cancels,
        ("acaoatualizacao" or "updactn", "1") => Effect.Replaces,

        // FINRA's TRACE, in its several editions.
        ("trcst", "C" or "X" or "Y" or "H" or "N") => Effect.Cancels,
        ("trcst", "W" or "R" or "I" or "O") => Effect.Replaces,
        (_, "CANCELTRADE" or "TRADECANCEL" or "TRADECANCELLED" or "TRADEBUST" or "BUST" or "BUSTED" or "TRADEBREAK"
            or "BROKENTRADE" or "CANC") => Effect.Cancels,
        (_, "TRADECORRECTION" or "TRADECORRECT" or "AMND") => Effect.Replaces,
        _ when ofOrders => Effect.None,
        (_, "CANCEL" or "CANCELLED" or "CANCELED" or "CANCELLATION") => Effect.Cancels,
        (_, "CORRECT" or "CORRECTED" or "CORRECTION" or "AMEND" or "AMENDED" or "AMENDMENT") => Effect.Replaces,
        _ => Effect.None,
    };
}
