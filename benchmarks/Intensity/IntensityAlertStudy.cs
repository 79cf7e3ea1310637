using MarketMicro.Intensity;
using MarketMicro.Tests.Intensity;

namespace MarketMicro.Benchmarks;

/// <summary>
/// How often the watcher alerts without cause, and how often it finds what was planted.
/// </summary>
internal sealed class IntensityAlertStudy : IStudy
{
    private static readonly double[] Significances = [1e-2, 1e-3, 1e-4];

    public void Run(TextWriter output)
    {
        output.WriteLine(
            "Silences + bursts in 10,000 waits\n\n| Trades | 100 asked | 10 asked | 1 asked |\n|---|---|---|---|");
        foreach ((double omega, int trades) in ((double, int)[])[(0.8, 150), (0.9, 500), (1, 1000)])
        {
            Tape[] tapes = Trials.Simulate(new IntensitySimulation { Omega = omega }, 1_000_000 / trades, trades);
            WriteRates(output, $"Omega {omega}, given", tapes, omega);
            WriteRates(output, $"Omega {omega}, learnt", tapes, null);
        }

        Tape[] planted = Trials.Simulate(new IntensitySimulation { Omega = 0.9, Halts = 1, Bursts = 1 }, 1000, 600);
        int halts = planted.Count(tape => Trials.Finds(tape, "Halt", IntensityAlertKind.Silence));
        int bursts = planted.Count(tape => Trials.Finds(tape, "Burst", IntensityAlertKind.Burst));
        output.WriteLine($"\nFound {halts} halts and {bursts} bursts, of {planted.Length} each that were planted.");
    }

    private static void WriteRates(TextWriter output, string name, Tape[] tapes, double? omega)
    {
        double tenThousands = tapes.Sum(tape => Trials.Measure(tape, new() { Omega = 1 }).Count) / 1e4;
        IEnumerable<string> cells =
            from significance in Significances
            let kinds = tapes.SelectMany(tape => Trials.Watch(tape, significance, omega))
                .ToLookup(alert => alert.Kind)
            select $"{kinds[IntensityAlertKind.Silence].Count() / tenThousands:F1} + "
                + $"{kinds[IntensityAlertKind.Burst].Count() / tenThousands:F1}";
        output.WriteLine($"| {name} | {string.Join(" | ", cells)} |");
    }
}
