using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>Consecutive trades of one instrument, over one day or several, as the network reads them.</summary>
/// <param name="Times">Empty where there are none, and so are <paramref name="Sizes"/>.</param>
/// <param name="Opens">Whether each trade is the first of its day.</param>
/// <param name="Ticks">The direction of the last change of price, also before the stretch. 0 before any.</param>
internal sealed record Stretch(double[] Prices, long[] Times, double[] Sizes, bool[] Opens, sbyte[] Ticks)
{
    public int Count => Prices.Length;

    /// <summary>A stretch before which nothing is known.</summary>
    public static Stretch Of(double[] prices, long[] times, double[] sizes, bool[] opens) =>
        new(prices, times, sizes, opens, TickRule.Signs(prices, prices[0], 0));

    public Stretch Slice(Range trades) => new(
        Prices[trades], Times is [] ? [] : Times[trades], Sizes is [] ? [] : Sizes[trades], Opens[trades],
        Ticks[trades]);

    /// <summary>These trades and then others, which have the same columns.</summary>
    public Stretch Then(Stretch next) => new(
        [.. Prices, .. next.Prices], [.. Times, .. next.Times], [.. Sizes, .. next.Sizes], [.. Opens, .. next.Opens],
        [.. Ticks, .. next.Ticks]);
}
