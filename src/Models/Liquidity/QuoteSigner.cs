using MarketMicro.Numerics;
using MarketMicro.Signing;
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
        (sbyte[] signs, int[] rules) = Sign(tape, method, cancellation);
        return tape.Annotate(
            "QuoteSigned", new(Field.Sign, new SignColumn(signs)), new("SignRule", new LabelColumn(rules, RuleNames)));
    }

    /// <summary>The Lee-Ready signs of a tape that has Price, Bid and Ask.</summary>
    public static SignColumn SignsOf(Tape tape, CancellationToken cancellation) =>
        new(Sign(tape, QuoteSignMethod.LeeReady, cancellation).Signs);

    /// <summary>
    /// The signs that need no guess from prices: the tape's own, else those of its quotes, else null.
    /// </summary>
    public static SignColumn? KnownSigns(Tape tape, CancellationToken cancellation) =>
        tape.Signs(Field.Sign) is { } own && own.Values.AsSpan().ContainsAnyExcept((sbyte)0) ? own
        : tape.Has(Field.Bid) && tape.Has(Field.Ask) ? SignsOf(tape, cancellation)
        : null;

    /// <summary>Whether both sides are there and not crossed. A locked quote is usable.</summary>
    public static bool IsUsable(double bid, double ask) => bid <= ask;

    private static (sbyte[] Signs, int[] Rules) Sign(Tape tape, QuoteSignMethod method, CancellationToken cancellation)
    {
        (sbyte[] signs, int[] rules) = (new sbyte[tape.Count], new int[tape.Count]);
        List<Series> days = tape.BySymbolAndDay();
        Work.For(days.Count, index => SignDay(days[index]), cancellation);
        return (signs, rules);

        void SignDay(Series day)
        {
            ReadOnlySpan<double> prices = day.Prices;
            ReadOnlySpan<double> bids = day.Bids;
            ReadOnlySpan<double> asks = day.Asks;
            sbyte[] ticks = TickRule.Signs(prices);
            for (int i = 0; i < day.Count; i++)
            {
                bool usable = IsUsable(bids[i], asks[i]);
                int side = usable ? Side(method, prices[i], bids[i], asks[i]) : 0;
                Rule rule = side != 0 ? Rule.Quote : usable && method == QuoteSignMethod.Quote ? Rule.None : Rule.Tick;
                (signs[day.Row(i)], rules[day.Row(i)]) = (rule == Rule.Tick ? ticks[i] : (sbyte)side, (int)rule);
            }
        }
    }

    /// <summary>+1 or -1 where the quote decides, and 0 where it does not.</summary>
    private static int Side(QuoteSignMethod method, double price, double bid, double ask)
    {
        double aboveBid = Decimals.Difference(price, bid);
        double belowAsk = Decimals.Difference(ask, price);
        (double near, double far) = (Math.Min(aboveBid, belowAsk), Math.Max(aboveBid, belowAsk));
        bool decides = method switch
        {
            QuoteSignMethod.Emo => near == 0,
            QuoteSignMethod.Clnv => near >= 0 && Decimals.Snap(7 * near) <= Decimals.Snap(3 * far),
            _ => true,
        };
        return decides ? aboveBid.CompareTo(belowAsk) : 0;
    }
}
