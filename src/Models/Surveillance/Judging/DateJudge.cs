using MarketMicro.Numerics;

namespace MarketMicro.Surveillance;

/// <summary>Runs every test on one day of the market, and keeps what stands out among so many.</summary>
internal sealed class DateJudge(MarketDate today, MarketDate[] earlier)
{
    /// <summary>The fewest symbols that can stand in for each other's past.</summary>
    public const int FewestPeers = Baseline.Fewest + 1;

    private readonly DayProfile[] _byTrades = [.. today.Symbols.Values.OrderBy(day => day.Total.Trades)];

    public bool HasPeers => _byTrades.Length >= FewestPeers;

    public bool HasPast(string symbol) => earlier.Count(date => date.Symbols.ContainsKey(symbol)) >= Baseline.Fewest;

    public List<Finding> Find(double significance, CancellationToken cancellation)
    {
        Comparison[] tests =
        [
            .. Work.Map([.. Enumerable.Range(0, _byTrades.Length)], Tests, cancellation).SelectMany(one => one),
            .. Gauge.Levels.Select(gauge => MarketMoves.Test(gauge, today, earlier)).OfType<Comparison>(),
            .. Absences.Symbols(today, earlier),
        ];

        // Each symbol that is present has passed the test for being absent.
        int symbols = _byTrades.Length + tests.Count(test => test.Kind == AnomalyKind.MissingSymbol);
        Comparison[] rare = Array.FindAll(tests, test => test.Probability <= significance);
        double[] qValues =
            FalseDiscovery.QValues(Array.ConvertAll(rare, test => test.Probability), tests.Length + _byTrades.Length);
        return
        [
            .. rare.Select((test, i) => new Finding(test, qValues[i]))
                .Where(finding => finding.QValue <= significance)
                .OrderBy(finding => finding.Test.Probability)
                .GroupBy(finding => finding.Test.Kind)
                .SelectMany(kind =>
                    MarketMoves.Merge([.. kind], Array.FindAll(tests, test => test.Kind == kind.Key), symbols)),
        ];
    }

    private DayProfile[] Past(DayProfile day) =>
        [.. earlier.Select(date => date.Symbols.GetValueOrDefault(day.Symbol)).OfType<DayProfile>()];

    /// <summary>The symbols that are nearest in their number of trades.</summary>
    private DayProfile[] Peers(int rank)
    {
        int count = Math.Min(MarketHistory.Window + 1, _byTrades.Length);
        int first = Math.Clamp(rank - (count / 2), 0, _byTrades.Length - count);
        DayProfile[] peers = [.. _byTrades.AsSpan(first..rank), .. _byTrades.AsSpan((rank + 1)..(first + count))];
        return Array.ConvertAll(peers, peer => peer.AtPrice(_byTrades[rank].Close));
    }

    private Comparison[] Tests(int rank)
    {
        DayProfile day = _byTrades[rank];
        bool hasPast = HasPast(day.Symbol);
        if (!hasPast && !HasPeers)
        {
            return [];
        }

        DayProfile[] others = hasPast ? Past(day) : Peers(rank);
        Comparison?[] tests =
        [
            .. Gauge.Levels.Select(gauge => HourlyTests.Of(gauge, day, others)),
            HourlyTests.Of(Gauge.Imbalance, day, Array.FindAll(others, other => other.HasSigns == day.HasSigns)),
            .. MemberTests.Of(day, others),
            SilenceTest.Of(day, others),
            PriceTests.Jump(day, others),
            hasPast && others[^1].Date == earlier[^1].Date ? PriceTests.CloseReversal(day, others) : null,
        ];
        return [.. tests.OfType<Comparison>()];
    }
}
