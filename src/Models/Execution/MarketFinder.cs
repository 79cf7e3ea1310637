using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>The trades of any number of instruments, among which each symbol's fills find their own.</summary>
internal sealed class MarketFinder(IReadOnlyList<Tape> markets)
{
    private readonly ILookup<string, Series> _bySymbol =
        markets.SelectMany(tape => tape.InSymbolOrder().BySymbol()).ToLookup(series => series.Symbol ?? "");

    /// <summary>Rows without a symbol are taken to be of the other side's symbol, if it has only one.</summary>
    /// <param name="symbols">How many symbols the fills have.</param>
    /// <returns>Of several instruments that could be meant, the one nearest in price.</returns>
    public Series? Find(Series fills, int symbols)
    {
        IEnumerable<Series> candidates = _bySymbol[fills.Symbol ?? ""];
        if (!candidates.Any() && fills.Symbol is null && symbols == 1)
        {
            candidates = _bySymbol.Count == 1 ? _bySymbol.Single() : throw QuoteBook.Unnamed("fills", "trades");
        }
        else if (!candidates.Any() && _bySymbol.Count == 1 && _bySymbol.Contains(""))
        {
            candidates = _bySymbol[""].Count() >= symbols ? _bySymbol[""] : throw QuoteBook.Unnamed("trades", "fills");
        }

        return candidates.MinBy(market => Distance(fills, market));
    }

    private static double Distance(Series fills, Series market)
    {
        TimeColumn own = fills.Tape.Times!;
        long time = Clocks.Convert(own.Values[fills.Row(0)], own.IsUtc, fills.Tape.Zone, market.Tape);
        int earlier = Bisection.CountWhile(market.Count, trade => market.Tape.Times!.Values[market.Row(trade)] < time);
        return Math.Abs(market.Slice(Math.Min(earlier, market.Count - 1), 1).Prices[0] - fills.Prices[0]);
    }
}
