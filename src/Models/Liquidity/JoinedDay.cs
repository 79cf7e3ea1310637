namespace MarketMicro.Liquidity;

/// <summary>How one symbol's day of trades met its quotes.</summary>
/// <param name="Found">The position of each trade's quote, or <see cref="QuotedDay.NoQuote"/>.</param>
/// <param name="TiesAreAfter">Whether tied quotes follow their trades. Null if not asked, or not clear.</param>
internal sealed record JoinedDay(QuotedDay Day, int[] Found, bool? TiesAreAfter, Misfit? Misfit);
