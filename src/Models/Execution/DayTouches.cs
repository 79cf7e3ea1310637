using MarketMicro.Liquidity;
using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>
/// The midpoint through one symbol's day: from its quotes, else from those that its trades carry, else the efficient
/// price of the causal signer. None of them looks ahead.
/// </summary>
internal sealed class DayTouches
{
    private readonly DayTrades _trades;
    private readonly QuotedDay? _quotes;
    private readonly bool _carriesQuotes;
    private readonly Lazy<SignedTrades> _signed;

    /// <summary>What a time of the trades lacks to be one of the quotes.</summary>
    private readonly long _offset;

    /// <summary>1 where a quote with a fill's own stamp is known to precede it, and else 0.</summary>
    private readonly long _tie;

    public DayTouches(DayTrades trades, JoinedDay? joined, ExecutionSettings settings, CancellationToken cancellation)
    {
        _trades = trades;
        _signed = new(() => EfficientPrices.Of(trades.Series, settings.SignMethod, cancellation));
        _carriesQuotes = trades.Series.Tape.Has(Field.Bid) && trades.Series.Tape.Has(Field.Ask);
        End = trades.Last;
        if (joined is { Day.Quotes.Count: > 0 })
        {
            _quotes = joined.Day;
            _offset = _quotes.TradeTicks[0] - trades.First - (settings.Lag?.Lag.Ticks ?? 0);
            _tie = (settings.Lag?.Strict ?? joined.TiesAreAfter) == false ? 1 : 0;
            End = Math.Max(End, _quotes.QuoteTicks[^1] - _offset);
            Doubt = joined.Misfit is null ? null : Misfit.Status;
        }
    }

    /// <summary>The time of the last trade or quote, after which nothing is known.</summary>
    public long End { get; }

    public string? Doubt { get; }

    /// <summary>The touch that a fill with this stamp met.</summary>
    public Touch Facing(long time) => Before(time + _tie);

    /// <summary>The last usable one strictly before a time.</summary>
    public Touch Before(long time)
    {
        Touch quoted = _quotes is not null ? Quoted(_quotes, time + _offset)
            : _carriesQuotes ? Carried(time)
            : Touch.None;
        return quoted.Exists || _trades.CountBefore(time) is not (> 0 and int count)
            ? quoted
            : new Touch(_signed.Value.EfficientPrices[count - 1], _signed.Value.HalfSpreads[count - 1], false);
    }

    /// <summary>The side that began a trade, as far as prices tell.</summary>
    public int Guess(int trade) => _signed.Value.Signs[trade];

    private static Touch Of(double bid, double ask) =>
        QuoteRule.IsUsable(bid, ask) ? new(Decimals.Snap((bid + ask) / 2), (ask - bid) / 2, true) : Touch.None;

    private static Touch Quoted(QuotedDay day, long time)
    {
        Touch touch = Touch.None;
        for (int quote = day.QuoteTicks.CountBelow(time) - 1; quote >= 0 && !touch.Exists; quote--)
        {
            (double bid, double ask) = day.Quote(quote);
            touch = Of(bid, ask);
        }

        return touch;
    }

    /// <summary>A trade carries a quote from before it, so the first with this very stamp counts too.</summary>
    private Touch Carried(long time)
    {
        int trade = Math.Min(_trades.CountBefore(time), _trades.CountBefore(time + 1) - 1);
        Series one = _trades.Series.Slice(Math.Max(trade, 0), 1);
        return trade < 0 ? Touch.None : Of(one.Bids[0], one.Asks[0]);
    }
}
