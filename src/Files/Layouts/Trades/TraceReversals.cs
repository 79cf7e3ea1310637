using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// TRACE cancels a trade of an earlier day by reporting it again with R in asof_cd. Such a line need not name the
/// trade's number, so it is matched by its terms.
/// </summary>
internal static class TraceReversals
{
    private const string Terms =
        "cusipid bondsymid trdexctndt rptdpr entrdvolqt asciirptdvoltx rptsidecd cntrampid contrapartytype";

    /// <summary>The reversals, and for each a trade on the same terms: at the same time, if there is one.</summary>
    /// <param name="gone">The rows that their numbers have removed already.</param>
    public static List<int> Find(FileTable table, HashSet<int> gone)
    {
        if (table.Words("asofcd") is not { } codes || !codes.Labels.Contains("R") || !table.Has("rptdpr"))
        {
            return [];
        }

        NamedColumn[] terms = [.. table.Columns(Terms)];
        Column? times = table.Column("trdexctntm")?.Values;
        List<int> reversed = [];
        foreach (IGrouping<string, int> alike in Enumerable.Range(0, codes.Count).Except(gone).GroupBy(TermsOf))
        {
            List<int> trades = [.. alike.Where(row => codes[row] is not "R")];
            foreach (int reversal in alike.Where(row => codes[row] is "R"))
            {
                reversed.Add(reversal);
                if (trades is [_, ..])
                {
                    int place = Math.Max(0, trades.FindIndex(row => Equals(times?[row], times?[reversal])));
                    reversed.Add(trades[place]);
                    trades.RemoveAt(place);
                }
            }
        }

        return reversed;

        string TermsOf(int row) => string.Join('\n', terms.Select(term => Invariant.Text(term.Values[row])));
    }
}
