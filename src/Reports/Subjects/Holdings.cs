using MarketMicro.Numerics;

namespace MarketMicro.Reports;

/// <summary>
/// One member's positions of one kind: after its trades, or at times of day. No result says whether it was carried
/// overnight, or whether others were filtered out before it, so both are read from the counts and changes.
/// </summary>
internal sealed class Holdings
{
    public Holdings(IEnumerable<TraderInventory> positions)
    {
        Rows = [.. positions.OrderBy(row => row.Time).ThenBy(row => row.Index)];
        Days = [.. Rows.GroupBy(row => row.Date).Select(day => day.ToList())];
        IsCarried = Days.Count > 1 && Days.Exists(day => day[0].Position != day[0].Change)
            && Rows.Zip(Rows.Skip(1)).All(pair => pair.First.Count <= pair.Second.Count);
    }

    public List<TraderInventory> Rows { get; }

    public List<List<TraderInventory>> Days { get; }

    /// <summary>False where each day starts flat.</summary>
    public bool IsCarried { get; }

    /// <summary>The number of trades that built the positions.</summary>
    public int Trades => IsCarried ? Rows[^1].Count : Days.Sum(day => day[^1].Count);

    /// <summary>Whether there is a position after each of those trades.</summary>
    public bool IsWhole => Trades == Rows.Count;

    /// <summary>Bought less sold at each row, since the first day.</summary>
    public double[] Running()
    {
        var levels = new List<double>(Rows.Count);
        foreach (List<TraderInventory> day in Days)
        {
            double opening = IsCarried || levels.Count == 0 ? 0 : levels[^1];
            levels.AddRange(day.Select(row => Decimals.Difference(opening, -row.Position)));
        }

        return [.. levels];
    }
}
