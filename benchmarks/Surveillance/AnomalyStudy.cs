using MarketMicro.Surveillance;
using MarketMicro.Tests;
using MarketMicro.Tests.Surveillance;

namespace MarketMicro.Benchmarks.Surveillance;

/// <summary>False findings in quiet markets, and anomalies planted into each day of the real tapes in turn.</summary>
internal sealed class AnomalyStudy : IStudy
{
    private const int AmpleHistory = 10;

    public void Run(TextWriter output)
    {
        Quiet(output);
        if (!RealData.IsPresent)
        {
            output.WriteLine(RealData.Absent);
            return;
        }

        PlantedDays[] tapes = Array.ConvertAll(PlantedDays.Files, file => new PlantedDays(Print.Days(file)));
        output.WriteLine($"\nDays with a finding, as they are: {string.Join(", ", tapes.Select(Flagged))}");
        output.WriteLine($"\n| Kind | {string.Join(" | ", PlantedDays.Files)} | All, after 5 to 9 days |");
        output.WriteLine("|---|---|---|---|---|");
        foreach (AnomalyKind kind in Enum.GetValues<AnomalyKind>())
        {
            output.WriteLine($"| {kind} | {Cells(tapes, kind, (tape, day) => tape.Finds(kind, day))} |");
        }

        foreach (AnomalyKind kind in new[] { AnomalyKind.Volume, AnomalyKind.Silence })
        {
            string cells = Cells(tapes, kind, (tape, day) => PlantedDays.Find(tape.With(kind, day))
                .Select(one => one.Date).Distinct().Take(5).Contains(tape.Profiles[day].Date));
            output.WriteLine($"| {kind}, among the first five days | {cells} |");
        }
    }

    private static void Quiet(TextWriter output)
    {
        const int Days = 40;
        output.WriteLine("| Symbols | Days judged | With a finding at 0.01 | At 0.1 |\n|---|---|---|---|");
        foreach ((int symbols, int runs) in new[] { (1, 60), (20, 25), (300, 5) })
        {
            DayProfile[][] markets =
                [.. Enumerable.Range(1, runs).Select(seed => QuietMarket.Profiles(seed, symbols, Days, symbols < 300))];
            double judged = runs * (symbols < DateJudge.FewestPeers ? Days - Baseline.Fewest : Days);
            output.WriteLine($"| {symbols} | {judged} | {Flagged(0.01) / judged:P1} | {Flagged(0.1) / judged:P1} |");

            int Flagged(double significance) =>
                markets.Sum(market => PlantedDays.Find(market, significance).DistinctBy(one => one.Date).Count());
        }
    }

    private static string Flagged(PlantedDays tape) =>
        $"{PlantedDays.Find(tape.Profiles).Where(one => one.QValue is not null).DistinctBy(one => one.Date).Count()} "
        + $"of {tape.Profiles.Length}";

    /// <summary>Each tape's days with ample history, and then the earlier days of all.</summary>
    private static string Cells(PlantedDays[] tapes, AnomalyKind kind, Func<PlantedDays, int, bool> holds)
    {
        ILookup<int, bool> columns = (
            from column in Enumerable.Range(0, tapes.Length)
            where tapes[column].Allows(kind)
            from day in tapes[column].From(Baseline.Fewest)
            select (Column: day < AmpleHistory ? tapes.Length : column, Holds: holds(tapes[column], day)))
            .ToLookup(one => one.Column, one => one.Holds);
        return string.Join(" | ", Enumerable.Range(0, tapes.Length + 1).Select(column =>
            columns.Contains(column) ? $"{columns[column].Count(found => found)} of {columns[column].Count()}" : ""));
    }
}
