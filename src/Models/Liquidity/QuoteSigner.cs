using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>Signs trades by their quotes, one tape after another, and by a fallback where those cannot.</summary>
internal sealed class QuoteSigner(SignFallback fallback = SignFallback.Tick)
{
    private static readonly string[] RuleNames = Enum.GetNames<SignRule>();

    private readonly TapeSigner? _learnt =
        fallback == SignFallback.Auto ? new TapeSigner(SignMethod.Auto, new SigningSettings()) : null;

    /// <summary>Signs by the quote that each trade carries. With the tick rule, this never looks ahead.</summary>
    /// <returns>The tape with each trade's Sign, and the SignRule that decided it.</returns>
    public Tape Annotate(Tape tape, QuoteSignMethod method, CancellationToken cancellation)
    {
        if (method == QuoteSignMethod.Depth)
        {
            QuoteSizes.Require(tape, method);
        }

        var verdicts = new Verdict[tape.Count];
        List<Series> days = tape.BySymbolAndDay();
        Work.For(days.Count, day => days[day].Scatter(Judge(days[day], method), verdicts), cancellation);
        return Complete(tape, days, verdicts, cancellation);
    }

    /// <summary>Signs joined trades by the full-information rule, and says whether each day's quotes suit it.</summary>
    public (Tape Trades, string[] Statuses) Annotate(
        Tape joined, JoinedDay[] days, QuoteMatching matching, TimeSpan lag, CancellationToken cancellation)
    {
        var verdicts = new Verdict[joined.Count];
        string[] statuses = Work.Map(days, day => JudgeDay(day.Day), cancellation);
        return (Complete(joined, joined.BySymbolAndDay(), verdicts, cancellation), statuses);

        string JudgeDay(QuotedDay day)
        {
            QuoteSizes.Require(day.Quotes.Tape, QuoteSignMethod.FullInformation);
            var stamped = new StampedDay(day, lag);
            day.Trades.Scatter(FullInformationRule.Judge(stamped, matching, cancellation), verdicts);
            return day.Quotes.Count > 0 ? FeedCheck.Judge(stamped) : Statuses.Ok;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Verdict[] Judge(Series day, QuoteSignMethod method)
    {
        ReadOnlySpan<double> prices = day.Prices;
        ReadOnlySpan<double> bids = day.Bids;
        ReadOnlySpan<double> asks = day.Asks;
        ReadOnlySpan<double> bidSizes = method == QuoteSignMethod.Depth ? day.BidSizes() : default;
        ReadOnlySpan<double> askSizes = method == QuoteSignMethod.Depth ? day.AskSizes() : default;
        var verdicts = new Verdict[day.Count];
        for (int i = 0; i < verdicts.Length; i++)
        {
            sbyte side = QuoteRule.Side(prices[i], bids[i], asks[i], method);
            verdicts[i] = side != 0 ? new Verdict(side, SignRule.Quote)
                : !QuoteRule.IsUsable(bids[i], asks[i]) ? Verdict.Undecided
                : method == QuoteSignMethod.Quote ? new Verdict(0, SignRule.None)
                : method == QuoteSignMethod.Depth ? ByDepth(bidSizes[i], askSizes[i])
                : Verdict.Undecided;
        }

        return verdicts;
    }

    /// <summary>Grauer, Schuster and Uhrig-Homburg: a trade at the midpoint met the side with more depth.</summary>
    private static Verdict ByDepth(double bidSize, double askSize) =>
        askSize > bidSize ? new Verdict(1, SignRule.Depth)
        : askSize < bidSize ? new Verdict(-1, SignRule.Depth)
        : Verdict.Undecided;

    private Tape Complete(Tape tape, List<Series> days, Verdict[] verdicts, CancellationToken cancellation)
    {
        SignedTrades[]? learnt = _learnt?.Sign(days, cancellation);
        SignRule guess = learnt is null ? SignRule.Tick : SignRule.Auto;
        sbyte[] signs = new sbyte[tape.Count];
        int[] rules = new int[tape.Count];
        var origins = new SignOrigin[tape.Count];
        Work.For(days.Count, CompleteDay, cancellation);
        return tape.WithOrigins(origins).Annotate(
            "QuoteSigned",
            new(Field.Sign, new SignColumn(signs)),
            new(SignOrigins.SignRule, new LabelColumn(rules, RuleNames)));

        void CompleteDay(int index)
        {
            Series day = days[index];
            ReadOnlySpan<double> bids = day.Bids;
            ReadOnlySpan<double> asks = day.Asks;
            sbyte[] guesses = learnt?[index].Signs ?? TickRule.Signs(day.Prices);
            for (int i = 0; i < day.Count; i++)
            {
                int row = day.Row(i);
                bool isOpen = verdicts[row] == Verdict.Undecided;
                signs[row] = isOpen ? guesses[i] : verdicts[row].Sign;
                rules[row] = (int)(isOpen ? guess : verdicts[row].Rule);
                origins[row] = isOpen && !QuoteRule.IsUsable(bids[i], asks[i]) ? SignOrigin.Prices : SignOrigin.Quotes;
            }
        }
    }
}
