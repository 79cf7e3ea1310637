using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>
/// Signs by a <see cref="Network"/>. It takes any number of trades, and unless causal looks ahead within the day.
/// It leaves the efficient prices and half-spreads to be filled in.
/// </summary>
/// <remarks>
/// A day is signed in blocks whose edges depend on nothing else, on all cores. Where a market is thin or never closes,
/// a day starts from the last trades before it, also if those came in an earlier batch.
/// </remarks>
internal sealed class LearntSigner(SignWeights weights, bool causal)
{
    private readonly Inference _inference = causal
        ? new(Network.Causal, weights.Causal)
        : new(Network.Hindsight, weights.Hindsight);

    // A user's own weights were tested on the user's market, so nothing overrules them.
    private readonly bool _triesRoll = !causal && weights.Hindsight.SequenceEqual(SignWeights.Default.Hindsight);

    private readonly Dictionary<(int, string?), Stretch> _pasts = [];

    /// <param name="days">Whole symbol-days, each symbol's in order of time.</param>
    public SignedTrades[] Sign(IReadOnlyList<Series> days, CancellationToken cancellation)
    {
        Day[] all = [.. days.Select(Begin)];
        (Day Day, int Start)[] blocks =
        [
            .. from day in all
               from block in Enumerable.Range(0, (day.Trades.Count + Inference.Block - 1) / Inference.Block)
               select (day, block * Inference.Block),
        ];
        Work.For(blocks.Length, index => SignBlock(blocks[index].Day, blocks[index].Start), cancellation);
        return Work.Map(all, day => Finish(day, cancellation), cancellation);
    }

    /// <summary>Whether a day continues the trades before it, which it does unless a busy market had closed.</summary>
    private static bool Continues(Stretch past, Series day)
    {
        if (day.Tape.Times?.Values[day.Row(0)] is not { } time || past.Times is not [.., long last] || time < last
            || past.Sizes is [] == day.Tape.Has(Field.Size))
        {
            return false;
        }

        bool isThin = past.Opens.Contains(true);
        return isThin || time - last <= TimeSpan.TicksPerHour;
    }

    /// <summary>Where prices follow the Roll model, as real ones seldom do, its own smoother is exact.</summary>
    private SignedTrades Finish(Day day, CancellationToken cancellation)
    {
        if (_triesRoll && RollTrial.IsWon(day.Trades))
        {
            return FlowSigner.Sign(day.Trades, causal: false, cancellation);
        }

        sbyte[] signs = day.Ticks;
        double[] buys = day.BuyProbabilities;
        for (int i = 0; i < signs.Length; i++)
        {
            signs[i] = (sbyte)(buys[i] == 0.5 ? signs[i] | 1 : (2 * (buys[i] > 0.5 ? 1 : 0)) - 1);
        }

        return new SignedTrades(signs, buys, new double[signs.Length], new double[signs.Length]);
    }

    private Day Begin(Series trades)
    {
        Stretch? past = _pasts.GetValueOrDefault(trades.Key) is { } known && Continues(known, trades) ? known : null;
        ReadOnlySpan<double> prices = trades.Prices;
        sbyte[] ticks = TickRule.Signs(prices, past?.Prices[^1] ?? prices[0], past?.Ticks[^1] ?? 0);
        var day = new Day(trades, past, ticks, new double[trades.Count]);
        _pasts[trades.Key] = day.Read(trades.Count - Inference.Context, trades.Count);
        return day;
    }

    private void SignBlock(Day day, int start)
    {
        int end = Math.Min(day.Trades.Count, start + Inference.Block);
        int last = Math.Min(day.Trades.Count, end + _inference.ContextAfter);
        Stretch trades = day.Read(start - Inference.Context, last);
        _inference.Sign(trades, trades.Count - (last - start), day.BuyProbabilities.AsSpan(start..end));
    }

    private sealed record Day(Series Trades, Stretch? Past, sbyte[] Ticks, double[] BuyProbabilities)
    {
        /// <summary>A negative start reaches into the past, as far as there is one.</summary>
        public Stretch Read(int start, int end)
        {
            int first = Math.Max(0, start);
            Series part = Trades.Slice(first, end - first);
            bool[] opens = new bool[part.Count];
            opens[0] = first == 0;
            var own = new Stretch([.. part.Prices], [.. part.Times], [.. part.Sizes], opens, Ticks[first..end]);
            return start < 0 && Past is not null ? Past.Slice(Math.Max(0, Past.Count + start)..).Then(own) : own;
        }
    }
}
