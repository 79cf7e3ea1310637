using MarketMicro.Tapes;

namespace MarketMicro.Tests.FlowMeasures;

internal static class SignedFlow
{
    public static readonly long Open = new DateTime(2024, 1, 2, 1, 0, 0).Ticks;

    public static Series Series(long[] times, double[] prices, double[] sizes, sbyte[] signs,
        params NamedColumn[] others) => Tape.Of(
        [
            new NamedColumn(Field.Time, new TimeColumn(times, isUtc: false)),
            new NamedColumn(Field.Price, new NumberColumn(prices)),
            new NamedColumn(Field.Size, new NumberColumn(sizes)),
            new NamedColumn(Field.Sign, new SignColumn(signs)),
            .. others,
        ]).BySymbol()[0];
}
