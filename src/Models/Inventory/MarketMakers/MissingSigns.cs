using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

internal static class MissingSigns
{
    /// <summary>
    /// Infers the signs of each symbol's day that has none. On other days a trade without a sign, such as an
    /// auction's, stays without. Returns the same tape if no day needs them.
    /// </summary>
    public static Tape Infer(Tape trades, CancellationToken cancellation)
    {
        List<Series> unsigned = trades.BySymbolAndDay().FindAll(day => !day.Signs.ContainsAnyExcept((sbyte)0));
        if (unsigned.Count == 0)
        {
            return trades;
        }

        sbyte[] inferred = Signer.SignsOf(trades, cancellation).Values;
        sbyte[] signs = trades.Signs(Field.Sign) is { } known ? [.. known.Values] : new sbyte[trades.Count];
        unsigned.ForEach(day => day.Scatter(day.Gather(inferred), signs));
        return trades.Annotate(null, new NamedColumn(Field.Sign, new SignColumn(signs)));
    }
}
