using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// For commands whose output has no <c>Status</c>: turns the statuses of many series into one warning each.
/// </summary>
/// <param name="byDay">Whether each series is one day of a symbol, or all of it.</param>
internal sealed class StatusTally(bool byDay = false)
{
    private readonly Dictionary<string, (int Count, string First)> _problems = [];
    private int _total;

    public void Add(IEnumerable<Series> series, IEnumerable<string> statuses)
    {
        foreach ((Series one, string status) in series.Zip(statuses))
        {
            _total++;
            if (status != Statuses.Ok)
            {
                (int count, string first) = _problems.GetValueOrDefault(status);
                _problems[status] = (count + 1, first ?? Series.Name(one.Symbol, byDay ? one.Date : null));
            }
        }
    }

    public void Warn(MarketCmdlet command)
    {
        string unit = byDay ? "symbol-days" : "symbols";
        foreach ((string status, (int count, string first)) in _problems)
        {
            string where = _total == 1 ? "" : $" ({count} of {_total} {unit}{(first == "" ? "" : $", first {first}")})";
            command.WriteWarning($"{status.TrimEnd('.')}{where}.");
        }
    }
}
