using MarketMicro.Liquidity;

namespace MarketMicro.Cmdlets;

/// <summary>Gathers how the trades met their quotes, in order to say each thing once.</summary>
internal sealed class JoinReport
{
    private readonly StatusTally _fits = new(byDay: true);
    private readonly List<bool?> _tiesAreAfter = [];
    private readonly Dictionary<string, string> _firstCures = [];
    private long _trades;
    private long _unmatched;

    public void Add(JoinedDay[] days)
    {
        _fits.Add(days.Select(joined => joined.Day.Trades), days.Select(joined => Explain(joined.Misfit)));
        _tiesAreAfter.AddRange(days.Select(joined => joined.TiesAreAfter));
        _trades += days.Sum(joined => joined.Found.Length);
        _unmatched += days.Sum(joined => joined.Found.AsSpan().Count(QuotedDay.NoQuote));
    }

    public void Write(MarketCmdlet command, bool withTiming)
    {
        foreach (IGrouping<bool?, bool?> days in _tiesAreAfter.Where(_ => withTiming).GroupBy(isAfter => isAfter))
        {
            string where = _tiesAreAfter.Count == 1 ? "" : $" ({days.Count()} of {_tiesAreAfter.Count} symbol-days)";
            command.WriteVerbose($"{Describe(days.Key)}{where}.");
        }

        string message = $"{_unmatched} of {_trades} trades have no earlier quote of their symbol and day.";
        if (2 * _unmatched > _trades)
        {
            command.WriteWarning($"{message} Do both inputs have the same symbols, dates and time zone?");
        }
        else if (_unmatched > 0)
        {
            command.WriteVerbose(message);
        }

        _fits.Warn(command);
    }

    private static string Describe(bool? tiesAreAfter) => tiesAreAfter switch
    {
        true => "A quote with a trade's own stamp comes after the trade, so the one before it counts, as with -Strict",
        false => "A quote with a trade's own stamp comes before the trade, so it counts, as with -Lag 0",
        null => "There is too little evidence on the timing of quotes with a trade's own stamp, so they count, as "
            + "with -Lag 0",
    };

    /// <summary>The best lag varies a little from day to day. The first day's stands for all in one warning.</summary>
    private string Explain(Misfit? misfit)
    {
        if (misfit is null)
        {
            return Statuses.Ok;
        }

        _firstCures.TryAdd(misfit.Problem, misfit.Cure);
        return $"{misfit.Problem}. {_firstCures[misfit.Problem]}";
    }
}
