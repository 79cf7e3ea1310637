using MarketMicro.Inventory;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Inventory;

/// <summary>The models over all members of a tape, as the commands run them.</summary>
internal static class WholeMarket
{
    public static Member[] Members(Tape tape)
    {
        Tape trades = BestSigns.Of(
            Floorsheet.Combine([tape], CancellationToken.None), CancellationToken.None, Signer.Guess);
        var floorsheet = new Floorsheet(trades);
        return [.. trades.BySymbol().SelectMany(symbol => floorsheet.Members(symbol))];
    }

    public static MarketMakerDay[] TraderDays(Tape tape) =>
        [.. Members(tape).SelectMany(member => TraderProfile.Measure(member, new())).Select(day => day.Result)];

    /// <summary>The trader-days of the locals and duals in a simulated pit, by whether they are informed.</summary>
    public static ILookup<bool, MarketMakerDay> MarketMakersOfPit(int days, int seed)
    {
        Tape pit = new PitSimulation().Generate(new(2000 * days) { Days = days }, new(seed), CancellationToken.None);
        Column traders = pit.Fields[Field.Trader];
        Column truth = pit.Find("TrueInformed")!;
        HashSet<object?> informed =
            [.. Enumerable.Range(0, pit.Count).Where(row => truth[row] is true).Select(row => traders[row])];
        return TraderDays(pit).Where(day => day.Class != TraderClass.Broker)
            .ToLookup(day => informed.Contains(day.Trader));
    }
}
