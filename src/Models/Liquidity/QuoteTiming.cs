using System.Runtime.CompilerServices;
using MarketMicro.Tapes;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace MarketMicro.Liquidity;

/// <summary>
/// The evidence on whether a quote with a trade's own stamp shows the book before the trade or after it. An order's
/// first fill is at the bid or the ask that it met, so each stamp whose first trade is at only one of the two
/// candidate quotes votes for that one. No sign is read.
/// </summary>
/// <param name="Before">The votes for the tied quote.</param>
/// <param name="After">The votes for the last earlier quote.</param>
internal readonly record struct QuoteTiming(double Before, double After)
{
    // Five votes to none are the fewest that decide.
    private const double Significance = 0.05;

    // Where neither quote is the one that trades meet, a long tape would turn any slight lead into a verdict.
    private const double LeastOdds = 1.5;

    // A trade at the old ask that is also at the new bid took the whole level, or else met a quote that had just moved.
    // Moved quotes bring as many votes for Before, so at half a vote these cannot win unless levels are being taken.
    private const double TakenLevel = 0.5;

    /// <summary>Whether tied quotes come after their trades, by a sign test. Null if the votes do not decide.</summary>
    public bool? IsAfter => Outvotes(After, Before) ? true : Outvotes(Before, After) ? false : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static QuoteTiming Of(QuotedDay day)
    {
        ReadOnlySpan<double> prices = day.Trades.Prices;
        int[] tied = day.Find(new QuoteLag());
        int[] earlier = day.Find(new QuoteLag(Strict: true));
        double before = 0;
        double after = 0;
        for (int trade = 0; trade < prices.Length; trade++)
        {
            if (tied[trade] != earlier[trade] && day.IsFirstOfStamp(trade)
                && SideAt(prices[trade], day.Quote(tied[trade])) is int now
                && SideAt(prices[trade], day.Quote(earlier[trade])) is int then)
            {
                before += now != 0 && then == 0 ? 1 : 0;
                after += now == 0 && then != 0 ? 1 : now * then < 0 ? TakenLevel : 0;
            }
        }

        return new QuoteTiming(before, after);
    }

    public QuoteTiming Plus(QuoteTiming other) => new(Before + other.Before, After + other.After);

    /// <summary>+1 at the ask, -1 at the bid, 0 elsewhere, and null where the quote cannot tell.</summary>
    private static int? SideAt(double price, (double Bid, double Ask) quote) =>
        !QuoteRule.IsUsable(quote.Bid, quote.Ask) || quote.Bid == quote.Ask ? null
        : price == quote.Ask ? 1
        : price == quote.Bid ? -1
        : 0;

    /// <summary>The regularised beta function is the chance of so many heads from a fair coin.</summary>
    private static bool Outvotes(double votes, double against) =>
        votes > LeastOdds * against
        && (votes - against > 3 * Math.Sqrt(votes + against)
            || SpecialFunctions.BetaRegularized(votes, against + 1, 0.5) < Significance);
}
