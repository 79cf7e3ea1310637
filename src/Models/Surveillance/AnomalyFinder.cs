using MarketMicro.Tapes;

namespace MarketMicro.Surveillance;

/// <summary>
/// Judges days in order of date, each by the days before it, and adds them to the history. Nothing looks ahead, so
/// runs over parts find what one run over all does.
/// </summary>
/// <param name="significance">The false discovery rate of each day's findings.</param>
internal sealed class AnomalyFinder(MarketHistory history, double significance, TradingCalendar? calendar = null)
{
    public const double DefaultSignificance = 0.01;

    /// <summary>The symbol-days that the history had already, or that are older than all it keeps.</summary>
    public int Repeated { get; private set; }

    /// <summary>The symbol-days of which the history has other trades, and which are therefore in pieces.</summary>
    public int Partial { get; private set; }

    /// <summary>The symbol-days with too few earlier ones that were compared with other symbols.</summary>
    public int AmongPeers { get; private set; }

    /// <summary>The symbol-days that had nothing to be compared with.</summary>
    public int Unjudged { get; private set; }

    /// <summary>The findings, most unusual first.</summary>
    /// <param name="asOf">The last date that should have been traded by now.</param>
    public MarketAnomaly[] Find(IEnumerable<DayProfile> days, DateTime? asOf, CancellationToken cancellation)
    {
        var findings = new List<Finding>();
        foreach (IGrouping<DateTime, DayProfile> date in days.GroupBy(day => day.Date).OrderBy(date => date.Key))
        {
            findings.AddRange(MissingUpTo(date.Key.AddDays(-1)));
            findings.AddRange(Judge(date.Key, date, cancellation));
        }

        findings.AddRange(asOf is { } last ? MissingUpTo(last.Date) : []);
        return
        [
            .. findings.Select(finding => AnomalyWording.Describe(finding, hasCalendar: calendar is not null))
                .OrderByDescending(anomaly => anomaly.Score),
        ];
    }

    private Finding[] MissingUpTo(DateTime date)
    {
        if (date <= history.Through || history.Dates.Count == 0)
        {
            return [];
        }

        Comparison? missing = Absences.Days(history.Through.AddDays(1), date, history.Before(date), calendar);
        history.Through = date;
        return missing is null ? [] : [new Finding(missing, QValue: null)];
    }

    private List<Finding> Judge(DateTime date, IEnumerable<DayProfile> days, CancellationToken cancellation)
    {
        MarketDate? known = history.On(date);
        Dictionary<string, DayProfile> symbols = new(known?.Symbols ?? []);
        var fresh = new HashSet<string>();
        foreach (DayProfile day in days)
        {
            DayProfile? had = symbols.GetValueOrDefault(day.Symbol);
            bool isNew = !history.HasForgotten(date) && day.Total.Trades > (had?.Total.Trades ?? 0);
            bool isPiece = had is not null && !had.Span.Contains(day.Span) && !day.Span.Contains(had.Span);
            Partial += isPiece ? 1 : 0;
            Repeated += isNew || isPiece ? 0 : 1;
            if (isNew)
            {
                symbols[day.Symbol] = day;
                fresh.Add(day.Symbol);
            }
        }

        if (fresh.Count == 0)
        {
            return [];
        }

        var today = new MarketDate(symbols.Values);
        var judge = new DateJudge(today, history.Before(date));
        history.Put(today);
        int newcomers = fresh.Count(symbol => !judge.HasPast(symbol));
        AmongPeers += judge.HasPeers ? newcomers : 0;
        Unjudged += judge.HasPeers ? 0 : newcomers;
        return judge.Find(significance, cancellation)
            .FindAll(finding => known is null || fresh.Contains(finding.Test.Day.Symbol));
    }
}
