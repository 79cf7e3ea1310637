using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>The sizes at the bid and the ask, at their decimal values.</summary>
internal static class QuoteSizes
{
    public static ReadOnlySpan<double> BidSizes(this Series rows) =>
        rows.Gather(rows.Tape.Numbers(Field.BidSize)?.Snapped);

    public static ReadOnlySpan<double> AskSizes(this Series rows) =>
        rows.Gather(rows.Tape.Numbers(Field.AskSize)?.Snapped);

    /// <summary>Refuses quotes without sizes, for a method that reads them.</summary>
    public static void Require(Tape quotes, QuoteSignMethod method)
    {
        if (!quotes.Has(Field.BidSize) || !quotes.Has(Field.AskSize))
        {
            throw new FaultException(
                Fault.MissingColumn,
                $"-Method {method} needs the quotes' BidSize and AskSize. Name them with -Column @{{ BidSize = 'name'; "
                + "AskSize = 'name' } when you import them, or use -Method LeeReady, which needs no sizes.");
        }
    }
}
