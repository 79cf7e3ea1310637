using CsCheck;
using MarketMicro.Inventory;
using MarketMicro.Numerics;

namespace MarketMicro.Tests.Inventory;

internal static class Flows
{
    /// <summary>Short flows of a few patches. Their sizes are continuous, so no two cuts tie.</summary>
    public static Gen<Flow> Small => Gen.Int.Select(seed =>
    {
        var random = new RandomSource(seed);
        var series = new List<double>();
        for (int patches = random.Next(1, 7); patches > 0; patches--)
        {
            double rate = random.NextDouble();
            double buying = random.NextDouble();
            series.AddRange(Enumerable.Range(0, random.Next(1, 90)).Select(_ =>
                random.NextDouble() < rate ? (random.NextDouble() < buying ? 1 : -1) * (1 + random.NextDouble()) : 0));
        }

        return Of([.. series, 1]);
    });

    public static Flow Of(params double[] series) => new(
        [.. Enumerable.Range(0, series.Length).Where(step => series[step] != 0)],
        Array.FindAll(series, volume => volume != 0),
        series.Length);

    /// <summary>Buys of one lot at the given steps.</summary>
    public static Flow Buying(IEnumerable<int> steps, int length) =>
        new([.. steps], [.. steps.Select(_ => 1.0)], length);
}
