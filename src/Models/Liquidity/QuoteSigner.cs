using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>Signs trades by the bid and ask that they carry, at their decimal values. It never looks ahead.</summary>
internal static class QuoteSigner
{
    private static readonly string[] RuleNames = Enum.GetNames<Rule>();

    private enum Rule
    {
        Quote,
        Tick,
        None,
    }

    /// <summary>The tape with each trade's Sign, and the SignRule that decided it.</summary>
    public static Tape Annotate(Tape tape, QuoteSignMethod method, CancellationToken cancellation)
    {
        sbyte[] signs = new sbyte[tape.Count];
        int[] rules = new int[tape.Count];
        var origins = new SignOrigin[tape.Count];
        List<Series> days = tape.BySymbolAndDay();
        Work.For(days.Count, index => SignDay(days[index]), cancellation);
        return tape.WithOrigins(origins).Annotate(
            "QuoteSigned",
            new(Field.Sign, new SignColumn(signs)),
            new(SignOrigins.SignRule, new LabelColumn(rules, RuleNames)));

        void SignDay(Series day)
        {
            ReadOnlySpan<double> prices = day.Prices;
            ReadOnlySpan<double> bids = day.Bids;
            ReadOnlySpan<double> asks = day.Asks;
            sbyte[] ticks = TickRule.Signs(prices);
            for (int i = 0; i < day.Count; i++)
            {
                bool usable = QuoteRule.IsUsable(bids[i], asks[i]);
                sbyte side = QuoteRule.Side(prices[i], bids[i], asks[i], method);
                Rule rule = side != 0 ? Rule.Quote : usable && method == QuoteSignMethod.Quote ? Rule.None : Rule.Tick;
                int row = day.Row(i);
                signs[row] = rule == Rule.Tick ? ticks[i] : side;
                rules[row] = (int)rule;
                origins[row] = usable ? SignOrigin.Quotes : SignOrigin.Prices;
            }
        }
    }
}
