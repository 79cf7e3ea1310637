using MarketMicro.Tapes;
using MarketMicro.Tests;
using MarketMicro.Tests.Inventory;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Benchmarks.Inventory;

/// <summary>Whether the informed stand out in a simulated pit, and what inferred signs cost on real brokers.</summary>
internal sealed class MarketMakerStudy : IStudy
{
    private const int Shown = 8;
    private const int ActiveTrades = 100;

    public void Run(TextWriter output)
    {
        output.WriteLine("| Market makers | Trader-days | InitiatedShare | IncreasingShare | ProfitPerContract |");
        output.WriteLine("|---|---|---|---|---|");
        foreach (IGrouping<bool, MarketMakerDay> days in WholeMarket.MarketMakersOfPit(days: 100, seed: 1))
        {
            output.WriteLine(
                $"| {(days.Key ? "Informed" : "Uninformed")} | {days.Count():N0} "
                + $"| {days.Average(d => d.InitiatedShare):F2} | {days.Average(d => d.IncreasingShare):F2} "
                + $"| {days.Average(d => d.ProfitPerContract):F3} |");
        }

        output.WriteLine();
        if (RealData.IsPresent)
        {
            CompareSigns(RealData.Read("brokers/b3-options.csv"), output);
        }
        else
        {
            output.WriteLine(RealData.Absent);
        }
    }

    private static void CompareSigns(Tape tape, TextWriter output)
    {
        Dictionary<string, Shares> inferred = ByBroker(tape.Only(tape.Fields.Keys.Except([Field.Sign])));
        (string Name, Shares True, Shares Inferred)[] brokers =
        [
            .. from broker in ByBroker(tape)
               where broker.Value.Trades >= ActiveTrades
               orderby broker.Value.Trades descending
               select (broker.Key, broker.Value, inferred[broker.Key]),
        ];
        output.WriteLine("| Broker | Trades | Initiated, true | Inferred | Increasing, true | Inferred |");
        output.WriteLine("|---|---|---|---|---|---|");
        foreach ((string name, Shares truth, Shares guess) in brokers.Take(Shown))
        {
            output.WriteLine(
                $"| {name} | {truth.Trades:N0} | {truth.Initiated:F2} | {guess.Initiated:F2} "
                + $"| {truth.Increasing:F2} | {guess.Increasing:F2} |");
        }

        double error = brokers.Average(b => Math.Abs(b.True.Initiated - b.Inferred.Initiated));
        double correlation =
            Correlation.Pearson(brokers.Select(b => b.True.Initiated), brokers.Select(b => b.Inferred.Initiated));
        output.WriteLine(
            $"\nInitiated shares of the {brokers.Length} brokers with {ActiveTrades} trades or more: "
            + $"mean absolute error {error:F3}, correlation {correlation:F2}.");
    }

    private static Dictionary<string, Shares> ByBroker(Tape tape) => WholeMarket.TraderDays(tape)
        .Where(day => day.Status == Statuses.Ok)
        .GroupBy(day => day.Trader)
        .ToDictionary(days => days.Key, days => new Shares([.. days]));

    private sealed class Shares(MarketMakerDay[] days)
    {
        public int Trades => days.Sum(day => day.Count);

        public double Initiated => days.Sum(day => day.Count * day.InitiatedShare!.Value) / Trades;

        public double Increasing => days.Sum(day => day.Count * day.IncreasingShare!.Value) / Trades;
    }
}
