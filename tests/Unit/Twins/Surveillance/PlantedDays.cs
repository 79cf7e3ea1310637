using MarketMicro.Surveillance;

namespace MarketMicro.Tests.Surveillance;

/// <summary>One symbol's days, into any of which an anomaly of any kind can be planted.</summary>
internal sealed class PlantedDays(Print[][] days)
{
    private const long Hour = TimeSpan.TicksPerHour;

    /// <summary>The real tapes that have enough days.</summary>
    public static string[] Files { get; } =
        ["quotes/ibm-1990.csv", "brokers/nepse-hrl.csv", "durations/acdm-share.csv"];

    public DayProfile[] Profiles { get; } = Array.ConvertAll(days, day => Print.Profile(day));

    public static MarketAnomaly[] Find(IEnumerable<DayProfile> days, double significance = 0.01) =>
        new AnomalyFinder(new MarketHistory(), significance).Find(days, asOf: null, CancellationToken.None);

    public bool Allows(AnomalyKind kind) => kind switch
    {
        AnomalyKind.Spread => days[0][0].Bid > 0,
        AnomalyKind.Patch or AnomalyKind.MemberShare or AnomalyKind.SelfTrading => days[0][0].Buyer is not null,
        _ => true,
    };

    /// <summary>All days, with one of them altered.</summary>
    public DayProfile[] With(AnomalyKind kind, int day)
    {
        DayProfile[] planted = kind is AnomalyKind.MissingDay or AnomalyKind.MissingSymbol
            ? []
            : [Print.Profile([.. Plant(kind, days[day])])];
        IEnumerable<DayProfile> neighbour =
            kind == AnomalyKind.MissingSymbol ? Profiles.Select(one => one with { Symbol = "Other" }) : [];
        return [.. Profiles[..day], .. planted, .. Profiles[(day + 1)..], .. neighbour];
    }

    /// <summary>Whether a finding names what was planted. Only that day and the next are judged.</summary>
    public bool Finds(AnomalyKind kind, int day)
    {
        DateTime date = Profiles[day].Date;
        DayProfile[] all = With(kind, day);
        var history = new MarketHistory();
        foreach (IGrouping<DateTime, DayProfile> earlier in all.Where(one => one.Date < date).GroupBy(one => one.Date))
        {
            history.Put(new MarketDate(earlier));
        }

        IEnumerable<DayProfile> judged = all.Where(one => one.Date >= date && one.Date <= Profiles[day + 1].Date);
        return new AnomalyFinder(history, AnomalyFinder.DefaultSignificance)
            .Find(judged, asOf: null, CancellationToken.None)
            .Any(found => found.Kind == kind && found.Date <= date
                && date <= (kind == AnomalyKind.MissingDay ? found.End : found.Date));
    }

    /// <summary>The days with at least so many before them, and one after.</summary>
    public IEnumerable<int> From(int earlier) =>
        Enumerable.Range(earlier, Math.Max(0, Profiles.Length - earlier - 1));

    public static IEnumerable<Print> Plant(AnomalyKind kind, Print[] day)
    {
        long cut = day[0].Time + ((day[^1].Time - day[0].Time) / 3);
        double patchSize = 4 * day.Average(trade => trade.Size);
        return kind == AnomalyKind.Silence
            ? day.Where(trade => trade.Time < cut || trade.Time > cut + (2 * Hour))
            : day.Select((trade, i) => kind switch
            {
                AnomalyKind.Volume => trade with { Size = 6 * trade.Size },
                AnomalyKind.Volatility => trade.Scaled(Math.Pow(trade.Price / day[0].Price, 4)),
                AnomalyKind.Spread =>
                    trade with { Bid = (2 * trade.Bid) - trade.Ask, Ask = (2 * trade.Ask) - trade.Bid },
                AnomalyKind.Imbalance => trade with { Sign = (sbyte)(i % 10 == 0 ? -1 : 1) },
                AnomalyKind.Jump when i > day.Length / 2 => trade.Scaled(1.08),
                AnomalyKind.CloseReversal =>
                    trade.Scaled(1 + (0.06 * Math.Max(0, 1 - (3.0 * (day[^1].Time - trade.Time) / Hour)))),
                AnomalyKind.Patch when i % 2 == 0 && i > day.Length / 2 => trade with { Buyer = "X", Size = patchSize },
                AnomalyKind.MemberShare when i % 3 == 1 => trade with { Buyer = "X" },
                AnomalyKind.MemberShare when i % 3 == 2 => trade with { Seller = "X" },
                AnomalyKind.SelfTrading when i % 3 == 0 => trade with { Buyer = trade.Seller },
                _ => trade,
            });
    }
}
